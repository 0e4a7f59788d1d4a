import { nearestName, type Diagnostics, type Fix, type Span } from "@tsbison/core";
import { declare, didYouMean } from "../fixes.ts";
import type { Subject, WithPair } from "../subject.ts";
import { nameInCode } from "./returned-tokens.ts";

/** With no grammar there are no tokens: a scanner alone must define what it returns. */
export function checkUndefinedTokens(
  { returned, grammar }: Subject,
  diagnostics: Diagnostics,
): void {
  const missing = returned.flatMap(({ meaning, span }) =>
    meaning.kind === "undeclared" ? [{ ...meaning, span }] : [],
  );
  if (grammar || missing.length === 0) return;
  const [first, ...others] = new Set(missing.map(({ name }) => name));
  const listed = others.slice(0, 5).join(", ") + (others.length > 5 ? ", ..." : "");
  diagnostics.warn("undefined-token", missing[0].span, `${first} is returned but not defined`, {
    notes: others.length > 0 ? [{ message: `nor is any of these: ${listed}` }] : [],
    fix: {
      message: `give the grammar that declares it along with this file, or define it in %{ %}: const ${first} = 258;`,
    },
  });
}

export function checkUndeclaredTokens(
  { returned, grammar }: WithPair,
  diagnostics: Diagnostics,
): void {
  const tokens = grammar.symbols.slice(0, grammar.tokenCount);
  const names = tokens.flatMap((symbol) => nameInCode(symbol, grammar) ?? []);
  const fixFor = (name: string, span: Span): Fix => {
    const prefixed = grammar.settings.tokenPrefix + name;
    const near = names.includes(prefixed) ? prefixed : nearestName(name, names);
    return near
      ? didYouMean({ ...span, start: span.end - name.length }, near)
      : declare(grammar.rulesMark, `%token ${name}`, "declare it in the grammar");
  };
  for (const { meaning, span } of returned) {
    if (meaning.kind !== "undeclared") continue;
    const { name } = meaning;
    const nonterminal = grammar.symbols
      .slice(grammar.tokenCount)
      .find((symbol) => symbol.name === name);
    if (nonterminal) {
      diagnostics.error(
        "returned-nonterminal",
        span,
        `${name} is a nonterminal, and a scanner can return only tokens`,
        {
          notes: [{ message: `${name} is made by the grammar's rules`, span: nonterminal.span }],
        },
      );
    } else {
      diagnostics.error("undeclared-token", span, `the grammar declares no token ${name}`, {
        fix: fixFor(name, span),
      });
    }
  }
}
