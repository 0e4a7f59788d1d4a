import type { GenerateOptions, TextFile } from "@tsbison/compiler";

/** One grammar, scanner or pair with its options: what flags say, or an entry of the config. */
export interface Target extends Omit<GenerateOptions, "grammar" | "scanner" | "graph" | "xml"> {
  /** Paths, like every file and folder here, from the working directory. */
  grammar?: string;
  scanner?: string;
  /** Files that `tsflex` reads after the scanner, as more of it. */
  moreScanners?: string[];
  /** The name that `-H` gives to the header for C, by which a scanner may include it. */
  header?: string;
  outDir?: string;
  prettier?: boolean;
  /** True, or the file to write. */
  graph?: boolean | string;
  xml?: boolean | string;
  html?: boolean | string;
  reportFile?: string;
  backupFile?: string;
  /** Each `OLD=NEW`, applied to the paths in source maps. */
  filePrefixMap?: string[];
  /** The config that lists this target. */
  config?: string;
  /** Texts that stand in for files, by their paths. */
  texts?: ReadonlyMap<string, TextFile>;
}

/** The name that stands for standard input. */
export const STANDARD_INPUT = "-";

/** Standard input or a pipe of the shell's, whose name tells nothing and which can be read once. */
export function isStream(path: string): boolean {
  return path === STANDARD_INPUT || /^\/(?:dev\/stdin|(?:dev|proc\/self)\/fd\/\d+)$/.test(path);
}

export const SPEC_ENDINGS = {
  grammar: [".y", ".yy", ".ypp", ".yacc"],
  scanner: [".l", ".ll", ".lex", ".flex"],
} as const;

export function specKindOf(path: string): "grammar" | "scanner" | undefined {
  const endsWith = (ending: string): boolean => path.toLowerCase().endsWith(ending);
  if (SPEC_ENDINGS.grammar.some(endsWith)) return "grammar";
  return SPEC_ENDINGS.scanner.some(endsWith) ? "scanner" : undefined;
}

export function specsOf({ grammar, scanner, moreScanners = [] }: Target): string[] {
  return [grammar, scanner, ...moreScanners].filter((path) => path !== undefined);
}

/** The files that no output may replace. */
export function inputsOf(target: Target): string[] {
  return [...specsOf(target), ...(target.config === undefined ? [] : [target.config])];
}

/** The reports that are asked for and that only a grammar has. */
export function grammarReportsOf(target: Target): { key: keyof Target; flag: string }[] {
  const asked = [
    ["report", "-v (--report)", (target.report?.at(-1) ?? "none") !== "none"],
    ["graph", "-g (--graph)", target.graph],
    ["xml", "-x (--xml)", target.xml],
  ] as const;
  return asked.flatMap(([key, flag, isAsked]) => (isAsked ? [{ key, flag }] : []));
}

/** Lists and tables add up; of anything else, the one from `above` holds. */
export function mergeTargets(below: Target, above: Target): Target {
  const merged: Record<string, unknown> = { ...below };
  for (const [key, value] of Object.entries(above)) {
    const old = merged[key];
    if (value === undefined) continue;
    if (Array.isArray(old)) merged[key] = old.concat(value);
    else if (typeof old === "object") merged[key] = { ...old, ...value };
    else merged[key] = value;
  }
  return merged;
}
