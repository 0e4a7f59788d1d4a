import type { Reading } from "../reading.ts";

/** Warns of each description in `%nterm` that no message can show. */
export function checkDescriptions({ symbols, diagnostics }: Reading): void {
  const reported = new Set<object>();
  for (const { description, isInline, form, name } of symbols.entries) {
    if (!description || !isInline || reported.has(description)) continue;
    reported.add(description);
    const rule = form?.rule ?? name;
    diagnostics.warn("unused-description", description.span, `no message can describe ${rule}`, {
      notes: [{ message: "an %inline rule is written out, so the parser never expects it" }],
      fix: { message: `delete this string, or the %inline of ${rule}` },
    });
  }
}
