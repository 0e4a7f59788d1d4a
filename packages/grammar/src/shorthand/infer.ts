import type { SymbolEntry } from "../declarations/symbol-table.ts";
import type { DraftRule } from "../rules/draft-rules.ts";
import type { WrittenRules } from "./written-rules.ts";

/**
 * Marks the nonterminals that have no tag, and whose rules tell their type. Beside labels, an action
 * that sets `$$` must give it the type that the other alternatives have.
 */
export function markInferred(written: WrittenRules): void {
  for (const entry of new Set<SymbolEntry>(written.all.map(({ lhs }) => lhs))) {
    if (entry.valueType || entry.isMidRule) continue;
    const rules = written.of(entry);
    entry.isInferred = rules.some(({ label }) => label) || !rules.some(namesResult);
  }
}

function namesResult({ action }: DraftRule): boolean {
  return !!action?.references.some(
    ({ kind, position }) => kind === "value" && position === "result",
  );
}
