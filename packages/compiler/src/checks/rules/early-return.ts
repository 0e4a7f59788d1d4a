import { spanOf, type Diagnostics } from "@tsbison/core";
import { rewrite } from "../fixes.ts";
import type { WithGrammar } from "../subject.ts";

/** In a PEG tool an action returns its value. Here that ends the parse. */
export function checkEarlyReturns({ grammar, user }: WithGrammar, diagnostics: Diagnostics): void {
  const { rules, starts, symbols } = grammar;
  const inner = new Set(rules.slice(starts.length).flatMap(({ rhs }) => rhs));
  const wanted = new Set(
    rules
      .flatMap(({ action }) => action?.references ?? [])
      .flatMap(({ kind, position, symbol }) =>
        kind === "value" && position !== "result" ? [symbol] : [],
      ),
  );
  for (const { lhs, action } of rules) {
    const facts = action && user.factsOf(action.code);
    if (!facts?.neverCompletes || !inner.has(lhs) || !wanted.has(lhs)) continue;
    for (const { span, argument, values } of facts.returns) {
      if (!argument || values.every((value) => value.kind === "number" && value.value <= 2))
        continue;
      const keyword = spanOf(span.file, span.start, span.start + "return".length);
      diagnostics.warn(
        "early-return",
        keyword,
        "this return ends the whole parse, not just the action",
        {
          fix: rewrite(keyword, "$$ =", `assign the value of ${symbols[lhs].name} to $$`),
        },
      );
    }
  }
}
