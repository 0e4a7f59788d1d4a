import type { Span } from "@tsbison/core";
import type { Reading } from "../reading.ts";
import type { GrammarTree } from "../syntax/tree.ts";
import { warnOfBisonError } from "../warnings.ts";

/** `%dprec` and `%merge`. */
export function checkGlrDirectives({ alternatives }: GrammarTree, reading: Reading): void {
  const { symbols, settings, diagnostics, hasActions } = reading;
  /** The type that each merging function returns, by the first rule that names it. */
  const results = new Map<string, { tag: string; span: Span }>();
  for (const { lhs, directives } of alternatives) {
    for (const { name, operands, span } of directives) {
      if (name !== "dprec" && name !== "merge") continue;
      const [{ value }] = operands;
      if (!settings.keepsConflicts) {
        diagnostics.warn("ignored-glr-directive", span, `%${name} affects only GLR parsers`);
      }
      if (name === "dprec") {
        if (Number(value) > 0) continue;
        warnOfBisonError(diagnostics, span, "%dprec must be followed by a positive number");
        continue;
      }
      const tag = symbols.get(lhs.token).valueType?.tag ?? "";
      const first = results.get(value) ?? { tag, span };
      results.set(value, first);
      // A function of TypeScript may serve several types, and the type check judges that.
      if (first.tag === tag || !settings.keepsConflicts || hasActions) continue;
      const message = `result type clash on merge function ${value}: <${tag}> != <${first.tag}>`;
      warnOfBisonError(diagnostics, span, message, {
        notes: [{ message: "its first use", span: first.span }],
      });
    }
  }
}
