import type { Note } from "@tsbison/core";
import { groupBy } from "../analysis.ts";
import type { SymbolEntry } from "../declarations/symbol-table.ts";
import type { Reading } from "../reading.ts";
import type { DraftRule } from "../rules/draft-rules.ts";
import type { Usefulness } from "../rules/reduce.ts";

const MOST_NOTES = 4;

/** Reports what `findUseful` dropped, and why. */
export function checkUsefulness(
  rules: readonly DraftRule[],
  useful: Usefulness,
  { symbols, diagnostics }: Reading,
): void {
  const byLhs = groupBy(rules, ({ lhs }) => lhs);
  const isStuck = (entry: SymbolEntry): boolean =>
    entry.kind !== "token" && !useful.productive.has(entry);
  const needs = ({ rhs, rhsSpans }: DraftRule): Note => {
    const index = rhs.findIndex(isStuck);
    let stuck = rhs[index];
    while (stuck.form?.kind === "library") stuck = stuck.form.arguments.find(isStuck)!;
    const { name, hasRules } = stuck;
    const reason = hasRules ? "never ends" : "has no rules";
    return { message: `this rule needs ${name}, which ${reason}`, span: rhsSpans[index] };
  };
  /** Follows the first rule of each stuck symbol until it comes round: there lies the cause. */
  const causeOf = (entry: SymbolEntry): SymbolEntry => {
    const path = new Set([entry]);
    let cause = entry;
    for (const step of path) {
      cause = byLhs.get(step)?.[0].rhs.find(isStuck) ?? step;
      if (path.size < 100) path.add(cause);
    }
    return (
      [cause, ...[...path].reverse()].find(({ form }) => !form || form.kind === "rule") ?? cause
    );
  };
  const whyStuck = (entry: SymbolEntry): { notes: Note[]; fix: { message: string } } => {
    const cause = causeOf(entry);
    const baseCase = `give ${cause.name} a base case: a rule that does not lead back to it`;
    return {
      notes: (byLhs.get(entry) ?? []).slice(0, MOST_NOTES).map(needs),
      fix: { message: cause.hasRules ? baseCase : `write a rule for ${cause.name}` },
    };
  };

  const starts = (byLhs.get(rules[0].lhs) ?? []).map(({ rhs }) => rhs[rhs.length - 2]);
  for (const start of starts.filter(isStuck)) {
    const message = `start symbol ${start.name} does not derive any sentence`;
    diagnostics.error("useless-start-symbol", start.span, message, whyStuck(start));
  }
  if (starts.some(isStuck)) return;

  for (const entry of symbols.entries) {
    const isNonterminal = entry.kind === "unknown" ? entry.isInTypeList : entry.kind !== "token";
    if (!isNonterminal || entry.isMidRule || entry.form || useful.symbols.has(entry)) continue;
    const unreached = `no useful rule leads to it from the start symbol, ${starts[0].name}`;
    const details = isStuck(entry)
      ? whyStuck(entry)
      : {
          notes: [{ message: unreached }],
          fix: { message: "use it in a rule, name it in %start, or delete it" },
        };
    diagnostics.warn(
      "useless-nonterminal",
      entry.span,
      `nonterminal useless in grammar: ${entry.name}`,
      details,
    );
  }
  for (const rule of rules) {
    if (useful.rules.has(rule) || !useful.symbols.has(rule.lhs)) continue;
    diagnostics.warn("useless-rule", rule.span, "rule useless in grammar", {
      notes: [needs(rule)],
    });
  }
}
