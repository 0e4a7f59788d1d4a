import { createRandom } from "../../../../tests/support/random.ts";

const TOKENS = ["'a'", "'b'", "'c'", "'d'"];
const NONTERMINALS = ["S", "A", "B", "C"];

/** Grammars that lie just between two classes. Chance alone seldom finds such. */
const BORDERLINE = [
  "S: 'a' A 'a' | 'b' B 'a' | 'a' B 'b' | 'b' A 'b'; A: 'c'; B: 'c';",
  "S: A 'a' B | B; A: 'b' B | 'c'; B: A;",
  "S: A 'a' A 'b' | B 'b' B 'a'; A: %empty; B: %empty;",
  "S: A 'a' | 'b' A 'c' | 'd' 'c' | 'b' 'd' 'a'; A: 'd';",
  "S: A 'a' | 'b' A 'c' | B 'c' | 'b' B 'a'; A: 'd'; B: 'd';",
];

/** Random rules, or a borderline grammar with one or two more. It may have errors. */
export function smallGrammar(seed: number) {
  const random = createRandom(seed);
  const isNearBorder = random.chance(0.4);
  const names = NONTERMINALS.slice(0, isNearBorder ? 3 : random.between(1, 4));
  const symbol = () => random.pick(random.chance(0.6) ? TOKENS : names);
  const rule = (lhs: string) => `${lhs}: ${random.times(0, 3, symbol).join(" ") || "%empty"};`;
  const rules = isNearBorder
    ? [random.pick(BORDERLINE), ...random.times(1, 2, () => rule(random.pick(names)))]
    : names.flatMap((lhs) => random.times(1, 3, () => rule(lhs)));
  return `%%\n${rules.join("\n")}\n`;
}

/** Every string of the items, up to a length. */
export function stringsOf<Item>(items: readonly Item[], length: number): Item[][] {
  if (length === 0) return [[]];
  return [
    [],
    ...stringsOf(items, length - 1).flatMap((rest) => items.map((item) => [item, ...rest])),
  ];
}
