import { analyze, policyOf, publishAll, type Diagnostic } from "@tsbison/compiler";
import { Diagnostics } from "@tsbison/core";
import { compileTarget, type CompiledTarget } from "../compile-target.ts";
import type { Reporter } from "../reporter.ts";
import type { Target } from "../target.ts";
import { includedHeaderOf } from "./partner.ts";

/** Whether the grammar alone draws complaints, such as that `yyin` is unknown, and the pair not. */
export function needsScanner(alone: Target, pair: Target): boolean {
  const { diagnostics } = compileTarget(alone);
  const paired = diagnostics.length > 0 ? compileTarget(pair) : undefined;
  const remaining = new Set(paired?.diagnostics.map(keyOf));
  return paired?.ok === true && diagnostics.some((each) => !remaining.has(keyOf(each)));
}

/** Whether the scanner wants nothing from a grammar that cannot be compiled, such as one for C. */
export function isBetterAlone(alone: Target, pair: Target): boolean {
  const { ok, diagnostics } = compileTarget({ ...alone, warnings: [] });
  const isComplete = ok && diagnostics.every(({ category }) => category !== "undefined-name");
  return isComplete && !compileTarget(pair).ok;
}

function keyOf({ code, file, line, column }: Diagnostic): string {
  return `${code} ${file}:${line}:${column}`;
}

/** Both commands stop at any error, but each warning is for one of them to give. */
export function diagnosticsFor(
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
export function warnOfLostGrammar(target: Target, reporter: Reporter): boolean {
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
