// What the three reports list, whatever form they write it in.
import {
  INVALID_TOKEN,
  type Grammar,
  type GrammarSymbol,
  type RuleId,
  type SymbolId,
} from "@tsbison/grammar";
import { closureOf, type Item, type Resolution, type State } from "@tsbison/lalr";

/** By ascending code. No rule or scanner can name the invalid token, so it is left out. */
export function listedTokens({ symbols, tokenCount }: Grammar): GrammarSymbol[] {
  return symbols
    .slice(0, tokenCount)
    .filter(({ id }) => id !== INVALID_TOKEN)
    .sort((a, b) => (a.reportedCode ?? 0) - (b.reportedCode ?? 0));
}

/** By symbol number, the useless nonterminals included. */
export function symbolNames({ symbols, useless }: Grammar): string[] {
  return [...symbols, ...useless.nonterminals].map(({ name }) => name);
}

export function isAcceptRule({ starts }: Grammar, rule: RuleId): boolean {
  return rule < starts.length;
}

export interface ListedItem extends Item {
  /** Present on a completed item of a state that consults the next token. */
  readonly lookaheads?: readonly SymbolId[];
}

/** The kernel, or with `closure` every item, by rule and then by dot. */
export function listedItems(grammar: Grammar, state: State, closure: boolean): ListedItem[] {
  const items = closure
    ? closureOf(grammar, state).sort((a, b) => a.rule - b.rule || a.dot - b.dot)
    : state.kernel;
  return items.map((item) => {
    if (item.dot < grammar.rules[item.rule].rhs.length) return item;
    const reduction = state.reductions.find(({ rule }) => rule === item.rule);
    return { ...item, lookaheads: reduction?.lookaheads };
  });
}

/** The tokens on which no reduction is taken: those shifted, and those made errors. */
export function tokensBarredFromReducing({ transitions, errors }: State): Set<SymbolId> {
  return new Set([...transitions.map(({ symbol }) => symbol), ...errors]);
}

export interface ListedReduction {
  /** Absent for the default reduction. */
  readonly token?: SymbolId;
  readonly rule: RuleId;
  /** False when it loses a conflict. */
  readonly isEnabled: boolean;
}

/** By token, then the default, which is spelled out only on tokens where it beats another rule. */
export function listedReductions(state: State): ListedReduction[] {
  const { defaultReduction, reductions } = state;
  const rulesOn = new Map<SymbolId, RuleId[]>();
  for (const { rule, lookaheads = [] } of reductions) {
    for (const token of lookaheads) rulesOn.set(token, [...(rulesOn.get(token) ?? []), rule]);
  }
  const listed: ListedReduction[] = [];
  if (rulesOn.size > 0) {
    const barred = tokensBarredFromReducing(state);
    for (const [token, rules] of [...rulesOn].sort(([a], [b]) => a - b)) {
      const isBarred = barred.has(token);
      if (!isBarred && rules.length === 1 && rules[0] === defaultReduction) continue;
      rules.forEach((rule, at) => listed.push({ token, rule, isEnabled: !isBarred && at === 0 }));
    }
  }
  if (defaultReduction !== undefined) listed.push({ rule: defaultReduction, isEnabled: true });
  return listed;
}

/** Why precedence chose as it did: `'+' < '*'` or `%left '+'`. */
export function reasonFor({ rules, symbols }: Grammar, resolution: Resolution): string {
  const token = symbols[resolution.token];
  if (resolution.reason === "associativity") {
    return `%${token.precedence?.associativity} ${token.name}`;
  }
  const ofRule = symbols[rules[resolution.rule].precedenceSymbol as SymbolId];
  const [weaker, stronger] = resolution.outcome === "shift" ? [ofRule, token] : [token, ofRule];
  return `${weaker.name} < ${stronger.name}`;
}
