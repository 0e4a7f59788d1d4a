import type { Random } from "../support/random.ts";

const SYMBOLS = ["A", "B", "s", "t", "t.u"];
const LABELS = ["x", "y", "t"];
const REFERENCES = [
  ...["$$", "$$", "$1", "$2", "$3", "$0", "@1", "@$", "$<a>$", "$<b>0", "$<>1", "$ "],
  ...["$x", "$s", "$t", "$t.u", "$[t.u]", "$A", "@y", "$x.z"],
];

/** A grammar with C's actions, one to a line, whose values are typed, released and named at random. */
export function randomValues(random: Random): string {
  const some = (probability: number, items: string[]) =>
    items.filter(() => random.chance(probability));
  const isTyped = random.chance(0.5);
  const tag = () => random.pick(["<a>", "<b>"]);
  const handled = () => some(0.2, ["<a>", "<b>", "<*>", "<>", "A", "s", "t"]);
  const declarations = [
    "%token A B",
    ...some(isTyped ? 0.8 : 0, SYMBOLS).map((name) => `%type ${tag()} ${name}`),
    ...handled().map((key) => `%destructor { ${random.pick(["$$", "$$", "$1"])}; } ${key}`),
    ...handled().map((key) => `%printer {} ${key}`),
  ];
  const references = random.times(2, 8, () => random.pick(REFERENCES));
  const action = () => `{ ${random.times(0, 2, () => random.pick(references)).join("; ")} }`;
  const label = () => (random.chance(0.2) ? `[${random.pick(LABELS)}]` : "");
  // bison calls a `<*>` useless even where a mid-rule value needs it.
  const typesMidRules = isTyped && !declarations.some((line) => line.endsWith("<*>"));
  const midRule = () => (typesMidRules && random.chance(0.3) ? tag() : "") + action();
  const element = () => (random.chance(0.2) ? midRule() : random.pick(SYMBOLS)) + label();
  const rules = ["s", "t", "t.u"].map((lhs, at) => {
    const rhs = [...random.times(0, 3, element), `'${at}'`, ...some(0.7, [action()])];
    return `${lhs}${label()}: ${rhs.join(" ")}\n  | ${random.pick(["A", "B", `'${at + 3}'`])};`;
  });
  return [...declarations, "%start all", "%%", ...rules, "all: s t t.u;"].join("\n");
}
