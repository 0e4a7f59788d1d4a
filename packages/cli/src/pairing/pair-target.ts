// What two commands' flags come to together, and where each module then goes.
import { GENERATED_MARK } from "@tsbison/codegen";
import { nameFiles, targetOf, type GenerateOptions, type TextFile } from "@tsbison/compiler";
import type { Span } from "@tsbison/core";
import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { CompiledTarget } from "../compile-target.ts";
import { pathOf } from "../files/placement.ts";
import { importPath } from "../files/redirect-imports.ts";
import { realPathOf } from "../files/real-path.ts";
import { mergeTargets, type Target } from "../target.ts";
import type { Pair, Side } from "./partner.ts";
import type { RememberedFlags } from "./remembered-flags.ts";

/** The modules go where the grammar's command puts them, and the scanner keeps its own name. */
export function pairTargetOf(
  { grammar, scanner, links }: Pair,
  remembered: RememberedFlags,
): Target {
  const { output, outDir, ...ofScanner } = scanner.target;
  const name = basename(moduleOf(scanner));
  const isFirst = !remembered.of(grammar.path) && !existsSync(moduleOf(grammar));
  const merged = mergeTargets(
    {
      ...ofScanner,
      filePrefix: undefined,
      target: targetOf({ target: ofScanner.target, output }),
      // Before the grammar's command has said where, the modules may as well stay together.
      outDir: isFirst && grammar.target.output === undefined ? outDir : undefined,
      scannerOptions: [
        ...(ofScanner.scannerOptions ?? []),
        `outfile="${name.replace(/["\n]/g, "_")}"`,
      ],
      texts: new Map([grammar, scanner].map((side) => [side.path, withoutLinks(side, links)])),
    },
    grammar.target,
  );
  const isJs = [merged.target, targetOf({ output: merged.output })].includes("js");
  return { ...merged, target: isJs ? "js" : "ts" };
}

/** These lines have done their work, so they draw no warning that they are dropped. */
function withoutLinks({ file }: Side, links: readonly Span[]): TextFile {
  const blank = (text: string, { start, end }: Span): string =>
    text.slice(0, start) + text.slice(start, end).replace(/[^\n]/g, " ") + text.slice(end);
  return { ...file, text: links.filter((link) => link.file === file).reduce(blank, file.text) };
}

/** The path of a side's own module, as its command alone would write it. */
export function moduleOf(
  side: Side,
  target = side.target,
  kind: "parser" | "scanner" = side.target.grammar === undefined ? "scanner" : "parser",
): string {
  const role = side.target.grammar === undefined ? "scanner" : "grammar";
  const files = { grammar: undefined, scanner: undefined, [role]: side.file };
  const options: GenerateOptions = { ...target, ...files, graph: false, xml: false };
  const name = pathOf(nameFiles(options, side.grammar, side.spec).modules[kind], target);
  return targetOf(options) === "js" ? name.replace(/ts$/, "js") : name;
}

/** Stands where tsflex was told to put the scanner, if that is not with the other modules. */
export function forwarderOf(scanner: Side, compiled: CompiledTarget, target: Target): TextFile {
  const name = moduleOf(scanner, { ...scanner.target, target: target.target });
  const { specifiers } = nameFiles(compiled.options, compiled.grammar, compiled.spec);
  const module = join(realPathOf(compiled.folder), basename(specifiers.scanner));
  const path = importPath(realPathOf(dirname(name)), module);
  const head = `${GENERATED_MARK}. The scanner is with its parser.`;
  return { name, text: `${head}\nexport * from ${JSON.stringify(path)};\n` };
}
