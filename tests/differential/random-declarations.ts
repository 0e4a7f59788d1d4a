import type { Random } from "../support/random.ts";

const TOKENS = ["A", "B", "C", "D"];
const NONTERMINALS = ["s", "t", "u"];
const CHARACTERS = ["'+'", "'\\n'", "'\\''", "'\\x7f'"];

/** A grammar whose symbols are first seen in any order and place, which decides their numbers. */
export function randomDeclarations(random: Random): string {
  const shuffled = <T>(items: T[]) =>
    items
      .map((item) => ({ item, key: random.between(0, 999) }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  const aliased = TOKENS.filter(() => random.chance(0.4));
  const spell = (name: string) =>
    aliased.includes(name) && random.chance(0.5) ? `"${name.toLowerCase()}"` : name;
  const token = () => spell(random.pick([...TOKENS, ...CHARACTERS, '"loose"']));
  const symbol = () => (random.chance(0.4) ? random.pick(NONTERMINALS) : token());
  const some = (probability: number, items: string[]) =>
    items.filter(() => random.chance(probability));

  const ranked = some(0.4, [...TOKENS, ...CHARACTERS]);
  const declared = TOKENS.filter(
    (name) => aliased.includes(name) || !ranked.includes(name) || random.chance(0.5),
  );
  const declarations = [
    ...declared.map((name, index) => {
      const code = random.chance(0.2) ? 300 + 7 * index : "";
      return `%token ${name} ${code} ${aliased.includes(name) ? `"${name.toLowerCase()}"` : ""}`;
    }),
    ...ranked.map((name) => `${random.pick(["%left", "%right", "%nonassoc"])} ${spell(name)}`),
    ...some(0.3, [...TOKENS, ...NONTERMINALS]).map((name) => `%type <t> ${spell(name)}`),
    ...some(0.2, NONTERMINALS).map((name) => `%nterm ${name}`),
    ...some(0.2, [
      `%destructor {} ${symbol()}`,
      `%printer {} ${symbol()}`,
      `%token ${CHARACTERS[0]}`,
    ]),
    ...some(0.3, [`%start ${random.pick(NONTERMINALS)}`, '%token END 0 "the end"']),
  ];
  const rules = NONTERMINALS.flatMap((lhs) => [
    `${lhs}: ${token()}`,
    ...random.times(0, 2, () => {
      const rhs = random.times(0, 4, () => (random.chance(0.15) ? "{}" : symbol()));
      if (random.chance(0.2)) rhs.splice(random.between(0, rhs.length), 0, `%prec ${token()}`);
      return `${lhs}: ${rhs.join(" ")}`;
    }),
  ]);
  const late = some(0.2, declarations);
  const early = declarations.filter((declaration) => !late.includes(declaration));
  return [
    ...shuffled(early),
    "%%",
    ...shuffled([...rules, ...late]).map((line) => `${line};`),
  ].join("\n");
}
