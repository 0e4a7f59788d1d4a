import { checkPageSize, type Diagnostic, type Purpose, type TextFile } from "@tsbison/compiler";
import type { DiagnosticCode } from "@tsbison/core";
import { compileTarget, type CompiledTarget } from "../compile-target.ts";
import { FileError } from "../failure.ts";
import { checkModuleType } from "../files/module-type.ts";
import { moduleFiles, reportFiles } from "../files/outputs.ts";
import { pageFiles } from "../files/pages.ts";
import { removeStaleModules } from "../files/stale-modules.ts";
import { writeFiles } from "../files/write-files.ts";
import type { Reporter } from "../reporter.ts";
import { inputsOf, type Target } from "../target.ts";
import { STDERR, STDOUT, write } from "../terminal.ts";

const ABOUT_CONFLICTS: readonly DiagnosticCode[] = [
  "conflict",
  "more-conflicts",
  "reduce-reduce-conflicts",
  "shift-reduce-conflicts",
  "unexpected-conflicts",
];

export const NOWHERE = "/dev/null";

/** Writes the files of all the targets together, and the modules only if every target is sound. */
export async function generateTargets(
  targets: Target[],
  reporter: Reporter,
  moreFiles: readonly TextFile[] = [],
): Promise<boolean> {
  const files = [...moreFiles];
  const explanations: TextFile[] = [];
  const printed: string[] = [];
  const generated: [CompiledTarget, Target][] = [];
  let ok = true;
  for (const target of targets) {
    // As with bison, `-o /dev/null` asks for the diagnostics and reports alone.
    const named = target.output === NOWHERE ? { ...target, output: undefined } : target;
    const compiled = await diagnose(named, reporter);
    ok &&= compiled?.ok === true;
    if (!compiled) continue;
    if (compiled.ok && target.output !== NOWHERE) {
      if (compiled.spec?.settings.stdout) printed.push(await printedScanner(compiled, target));
      else files.push(...(await moduleFiles(compiled, target)));
      generated.push([compiled, target]);
    }
    (compiled.ok ? files : explanations).push(...sideFilesOf(compiled, target));
  }
  await writeFiles(ok ? files : explanations, targets.flatMap(inputsOf));
  if (ok) for (const each of generated) removeStaleModules(...each, files);
  // Last, since a reader that has seen enough ends the process.
  for (const text of printed) write(STDOUT, text);
  return ok;
}

/** Bison's `-fsyntax-only`. */
export async function diagnoseTargets(targets: Target[], reporter: Reporter): Promise<boolean> {
  let ok = true;
  for (const target of targets) ok = (await diagnose(target, reporter))?.ok === true && ok;
  return ok;
}

interface Diagnosing {
  /** The diagnostics to report, if not all of them. */
  readonly shownOf?: (compiled: CompiledTarget) => Diagnostic[];
  readonly purpose?: Purpose;
}

export async function diagnose(
  target: Target,
  reporter: Reporter,
  { shownOf, purpose }: Diagnosing = {},
): Promise<CompiledTarget | undefined> {
  const compiled = await reporter.attempt(() => compileTarget(target, purpose));
  if (!compiled) return undefined;
  reporter.report(shownOf?.(compiled) ?? compiled.diagnostics, compiled.sources);
  const { diagnostics, sources } = checkModuleType(compiled, target);
  reporter.report(diagnostics, sources);
  const refusals = target.html ? checkPageSize(compiled) : [];
  reporter.report(refusals, compiled.sources);
  return {
    ...compiled,
    diagnostics: [...compiled.diagnostics, ...refusals],
    ok: compiled.ok && [...diagnostics, ...refusals].every(({ severity }) => severity !== "error"),
  };
}

/** When conflicts are all that is wrong, the report is how the user finds them. */
function leavesReportsUseful(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === "warning" || isAboutConflicts(diagnostic);
}

export function isAboutConflicts({ code }: Diagnostic): boolean {
  return ABOUT_CONFLICTS.some((each) => each === code);
}

/** The reports and the page. The statistics of `tsflex -v` are printed instead. */
export function sideFilesOf(compiled: CompiledTarget, target: Target): TextFile[] {
  if (!compiled.ok && !compiled.diagnostics.every(leavesReportsUseful)) return [];
  const statistics = compiled.reports.find(({ kind }) => kind === "statistics");
  if (statistics && compiled.ok) write(STDERR, statistics.text);
  return [...reportFiles(compiled, target), ...pageFiles(compiled, target)];
}

async function printedScanner(compiled: CompiledTarget, target: Target): Promise<string> {
  if (compiled.grammar) {
    const message = "a scanner that has a grammar cannot go to standard output";
    throw new FileError(compiled.spec!.file.name, message, "remove -t or %option stdout");
  }
  const [scanner] = await moduleFiles(compiled, { ...target, sourceMaps: false });
  return scanner.text;
}
