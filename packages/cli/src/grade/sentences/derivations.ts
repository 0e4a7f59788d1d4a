import type { Grammar, Rule, SymbolId } from "@tsbison/grammar";
import type { Random } from "./random.ts";

/** Past this depth, rules that derive nothing could go round for ever. */
const DEEPEST = 60;

/** Left to itself, a derivation would seldom use the room that it has. */
const CHANCE_TO_GROW = 0.9;

/** The shortest string that a symbol derives, and the rule that starts it. */
interface Shortest {
  readonly length: number;
  readonly rule?: Rule;
}

/**
 * Random strings of tokens. Each place in a rule takes the rules that it has had least, so that
 * every operator soon meets every other.
 */
export class Derivations {
  readonly #random: Random;
  readonly #shortest = new Map<SymbolId, Shortest>();
  readonly #rules = new Map<SymbolId, Rule[]>();
  readonly #uses = new Map<string, number>();

  constructor({ rules }: Grammar, tokens: readonly SymbolId[], random: Random) {
    this.#random = random;
    for (const token of tokens) this.#shortest.set(token, { length: 1 });
    for (let hasChanged = true; hasChanged;) {
      hasChanged = false;
      for (const rule of rules) {
        const length = this.lengthOf(rule.rhs);
        if (length >= this.lengthOf([rule.lhs])) continue;
        this.#shortest.set(rule.lhs, { length, rule });
        hasChanged = true;
      }
    }
    for (const rule of rules.filter(({ rhs }) => this.lengthOf(rhs) < Infinity)) {
      this.#rules.set(rule.lhs, [...(this.#rules.get(rule.lhs) ?? []), rule]);
    }
  }

  /** Of the shortest string that the symbols derive; Infinity if the tokens give none. */
  lengthOf(symbols: readonly SymbolId[]): number {
    return symbols.reduce(
      (sum: number, symbol) => sum + (this.#shortest.get(symbol)?.length ?? Infinity),
      0,
    );
  }

  /** `room` is how many tokens it may have beyond the fewest. */
  derive(symbol: SymbolId, room: number, place = "", depth = 0): SymbolId[] {
    const { length, rule: shortest } = this.#shortest.get(symbol)!;
    if (!shortest) return [symbol];
    const rule = depth > DEEPEST ? shortest : this.#choose(symbol, length + room, place);
    let left = room - (this.lengthOf(rule.rhs) - length);
    const parts: SymbolId[][] = rule.rhs.map((each) => [each]);
    const open = rule.rhs.flatMap((each, at) => (this.#rules.has(each) ? at : []));
    while (open.length > 0) {
      const [at] = open.splice(this.#random.below(open.length), 1);
      const share = open.length > 0 ? this.#random.below(left + 1) : left;
      parts[at] = this.derive(rule.rhs[at], share, `${rule.id} ${at}`, depth + 1);
      left -= parts[at].length - this.lengthOf([rule.rhs[at]]);
    }
    return parts.flat();
  }

  #choose(symbol: SymbolId, most: number, place: string): Rule {
    const all = this.#rules.get(symbol)!.filter(({ rhs }) => this.lengthOf(rhs) <= most);
    const growing = all.filter(({ rhs }) => rhs.some((each) => this.#rules.has(each)));
    const fitting = growing.length > 0 && this.#random.next() < CHANCE_TO_GROW ? growing : all;
    const usesOf = ({ id }: Rule): number => this.#uses.get(`${place} ${id}`) ?? 0;
    const fewest = Math.min(...fitting.map(usesOf));
    const rule = this.#random.pick(fitting.filter((each) => usesOf(each) <= fewest + 1));
    this.#uses.set(`${place} ${rule.id}`, usesOf(rule) + 1);
    return rule;
  }
}
