import { ERROR_TOKEN, type Rule, type SymbolId } from "@tsbison/grammar";
import { groupBy, type GrammarFacts } from "@tsbison/lalr";
import type { Prediction, PredictiveTable } from "./predictive-table.ts";

export type Ll1Cause =
  /** Each rule of the cycle can begin with the left side of the next. */
  | { readonly kind: "left-recursion"; readonly cycle: readonly Rule[] }
  /** With no prefix, the rules start with different symbols that derive the same first token. */
  | { readonly kind: "common-prefix"; readonly prefix: readonly SymbolId[] }
  /** The first of the pair begins with the token, and the second can be empty before it. */
  | { readonly kind: "first-follow" }
  | { readonly kind: "both-empty" };

/** Cells of one row that hold the same two rules for the same cause. */
export interface Ll1Conflict {
  readonly nonterminal: SymbolId;
  readonly tokens: readonly SymbolId[];
  readonly pair: readonly [Prediction, Prediction];
  readonly cause: Ll1Cause;
}

/** By row. Every rule that shares a cell is in some conflict that lists the cell's token. */
export function findLl1Conflicts(
  table: PredictiveTable,
  nonterminals: readonly SymbolId[],
): Ll1Conflict[] {
  const { facts } = table;
  return nonterminals.flatMap((nonterminal) => {
    const recursive = new Set(
      facts.rulesOf(nonterminal).filter(({ rhs }) => facts.canBegin(rhs, nonterminal)),
    );
    const clashes = [...table.rowOf(nonterminal)].flatMap(([token, cell]) =>
      pairsIn(cell, recursive).map((pair) => ({ token, pair })),
    );
    const keyOf = ({ pair }: (typeof clashes)[number]): string =>
      pair.map(({ rule, begins }) => `${rule.id} ${begins}`).join();
    return [...groupBy(clashes, keyOf).values()].map((group) => {
      const [{ pair }] = group;
      const cause: Ll1Cause = recursive.has(pair[0].rule)
        ? { kind: "left-recursion", cycle: cycleFrom(facts, pair[0].rule) }
        : causeOf(pair);
      // The first is the one that explanations and examples use, and `error` cannot be typed.
      const tokens = group.map(({ token }) => token);
      tokens.sort((one, other) => Number(one === ERROR_TOKEN) - Number(other === ERROR_TOKEN));
      return { nonterminal, tokens, pair, cause };
    });
  });
}

/** Each rule against one rival, the left-recursive one or the one that begins with the token first. */
function pairsIn(
  cell: readonly Prediction[],
  recursive: ReadonlySet<Rule>,
): [Prediction, Prediction][] {
  const rank = ({ rule, begins }: Prediction): number => (recursive.has(rule) ? 2 : begins ? 0 : 1);
  const [base, ...others] = cell.toSorted((one, other) => rank(one) - rank(other));
  return others.map((other, at) => {
    if (recursive.has(other.rule)) return [other, base];
    const alike = others
      .slice(0, at)
      .find((each) => commonPrefix(each.rule, other.rule).length > 0);
    return [commonPrefix(base.rule, other.rule).length > 0 ? base : (alike ?? base), other];
  });
}

function causeOf([first, second]: readonly [Prediction, Prediction]): Ll1Cause {
  if (first.begins && second.begins) {
    return { kind: "common-prefix", prefix: commonPrefix(first.rule, second.rule) };
  }
  return { kind: first.begins ? "first-follow" : "both-empty" };
}

function commonPrefix(one: Rule, other: Rule): readonly SymbolId[] {
  const differs = one.rhs.findIndex((symbol, at) => symbol !== other.rhs[at]);
  return differs < 0 ? one.rhs : one.rhs.slice(0, differs);
}

/** The fewest rules by which a left-recursive rule comes back to its own left side. */
function cycleFrom(facts: GrammarFacts, first: Rule): Rule[] {
  const usedBy = new Map<Rule, Rule | undefined>([[first, undefined]]);
  for (const rule of usedBy.keys()) {
    for (const symbol of rule.rhs) {
      if (symbol === first.lhs) {
        const cycle: Rule[] = [];
        for (let at: Rule | undefined = rule; at; at = usedBy.get(at)) cycle.push(at);
        return cycle.reverse();
      }
      for (const next of facts.rulesOf(symbol)) if (!usedBy.has(next)) usedBy.set(next, rule);
      if (!facts.isNullable(symbol)) break;
    }
  }
  return [first];
}
