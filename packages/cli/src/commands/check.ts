import { checkTypes } from "../check/check-types.ts";
import type { Reporter } from "../reporter.ts";
import type { Target } from "../target.ts";
import { diagnose } from "./generate.ts";

export async function checkTargets(targets: Target[], reporter: Reporter): Promise<boolean> {
  let ok = true;
  for (const target of targets) {
    // TypeScript knows which names are defined, where the compiler can only guess.
    const warnings = [...(target.warnings ?? []), "no-undefined-name"];
    const compiled = await diagnose({ ...target, warnings }, reporter);
    ok &&= compiled?.ok === true;
    if (!compiled?.modules.length || target.actions === false) continue;
    const { diagnostics, sources } = checkTypes(compiled);
    reporter.report(diagnostics, sources);
    ok &&= diagnostics.length === 0;
  }
  return ok;
}
