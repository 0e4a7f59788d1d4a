import { compile, droppedActionNotes, erasedRuntime, type Compilation } from "@tsbison/compiler";
import type { GenerateOptions, TextFile } from "@tsbison/compiler";
import type { Grammar } from "@tsbison/grammar";
import { diagnose } from "../commands/generate.ts";
import { didYouMean, UsageError } from "../failure.ts";
import { pathOf } from "../files/placement.ts";
import type { Reporter } from "../reporter.ts";
import type { Target } from "../target.ts";
import type { Views } from "./observer.ts";
import { hasOwnYylex } from "./own-code.ts";
import { tokenNameScanner } from "./token-names.ts";

export interface Runnable extends Compilation {
  readonly sources: readonly TextFile[];
  /** The scanner is tsbison's, and reads the names of tokens. */
  readonly readsTokenNames: boolean;
  /** Under `--no-actions`: the rules that may scan differently, whose matches can be followed. */
  readonly droppedActions: ReadonlyMap<number, string>;
}

/** Nothing once the files' errors are reported. */
export async function compileForRun(
  target: Target,
  views: Views,
  reporter: Reporter,
): Promise<Runnable | undefined> {
  const purpose = { runtime: erasedRuntime };
  let compiled = await diagnose(withTracing(target, views), reporter, { purpose });
  if (!compiled?.ok) return undefined;
  const { grammar, options, movedImport } = compiled;
  if (views.start !== undefined) refuseOtherStart(views.start, grammar);
  const readsTokenNames = !!grammar && !compiled.spec && !hasOwnYylex(compiled);
  const listsTrees = views.trees !== undefined;
  const again = (changes: GenerateOptions): Compilation =>
    compile(
      { ...options, ...changes, warnings: ["none"] },
      { ...purpose, listsTrees, movedImport },
    );
  if (readsTokenNames || listsTrees) {
    const paired = again(readsTokenNames ? { scanner: tokenNameScanner(grammar) } : {});
    compiled = { ...compiled, ...paired };
    reporter.report(paired.diagnostics, compiled.sources);
    if (!paired.ok) return undefined;
  }
  // A scanner that is traced already shows its matches, and must go on doing so.
  const { spec } = compiled;
  const mayMislead = options.actions === false && grammar && spec && !spec.settings.debug;
  const droppedActions = mayMislead ? droppedActionNotes(spec, grammar) : new Map<number, string>();
  if (droppedActions.size > 0) {
    const scannerOptions = [...(options.scannerOptions ?? []), "debug"];
    compiled = { ...compiled, ...again({ scannerOptions }) };
  }
  const modules = compiled.modules.map((each) => ({ ...each, name: pathOf(each.name, target) }));
  return { ...compiled, modules, readsTokenNames, droppedActions };
}

function withTracing(target: Target, { print, tokens, tree, trees, trace }: Views): Target {
  if (target.grammar !== undefined) {
    return print || tokens || tree || trees || trace ? { ...target, debug: true } : target;
  }
  if (print || tree || trees) {
    const flag = print ? "--print" : tree ? "--tree" : "--trees";
    throw new UsageError(`${flag} needs a grammar; --tokens shows what a scanner finds`);
  }
  const scannerOptions = [...(target.scannerOptions ?? []), "debug"];
  return tokens || trace ? { ...target, scannerOptions } : target;
}

function refuseOtherStart(start: string, grammar: Grammar | undefined): void {
  if (!grammar) throw new UsageError("--start needs a grammar");
  const names = grammar.starts.map(({ symbol }) => grammar.symbols[symbol].name);
  if (names.includes(start)) return;
  const help = didYouMean(start, names) || `; the grammar has ${names.join(", ")}`;
  throw new UsageError(`${start} is not a %start symbol${help}`);
}
