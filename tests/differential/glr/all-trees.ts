// Every parse tree of a sentence, by brute force: no automaton, no stack and no sharing.
import { MID_RULE_ACTION, type RandomGrammar, type RandomRule } from "../random-grammar.ts";

export interface RankedRule extends RandomRule {
  readonly rank: number;
  /** A predicate: the rule holds only if its first symbol, a token, is at an even offset. */
  readonly isEvenOnly: boolean;
}

export class Endless extends Error {}
export class TooMany extends Error {}

const MOST_TREES = 2000;

/** A tree is written `3(a 1() b)`, by its rule's index. Of rival rules, the highest ranks count. */
export function allTrees(
  { nonterminals, rules }: RandomGrammar & { rules: readonly RankedRule[] },
  tokens: readonly string[],
): string[] {
  const derived = new Set<string>();
  const derives = (symbol: string, from: number, to: number) =>
    nonterminals.includes(symbol)
      ? derived.has(`${symbol} ${from} ${to}`)
      : to === from + 1 && tokens[from] === symbol;
  /** The ways to share out a span among symbols: for each, where every symbol ends. */
  const cuts = ([first, ...rest]: readonly string[], from: number, to: number): number[][] => {
    if (first === undefined) return from === to ? [[]] : [];
    return Array.from({ length: to - from + 1 }, (_, length) => from + length)
      .filter((end) => derives(first, from, end))
      .flatMap((end) => cuts(rest, end, to).map((others) => [end, ...others]));
  };
  const readings = (lhs: string, from: number, to: number) =>
    rules.flatMap((rule, index) => {
      if (rule.lhs !== lhs || (rule.isEvenOnly && from % 2 === 1)) return [];
      const symbols = rule.rhs.filter((symbol) => symbol !== MID_RULE_ACTION);
      return cuts(symbols, from, to).map((ends) => ({ rank: rule.rank, index, symbols, ends }));
    });
  for (let length = 0; length <= tokens.length; length++) {
    for (let from = 0, to = length; to <= tokens.length; from++, to++) {
      for (let size = -1; size < derived.size;) {
        size = derived.size;
        for (const lhs of nonterminals) {
          if (readings(lhs, from, to).length > 0) derived.add(`${lhs} ${from} ${to}`);
        }
      }
    }
  }

  const treesOf = (symbol: string, from: number, to: number, above: string[]): string[] => {
    if (!nonterminals.includes(symbol)) return [String(from)];
    const key = `${symbol} ${from} ${to}`;
    if (above.includes(key)) throw new Endless();
    const all = readings(symbol, from, to);
    const highest = Math.max(...all.map(({ rank }) => rank));
    return all
      .filter(({ rank }) => rank === highest)
      .flatMap(({ index, symbols, ends }) =>
        treeProduct(
          index,
          symbols.map((each, at) => treesOf(each, ends[at - 1] ?? from, ends[at], [...above, key])),
        ),
      );
  };
  const [start] = nonterminals;
  return derives(start, 0, tokens.length) ? treesOf(start, 0, tokens.length, []) : [];
}

/** A rule's trees, from the trees of each of its symbols. */
export function treeProduct(index: number, parts: readonly string[][]): string[] {
  if (parts.reduce((count, { length }) => count * length, 1) > MOST_TREES) throw new TooMany();
  const rows = parts.reduce<string[][]>(
    (heads, trees) => heads.flatMap((head) => trees.map((tree) => [...head, tree])),
    [[]],
  );
  return rows.map((row) => `${index}(${row.join(" ")})`);
}
