import type { Span } from "@tsbison/core";
import type { SymbolEntry } from "../declarations/symbol-table.ts";
import { previously } from "../declarations/symbols.ts";
import type { Reading } from "../reading.ts";
import { firstRuleOf, type GrammarTree } from "../syntax/tree.ts";
import type { DraftRule } from "./draft-rules.ts";

/** `$accept: start $end`; with several start symbols, a hidden token first selects one. */
export function draftStartRules(tree: GrammarTree, { symbols, diagnostics }: Reading): DraftRule[] {
  const declared = tree.directives.flatMap(({ name, operands }) =>
    name === "start" ? operands : [],
  );
  const starts = new Map<SymbolEntry, Span>();
  for (const token of declared.length > 0 ? declared : [firstRuleOf(tree)!]) {
    const entry = symbols.get(token);
    const old = starts.get(entry);
    if (old)
      diagnostics.warn(
        "duplicate-start",
        token.span,
        "duplicate directive: %start",
        previously(old),
      );
    else starts.set(entry, token.span);
    entry.firstUse ??= token.span;
    if (!symbols.entries.has(entry)) {
      const message = `the start symbol ${entry.name} has parameters`;
      diagnostics.error("wrong-arguments", token.span, message, {
        fix: { message: `start from a rule that uses it, as in \`start: ${entry.name}(...) ;\`` },
      });
    } else if (entry.kind === "token" && declared.length > 0) {
      diagnostics.error("token-as-start", token.span, `the start symbol ${entry.name} is a token`);
    }
  }
  const [end] = symbols.builtIn;
  const lhs = symbols.add({ name: "$accept", kind: "nonterminal", span: end.span, hasRules: true });
  return [...starts].map(([start, span]) => {
    const rhs = [start, end];
    if (starts.size > 1) {
      rhs.unshift(symbols.add({ name: `YY_PARSE_${start.name}`, kind: "token", span: start.span }));
    }
    return { lhs, rhs, span, lhsSpan: span, rhsSpans: rhs.map(() => span) };
  });
}
