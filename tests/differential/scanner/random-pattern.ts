import type { Random } from "../../support/random.ts";

/** Inputs are made of these, so that most patterns find something to match. */
export const INPUT_CHARACTERS = [..."aaaabbbbccAB0## \n\n"];

const LETTERS = ["a", "b", "[ab]"];
const SINGLES = [
  ...[
    ...LETTERS,
    ...LETTERS,
    "c",
    "A",
    "B",
    "0",
    '"#"',
    "[#b]",
    ".",
    '" "',
    "\\n",
    "\\x61",
    "\\142",
  ],
  ...["[a-c]", "[^a]", "[^b\\n]", "[ \\n]", "[A-B0]", "[]a]", "[[:alpha:]]", "[[:space:]0]"],
  ...["[[:^alpha:]]", "[a-c]{-}[b]", "[a]{+}[0-9]"],
];
const REPEATS = ["*", "+", "+", "?", "{2}", "{1,3}", "{0,2}", "{2,}"];

export function randomPattern(random: Random, depth: number, atoms = SINGLES): string {
  if (depth === 0) return random.pick(atoms);
  const inner = () => randomPattern(random, random.between(0, depth - 1), atoms);
  return random.pick([
    () => random.times(2, 3, inner).join(""),
    () => random.times(2, 3, inner).join(""),
    () => `(${random.times(2, 3, inner).join("|")})`,
    () => `(${inner()})${random.pick(REPEATS)}`,
    () => random.pick(atoms) + random.pick(REPEATS),
    () => `(?${random.pick(["i", "-i", "s", "i-s"])}:${inner()})`,
    () => `(?x: ${inner()} ${inner()} )`,
    () => `"${random.times(1, 3, () => random.pick(["a", "b"])).join("")}"`,
  ])();
}

/**
 * The pattern of a rule. Where both sides of a `/` vary in length they share no character at the
 * join: otherwise flex calls the rule dangerous, and splits it wrongly.
 */
export function randomRulePattern(random: Random, definitions: readonly string[]) {
  const any = () => randomPattern(random, random.between(0, 3), [...SINGLES, ...definitions]);
  const fixed = () => random.times(1, 2, () => random.pick(SINGLES)).join("");
  const anchor = random.chance(0.15) ? "^" : "";
  if (random.chance(0.7)) {
    return { text: anchor + (random.chance(0.1) ? `${any()}|${any()}` : any()), trails: false };
  }
  const text = random.pick([
    () => `${any()}$`,
    () => `${any()}/${fixed()}`,
    () => `${fixed()}/${any()}`,
    () => `[ab]${randomPattern(random, 2, LETTERS)}/[c0 ]${any()}`,
  ])();
  // flex, against its manual, puts no parentheses round a definition that ends trailing context.
  return { text: anchor + text.replace(/\{D\d\}$/, "($&)"), trails: true };
}
