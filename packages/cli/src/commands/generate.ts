import { checkPageSize, type Diagnostic, type TextFile } from "@tsbison/compiler";
import { compileTarget, type CompiledTarget } from "../compile-target.ts";
import { FileError } from "../failure.ts";
import { checkModuleType } from "../files/module-type.ts";
import { moduleFiles, reportFiles } from "../files/outputs.ts";
import { pageFiles } from "../files/pages.ts";
import { writeFiles } from "../files/write-files.ts";
import type { Reporter } from "../reporter.ts";
import { inputsOf, type Target } from "../target.ts";
import { STDERR, STDOUT, write } from "../terminal.ts";

const NOWHERE = "/dev/null";

/** Writes the files of all the targets together, and the modules only if every target is sound. */
export async function generateTargets(targets: Target[], reporter: Reporter): Promise<boolean> {
  const files: TextFile[] = [];
  const explanations: TextFile[] = [];
  let ok = true;
  for (const target of targets) {
    // As with bison, `-o /dev/null` asks for the diagnostics and reports alone.
    const named = target.output === NOWHERE ? { ...target, output: undefined } : target;
    const compiled = await diagnose(named, reporter);
    if (compiled?.ok) files.push(...(await filesOfTarget(compiled, target)));
    else if (compiled?.diagnostics.every(leavesReportsUseful)) {
      explanations.push(...reportFiles(compiled, target), ...pageFiles(compiled, target));
    }
    ok &&= compiled?.ok === true;
  }
  await writeFiles(ok ? files : explanations, targets.flatMap(inputsOf));
  return ok;
}

/** Bison's `-fsyntax-only`. */
export async function diagnoseTargets(targets: Target[], reporter: Reporter): Promise<boolean> {
  let ok = true;
  for (const target of targets) ok = (await diagnose(target, reporter))?.ok === true && ok;
  return ok;
}

export async function diagnose(
  target: Target,
  reporter: Reporter,
): Promise<CompiledTarget | undefined> {
  const compiled = await reporter.attempt(() => compileTarget(target));
  if (!compiled) return undefined;
  reporter.report(compiled.diagnostics, compiled.sources);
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
function leavesReportsUseful({ severity, message }: Diagnostic): boolean {
  return severity === "warning" || /\/reduce conflict/.test(message);
}

async function filesOfTarget(compiled: CompiledTarget, target: Target): Promise<TextFile[]> {
  const statistics = compiled.reports.find(({ kind }) => kind === "statistics");
  if (statistics) write(STDERR, statistics.text);
  const others = [...reportFiles(compiled, target), ...pageFiles(compiled, target)];
  if (target.output === NOWHERE) return others;
  if (!compiled.spec?.settings.stdout) return [...(await moduleFiles(compiled, target)), ...others];
  if (compiled.grammar) {
    const message = "a scanner that has a grammar cannot go to standard output";
    throw new FileError(compiled.spec.file.name, message, "remove -t or %option stdout");
  }
  const [scanner] = await moduleFiles(compiled, { ...target, sourceMaps: false });
  write(STDOUT, scanner.text);
  return others;
}
