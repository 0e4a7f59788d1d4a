import type { Random } from "../support/random.ts";

/** Stands in a right-hand side where a mid-rule action goes. */
export const MID_RULE_ACTION = "{}";

export interface RandomRule {
  readonly lhs: string;
  /** Tokens, nonterminals, `error` and MID_RULE_ACTION. */
  readonly rhs: readonly string[];
  /** The token of its `%prec`. */
  readonly prec?: string;
  /** Its `%dprec` and `%merge`, as written. */
  readonly choice?: string;
  /** For each MID_RULE_ACTION that is a predicate, by its position: the expression. */
  readonly predicates?: Readonly<Record<number, string>>;
}

export interface RandomGrammar {
  /** Names such as `A`, which are declared, and literals such as `'+'`. Some may go unused. */
  readonly tokens: readonly string[];
  /** The first is the start symbol, which derives some sentence. Others may be useless. */
  readonly nonterminals: readonly string[];
  /** From the loosest. */
  readonly precedence: readonly { directive: string; tokens: readonly string[] }[];
  readonly rules: readonly RandomRule[];
}

const TOKENS = ["A", "'+'", "B", "'*'", "C", "'('", "')'", "LONG_NAME", "';'"];
const NONTERMINALS = ["s", "e", "t", "list", "u", "optional", "v", "w"];
const DIRECTIVES = ["%left", "%left", "%right", "%nonassoc", "%precedence"];

/** A small grammar, often with conflicts, and sometimes cyclic. */
export function randomGrammar(random: Random): RandomGrammar {
  const tokens = TOKENS.slice(0, random.between(2, TOKENS.length));
  const nonterminals = NONTERMINALS.slice(0, random.between(1, NONTERMINALS.length));
  const tokenShare = random.pick([0.45, 0.6, 0.75]);
  const errorShare = random.pick([0, 0.05, 0.15]);
  const token = () => random.pick(tokens);
  const nonterminal = () => random.pick(nonterminals);
  const symbol = () => {
    if (random.chance(errorShare)) return "error";
    return random.chance(tokenShare) ? token() : nonterminal();
  };
  const shapes: ((lhs: string) => string[])[] = [
    () => [],
    () => [token()],
    (lhs) => [lhs, token(), lhs],
    (lhs) => [lhs, symbol()],
    // One nonterminal in several contexts is what LALR merges and IELR splits.
    () => [token(), nonterminal(), token()],
    () => random.times(1, 3, symbol),
    () => random.times(1, 3, symbol),
    () => random.times(2, 5, symbol),
  ];
  const rule = (lhs: string, symbols: string[]): RandomRule => ({
    lhs,
    rhs: symbols.flatMap((each) => (random.chance(0.04) ? [MID_RULE_ACTION, each] : [each])),
    prec: random.chance(0.1) ? token() : undefined,
  });

  const rules = nonterminals.flatMap((lhs) =>
    random.times(1, 4, () => rule(lhs, random.pick(shapes)(lhs))),
  );
  for (const lhs of nonterminals.toReversed()) {
    const mustDerive = lhs === nonterminals[0] || random.chance(0.8);
    if (mustDerive && !productiveSymbols(nonterminals, rules).has(lhs)) {
      rules.push(rule(lhs, random.times(1, 2, token)));
    }
  }

  const levels = random.times(0, 4, () => ({
    directive: random.pick(DIRECTIVES),
    tokens: [] as string[],
  }));
  for (const each of tokens) {
    if (levels.length > 0 && random.chance(0.8)) random.pick(levels).tokens.push(each);
  }
  const precedence = levels.filter((level) => level.tokens.length > 0);
  return { tokens, nonterminals, precedence, rules };
}

/** The nonterminals that derive some sentence. */
function productiveSymbols(nonterminals: readonly string[], rules: readonly RandomRule[]) {
  const productive = new Set<string>();
  const derives = (symbol: string) => productive.has(symbol) || !nonterminals.includes(symbol);
  for (let round = 0; round < nonterminals.length; round++) {
    for (const { lhs, rhs } of rules) if (rhs.every(derives)) productive.add(lhs);
  }
  return productive;
}

/**
 * The grammar less its useless rules. Where one precedes a useful rule, bison 3.8.2 loses
 * lookaheads under `ielr` and `canonical-lr`, so it is no oracle for those.
 */
export function withoutUselessRules(grammar: RandomGrammar): RandomGrammar {
  const productive = productiveSymbols(grammar.nonterminals, grammar.rules);
  const derives = (symbol: string) =>
    productive.has(symbol) || !grammar.nonterminals.includes(symbol);
  const rules = grammar.rules.filter(({ rhs }) => rhs.every(derives));
  const reached = new Set([grammar.nonterminals[0]]);
  for (const symbol of reached) {
    for (const { lhs, rhs } of rules) if (lhs === symbol) rhs.forEach((each) => reached.add(each));
  }
  const useful = rules.filter(({ lhs }) => reached.has(lhs));
  const isOfStart = ({ lhs }: RandomRule) => lhs === grammar.nonterminals[0];
  return {
    ...grammar,
    nonterminals: grammar.nonterminals.filter((symbol) => reached.has(symbol)),
    rules: [...useful.filter(isOfStart), ...useful.filter((rule) => !isOfStart(rule))],
  };
}

export interface PrintOptions {
  /** Goes at the top of the file. */
  readonly declarations?: string;
  /**
   * The code of an action, without braces. `position` is its index in the right-hand side: the
   * length of that for the final action, which is left out when the code is empty.
   */
  readonly action?: (rule: RandomRule, ruleIndex: number, position: number) => string;
  readonly epilogue?: string;
}

/** The text of a .y file. */
export function printGrammar(grammar: RandomGrammar, options: PrintOptions = {}) {
  const { declarations = "", action = () => "", epilogue = "" } = options;
  const rules = grammar.rules.map((rule, index) => {
    const words = rule.rhs.map((symbol, position) => {
      if (rule.predicates?.[position]) return `%?{ ${rule.predicates[position]} }`;
      return symbol === MID_RULE_ACTION ? `{ ${action(rule, index, position)} }` : symbol;
    });
    if (words.length === 0) words.push("%empty");
    if (rule.prec) words.push("%prec", rule.prec);
    if (rule.choice) words.push(rule.choice);
    const finalAction = action(rule, index, rule.rhs.length);
    if (finalAction) words.push(`{ ${finalAction} }`);
    return `${rule.lhs}: ${words.join(" ")};`;
  });
  return [
    declarations,
    `%token ${grammar.tokens.filter((token) => !token.startsWith("'")).join(" ")}`,
    ...grammar.precedence.map(({ directive, tokens }) => `${directive} ${tokens.join(" ")}`),
    "%%",
    ...rules,
    "%%",
    epilogue,
  ].join("\n");
}
