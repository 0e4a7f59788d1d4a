// `tsbison calc.y` and `tsflex calc.l`. The modules of a pair are built into each other, so where
// an `#include` joins the files, either command compiles both and writes them all.
import type { TextFile } from "@tsbison/compiler";
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { diagnose, generateTargets, NOWHERE, sideFilesOf } from "../commands/generate.ts";
import { keepOutOfDate } from "../files/make-times.ts";
import { moduleFiles } from "../files/outputs.ts";
import { removeStaleModules } from "../files/stale-modules.ts";
import { writeFiles } from "../files/write-files.ts";
import type { Reporter } from "../reporter.ts";
import { specsOf, type Target } from "../target.ts";
import { STDOUT, write } from "../terminal.ts";
import {
  diagnosticsFor,
  isBetterAlone,
  needsScanner,
  warnOfLostGrammar,
} from "./pair-diagnostics.ts";
import { forwarderOf, moduleOf, pairTargetOf } from "./pair-target.ts";
import { findPair, type Pair, type Side } from "./partner.ts";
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
    const isAlone = isGrammar
      ? isAhead && !needsScanner(own, target)
      : !existsSync(moduleOf(pair.grammar, target)) && isBetterAlone(own, target);
    if (isAlone) return generateTargets([own], reporter, record);
    return generatePair({ pair, own: side, target, record, isAhead }, reporter);
  });
}

async function generatePair(
  { pair, own, target, record, isAhead }: PairJob,
  reporter: Reporter,
): Promise<boolean> {
  const isGrammar = own === pair.grammar;
  const compiled = await diagnose(target, reporter, {
    shownOf: (all) => diagnosticsFor(isGrammar, all),
  });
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
  if (isGrammar) removeStaleModules(compiled, target, [...all, ...reports]);
  restoreTimes();
  if (isPrinted) write(STDOUT, forwarder.text);
  return true;
}
