// What the lossless tree calls its nodes and their fields.
import { textOf } from "@tsbison/core";
import { ERROR_TOKEN, isMidRuleSymbol } from "@tsbison/grammar";
import type { Expansion, Grammar, GrammarSymbol, Rule } from "@tsbison/grammar";

/** As the runtime's `YYItem`. */
export interface Item {
  readonly from: number;
  readonly names: readonly string[];
  readonly inner?: { readonly kind: string; readonly to: number; readonly items: readonly Item[] };
}

/** In a rule that makes no node, the name of what stands for the whole. */
const VALUE = "";

export function tokenKindOf({ id, identifier, name }: GrammarSymbol): string {
  return id === ERROR_TOKEN ? "error" : (identifier ?? name);
}

/** Undefined for a nonterminal that the grammar does not name. */
export function writtenNameOf(symbol: GrammarSymbol, { tokenCount }: Grammar): string | undefined {
  const { id, form, name } = symbol;
  if (form) return form.kind === "rule" ? form.rule : undefined;
  return id === tokenCount || isMidRuleSymbol(symbol) ? undefined : name;
}

/** Undefined if the rule makes no node. One of `$accept` is for a text that cannot be finished. */
export function ruleKindOf({ id, lhs, label }: Rule, grammar: Grammar): string | undefined {
  return label ?? writtenNameOf(grammar.symbols[grammar.starts[id]?.symbol ?? lhs], grammar);
}

/** The right side of a rule of the plain grammar, with the names and the labels that were written. */
export function itemsOf(rule: Rule, grammar: Grammar): Item[] {
  const isNode = ruleKindOf(rule, grammar) !== undefined;
  const isTail = grammar.symbols[rule.lhs].form?.kind === "tail";
  const parts = rule.rhs.map(() => ({ length: 1 }));
  const expansion = rule.expansion ?? { rule, parts, skipped: 0, hasTail: false };
  // A mid-rule action's parts are the symbols before it, which it does not take.
  if (rule.rhs.length === 0 && isMidRuleSymbol(grammar.symbols[rule.lhs])) return [];
  return itemsIn(expansion, 0, isNode ? [] : [VALUE], isNode || isTail || !!rule.sharesNames);
}

function itemsIn(
  { rule, parts, skipped, hasTail }: Expansion,
  start: number,
  outer: readonly string[],
  hasFields: boolean,
): Item[] {
  let next = start;
  const items = parts.flatMap(({ length, expansion }, index): Item[] => {
    const [at, from] = [skipped + index, next];
    next += length;
    const own = hasFields ? rule.names?.[at] : undefined;
    const names = [...(givesValue(rule, at) ? outer : []), ...(own === undefined ? [] : [own])];
    if (!expansion) return [{ from, names }];
    const { label: kind, sharesNames = false } = expansion.rule;
    if (kind === undefined) return itemsIn(expansion, from, names, hasFields && sharesNames);
    return [{ from, names, inner: { kind, to: next, items: itemsIn(expansion, from, [], true) } }];
  });
  return hasTail ? [...items, { from: next, names: outer }] : items;
}

/** What an action makes is not known, so it is taken to be of the symbols not written in quotes. */
function givesValue({ builds, action, rhsSpans }: Rule, at: number): boolean {
  if (!action) return (builds?.positions ?? [1]).some((position) => position === at + 1);
  const isQuoted = rhsSpans.map((span) => /^['"]/.test(textOf(span)));
  return !isQuoted[at] || isQuoted.every(Boolean);
}
