import { END_OF_INPUT, ERROR_TOKEN, type SymbolId } from "@tsbison/grammar";
import type { GrammarFacts } from "@tsbison/lalr";

export type Sentence = readonly SymbolId[];

/** A longer one is no help as an example, and a shortest sentence can be exponentially long. */
const LONGEST = 60;

/** `error` cannot be typed, so it is a last resort. */
function costOf(sentence: Sentence | undefined): number {
  return sentence?.reduce<number>((sum, token) => sum + (token === ERROR_TOKEN ? 20 : 1), 0) ?? NaN;
}

function joined(...parts: readonly (Sentence | undefined)[]): Sentence | undefined {
  const whole = parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  return whole && whole.length <= LONGEST ? whole : undefined;
}

/** Keeps a value that has no rival, or costs less. Returns whether it did. */
function improve<Value>(
  best: Map<SymbolId, Value>,
  symbol: SymbolId,
  value: Value | undefined,
  cost: (value: Value) => number,
): boolean {
  const isBetter =
    value !== undefined && !(best.has(symbol) && cost(best.get(symbol)!) <= cost(value));
  if (isBetter) best.set(symbol, value);
  return isBetter;
}

/** What stands before and after a nonterminal in a sentence. */
type Context = readonly [before: Sentence, after: Sentence];

/** The shortest strings of tokens that show a point about the grammar. Any may be absent. */
export class Sentences {
  private readonly facts: GrammarFacts;
  private readonly shortest = new Map<SymbolId, Sentence>();
  private readonly beginning = new Map<SymbolId, Map<SymbolId, Sentence>>();

  constructor(facts: GrammarFacts) {
    this.facts = facts;
    for (const { id } of facts.grammar.symbols) if (facts.isToken(id)) this.shortest.set(id, [id]);
    facts.untilStable(({ lhs, rhs }) => improve(this.shortest, lhs, this.of(rhs), costOf));
  }

  /** What the symbols derive. */
  of(symbols: Sentence): Sentence | undefined {
    return joined(...symbols.map((symbol) => this.shortest.get(symbol)));
  }

  /** What the symbols derive that starts with the token. */
  startingWith(symbols: Sentence, token: SymbolId): Sentence | undefined {
    let known = this.beginning.get(token);
    if (!known) {
      const best = (known = new Map([[token, [token] as Sentence]]));
      this.beginning.set(token, best);
      this.facts.untilStable(({ lhs, rhs }) =>
        improve(best, lhs, this.startingWith(rhs, token), costOf),
      );
    }
    let found: Sentence | undefined;
    for (const [at, symbol] of symbols.entries()) {
      const sentence = known.has(symbol)
        ? joined(known.get(symbol), this.of(symbols.slice(at + 1)))
        : undefined;
      if (sentence && !(costOf(found) <= costOf(sentence))) found = sentence;
      if (!this.facts.isNullable(symbol)) break;
    }
    return found;
  }

  /** Around the nonterminal in a whole input, `$end` included; `next` must come right after it. */
  around(nonterminal: SymbolId, next?: SymbolId): Context | undefined {
    const { facts } = this;
    const cost = (context: Context): number => costOf(context.flat());
    const anywhere = new Map<SymbolId, Context>([[facts.grammar.rules[0].lhs, [[], []]]]);
    const followed = new Map<SymbolId, Context>();
    const within = (outer?: Context, before?: Sentence, after?: Sentence): Context | undefined =>
      joined(outer?.[0], before, after, outer?.[1]) && [
        [...outer![0], ...before!],
        [...after!, ...outer![1]],
      ];
    const waiting = new Set(anywhere.keys());
    for (const lhs of waiting) {
      waiting.delete(lhs);
      for (const { rhs } of facts.rulesOf(lhs).filter(({ rhs }) => rhs.length <= 2 * LONGEST)) {
        for (const [at, symbol] of rhs.entries()) {
          if (facts.isToken(symbol)) continue;
          const [before, rest] = [this.of(rhs.slice(0, at)), rhs.slice(at + 1)];
          const offer = (best: typeof anywhere, outer?: Context, after?: Sentence): void => {
            if (improve(best, symbol, within(outer, before, after), cost)) waiting.add(symbol);
          };
          offer(anywhere, anywhere.get(lhs), this.of(rest));
          if (next === undefined) continue;
          offer(followed, anywhere.get(lhs), this.startingWith(rest, next));
          if (facts.areNullable(rest)) offer(followed, followed.get(lhs), []);
        }
      }
    }
    return (next === undefined ? anywhere : followed).get(nonterminal);
  }
}

/** A whole input, and the place in it where the parser must choose. */
export interface Example {
  readonly tokens: Sentence;
  readonly dot: number;
}

/** Without the `$end` that ends it. */
export function exampleOf(
  before: Sentence | undefined,
  after: Sentence | undefined,
): Example | undefined {
  if (!before || !after) return undefined;
  const rest = after.at(-1) === END_OF_INPUT ? after.slice(0, -1) : after;
  return { tokens: [...before, ...rest], dot: before.length };
}
