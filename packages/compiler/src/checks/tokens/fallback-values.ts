import { textOf, type Diagnostics } from "@tsbison/core";
import type { GrammarSymbol } from "@tsbison/grammar";
import type { With } from "../subject.ts";
import { labelOf } from "./returned-tokens.ts";

/** A keyword that is read as a name has its text as its value, unless both are of one other type. */
export function checkFallbackValues(
  { grammar, user }: With<"grammar">,
  diagnostics: Diagnostics,
): void {
  const typeOf = ({ valueType }: GrammarSymbol): string | undefined =>
    valueType && textOf(valueType.type);
  const reported = new Set<GrammarSymbol>();
  for (const keyword of grammar.symbols) {
    if (!keyword.fallback || user.tokens.all[keyword.fallback.to].carriesText) continue;
    const name = grammar.symbols[keyword.fallback.to];
    if (typeOf(keyword) === typeOf(name) || reported.has(name)) continue;
    reported.add(name);
    const tag = `<${name.valueType?.tag || typeOf(name)}>`;
    const message = `${labelOf(keyword)} would be read as ${labelOf(name)} with its text, which is no ${tag}`;
    diagnostics.error("fallback-value", keyword.fallback.span, message, {
      notes: [{ message: `${labelOf(name)} has the type ${tag}`, span: name.span }],
      fix: { message: `declare its keywords with ${tag} too, and set their yylval in the scanner` },
    });
  }
}
