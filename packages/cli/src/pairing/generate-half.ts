// `tsbison calc.y` and `tsflex calc.l`. The modules of a pair are built into each other, so where
// an `#include` joins the files, either command compiles both and writes them all.
import { GENERATED_MARK } from "@tsbison/codegen";
import { analyze, nameFiles, policyOf, publishAll, targetOf } from "@tsbison/compiler";
import type { Diagnostic, GenerateOptions, TextFile } from "@tsbison/compiler";
import { Diagnostics, type Span } from "@tsbison/core";
import { existsSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import { diagnose, generateTargets, NOWHERE, sideFilesOf } from "../commands/generate.ts";
import { compileTarget, type CompiledTarget } from "../compile-target.ts";
import { keepOutOfDate } from "../files/make-times.ts";
import { moduleFiles } from "../files/outputs.ts";
import { pathOf } from "../files/placement.ts";
import { realPathOf } from "../files/real-path.ts";
import { writeFiles } from "../files/write-files.ts";
import type { Reporter } from "../reporter.ts";
import { mergeTargets, specsOf, type Target } from "../target.ts";
import { STDOUT, write } from "../terminal.ts";
import { findPair, includedHeaderOf, type Pair, type Side } from "./partner.ts";
import { RememberedFlags } from "./remembered-flags.ts";
import { inTurn } from "./take-turns.ts";

/** The flags of tsflex that ask for something besides the modules. */
const REPORT_OPTIONS = ["stdout", "backup", "verbose"];

interface PairJob {
  readonly pair: Pair;
  /** The file that this command was given. */
  readonly own: Side;
  readonly target: Target;
  /** The flags to remember. */
  readonly record: readonly TextFile[];
  /** tsflex is yet to say what the scanner module is called, so that is left for it to write. */
  readonly isAhead: boolean;
}

export async function generateHalf([own]: Target[], reporter: Reporter): Promise<boolean> {
  if (own.actions === false || own.output === NOWHERE) return generateTargets([own], reporter);
  if (!findPair(own, new RememberedFlags())) {
    return warnOfLostGrammar(own, reporter) && generateTargets([own], reporter);
  }
  return inTurn(async () => {
    const remembered = new RememberedFlags();
    const pair = findPair(own, remembered);
    if (!pair) return generateTargets([own], reporter);
    const isGrammar = own.grammar !== undefined;
    const [side, other] = isGrammar ? [pair.grammar, pair.scanner] : [pair.scanner, pair.grammar];
    const scannerOptions = own.scannerOptions?.filter((each) => !REPORT_OPTIONS.includes(each));
    const record = remembered.filesWith(side.path, { ...own, scannerOptions }, other.path);
    const target = { ...pairTargetOf(pair, remembered), warnings: own.warnings };
    // Until tsflex has been run, the scanner may be one for C, or one that is not used at all.
    const places = [moduleOf(pair.scanner), moduleOf(pair.grammar, target, "scanner")];
    const isAhead = isGrammar && !places.some((path) => existsSync(path));
    if (isAhead && !needsScanner(own, target)) return generateTargets([own], reporter, record);
    return generatePair({ pair, own: side, target, record, isAhead }, reporter);
  });
}

/** Whether the grammar alone draws complaints, such as that `yyin` is unknown, and the pair not. */
function needsScanner(alone: Target, pair: Target): boolean {
  const { diagnostics } = compileTarget(alone);
  const paired = diagnostics.length > 0 ? compileTarget(pair) : undefined;
  const remaining = new Set(paired?.diagnostics.map(keyOf));
  return paired?.ok === true && diagnostics.some((each) => !remaining.has(keyOf(each)));
}

function keyOf({ code, file, line, column }: Diagnostic): string {
  return `${code} ${file}:${line}:${column}`;
}

async function generatePair(
  { pair, own, target, record, isAhead }: PairJob,
  reporter: Reporter,
): Promise<boolean> {
  const isGrammar = own === pair.grammar;
  const compiled = await diagnose(target, reporter, (all) => diagnosticsFor(isGrammar, all));
  if (!compiled) return false;
  const isOwn = ({ kind }: { kind: string }): boolean =>
    ["scanner", "backup", "statistics"].includes(kind) !== isGrammar;
  const reports = sideFilesOf({ ...compiled, reports: compiled.reports.filter(isOwn) }, target);
  if (!compiled.ok) {
    await writeFiles(reports, specsOf(target));
    return false;
  }
  const modules = await moduleFiles(compiled, target);
  const forwarder = forwarderOf(pair.scanner, compiled, target);
  const isPrinted = !isGrammar && own.spec?.settings.stdout === true;
  const isNeeded =
    !isPrinted && !modules.some(({ name }) => resolve(name) === resolve(forwarder.name));
  const all = [...modules, ...(isNeeded ? [{ ...forwarder, kind: "scanner" }] : [])];
  const others = all
    .filter((file) => !isOwn(file) && !isAhead)
    .map((file) => ({ ...file, isPartners: true }));
  const restoreTimes = keepOutOfDate(others, (isGrammar ? pair.scanner : pair.grammar).path);
  // Its own files last, so that make finds them no older than the others.
  await writeFiles([...others, ...all.filter(isOwn), ...reports, ...record], specsOf(target));
  restoreTimes();
  if (isPrinted) write(STDOUT, forwarder.text);
  return true;
}

/** The modules go where the grammar's command puts them, and the scanner keeps its own name. */
function pairTargetOf({ grammar, scanner, links }: Pair, remembered: RememberedFlags): Target {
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
function moduleOf(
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
function forwarderOf(scanner: Side, compiled: CompiledTarget, target: Target): TextFile {
  const name = moduleOf(scanner, { ...scanner.target, target: target.target });
  const { specifiers } = nameFiles(compiled.options, compiled.grammar, compiled.spec);
  const folder = relative(realPathOf(dirname(name)), realPathOf(compiled.folder)).replaceAll(
    sep,
    "/",
  );
  const path = `./${folder}/${basename(specifiers.scanner)}`
    .replace("//", "/")
    .replace("./../", "../");
  const head = `${GENERATED_MARK}. The scanner is with its parser.`;
  return { name, text: `${head}\nexport * from ${JSON.stringify(path)};\n` };
}

/** Both commands stop at any error, but each warning is for one of them to give. */
function diagnosticsFor(
  isGrammar: boolean,
  { diagnostics, options }: CompiledTarget,
): Diagnostic[] {
  const isOfGrammar = ({ severity, written, file }: Diagnostic): boolean =>
    severity === "warning" && (written?.file ?? file) === options.grammar!.name;
  const alone = diagnostics.some(isOfGrammar)
    ? analyze({ ...options, scanner: undefined })
    : undefined;
  const ofGrammarAlone = new Set(alone?.diagnostics.map(keyOf));
  return diagnostics.filter(
    (each) =>
      each.severity === "error" ||
      (isOfGrammar(each) && ofGrammarAlone.has(keyOf(each))) === isGrammar,
  );
}

/** False if `-Werror` makes that an error. */
function warnOfLostGrammar(target: Target, reporter: Reporter): boolean {
  const header = includedHeaderOf(target);
  if (!header) return true;
  const options = { warnings: target.warnings };
  const found = new Diagnostics(policyOf(options).isEnabled);
  found.warn("no-partner", header.span, `no grammar is found for ${header.name}`, {
    notes: [{ message: "without one the scanner has no tokens, and no parser can call it" }],
    fix: { message: `give both files to one command: tsbison GRAMMAR ${header.span.file.name}` },
  });
  const diagnostics = publishAll(found.list, options);
  reporter.report(diagnostics, [header.span.file]);
  return diagnostics.every(({ severity }) => severity !== "error");
}
