import { nearestName, spanOf, textOf, type Diagnostics, type Fix, type Span } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import { nameInCode, type Returned } from "./returned-tokens.ts";

/** With no grammar there are no tokens: a scanner alone must define what it returns. */
export function checkUndefinedTokens(
  returned: readonly Returned[],
  diagnostics: Diagnostics,
): void {
  const missing = returned.flatMap(({ meaning, span }) =>
    meaning.kind === "undeclared" ? [{ ...meaning, span }] : [],
  );
  if (missing.length === 0) return;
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
  returned: readonly Returned[],
  grammar: Grammar,
  diagnostics: Diagnostics,
): void {
  const tokens = grammar.symbols.slice(0, grammar.tokenCount);
  const names = tokens.flatMap((symbol) => nameInCode(symbol, grammar) ?? []);
  const fixFor = (name: string, span: Span): Fix => {
    const prefixed = grammar.settings.tokenPrefix + name;
    const near = names.includes(prefixed) ? prefixed : nearestName(name, names);
    if (near)
      return {
        message: `did you mean ${near}?`,
        edits: [{ span, text: textOf(span).slice(0, -name.length) + near }],
      };
    const mark = spanOf(grammar.file, grammar.rulesMark.start);
    return {
      message: "declare it in the grammar",
      edits: [{ span: mark, text: `%token ${name}\n` }],
    };
  };
  for (const { meaning, span } of returned) {
    if (meaning.kind !== "undeclared") continue;
    const { name } = meaning;
    const nonterminal = grammar.symbols
      .slice(grammar.tokenCount)
      .find((symbol) => symbol.name === name);
    if (nonterminal) {
      diagnostics.error(span, `${name} is a nonterminal, and a scanner can return only tokens`, {
        notes: [{ message: `${name} is made by the grammar's rules`, span: nonterminal.span }],
      });
    } else {
      diagnostics.error(span, `the grammar declares no token ${name}`, { fix: fixFor(name, span) });
    }
  }
}
