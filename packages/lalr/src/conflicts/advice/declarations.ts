import { type Edit, type Span, spanOf } from "@tsbison/core";
import { writtenRuleOf } from "@tsbison/grammar";
import type { Grammar, GrammarSymbol, Precedence, Rule } from "@tsbison/grammar";

export type RankedToken = GrammarSymbol & { readonly precedence: Precedence };

/** The tokens that have a precedence, the loosest first. */
export function rankedTokens({ symbols }: Grammar): RankedToken[] {
  return symbols
    .filter((symbol): symbol is RankedToken => symbol.precedence !== undefined)
    .sort((a, b) => a.precedence.level - b.precedence.level);
}

/** A name for a new token, which no symbol has. */
export function freshName({ symbols, useless }: Grammar, wanted: string): string {
  const all = [...symbols, ...useless.nonterminals];
  const taken = new Set(all.map(({ identifier, name }) => identifier ?? name));
  while (taken.has(wanted)) wanted += "_";
  return wanted;
}

/** Adds a line above a precedence declaration; with none, as the last of the declarations. */
export function declare(grammar: Grammar, line: string, above?: Precedence): Edit {
  const start = Math.min(above?.span.start ?? Infinity, grammar.rulesMark.start);
  return { span: spanOf(grammar.file, start), text: `${line}\n` };
}

export function insertAfter({ file, end }: Span, text: string): Edit {
  return { span: spanOf(file, end), text };
}

/** A rule's symbols, which are all that a conflict is about. */
export function withoutAction(rule: Rule): Span {
  const { span, rhsSpans } = writtenRuleOf(rule);
  const end = rhsSpans.at(-1)?.end ?? span.start;
  const rest = /^\s*(\[[^\]]*\]|%empty)/.exec(span.file.text.slice(end, span.end));
  return rest || rhsSpans.length > 0 ? { ...span, end: end + (rest?.[0].length ?? 0) } : span;
}

/** Undefined for a rule of the library's, which has no text to put it in. */
export function addPrec({ symbols }: Grammar, rule: Rule, token: string): Edit | undefined {
  if (symbols[rule.lhs].form?.kind === "library") return undefined;
  return insertAfter(withoutAction(rule), ` %prec ${token}`);
}

/** A fix that would be only half made is left to the user. */
export function allOrNone(edits: readonly (Edit | undefined)[]): Edit[] | undefined {
  return edits.every((edit) => edit !== undefined) ? [...edits] : undefined;
}
