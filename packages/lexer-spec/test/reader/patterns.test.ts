import { defaultLimits } from "@tsbison/core";
import { clean, matches, only, read } from "./read.ts";

const { raw } = String;

function expectLanguage(file: string, accepted: string[], refused: string[]) {
  const [{ pattern }] = read(file).spec!.rules;
  expect([...accepted, ...refused].filter((text) => matches(pattern, text))).toEqual(accepted);
}

test.each(
  [
    [raw`"a+\"b"`, ['a+"b'], ['aa"b']],
    [raw`\a\b\f\n\r\t\v\0\101\x2a\*`, ["\x07\b\f\n\r\t\v\0A**"], ["abfnrtv"]],
    [".", ["a", "\r", "😀"], ["\n", "ab"]],
    ["ab|cd*", ["ab", "c", "cdd"], ["abd", "cdcd"]],
    ["(ab){2,3}", ["abab", "ababab"], ["ab", "abababab"]],
    ["ab{2}c{2,}", ["abbcc", "abbccc"], ["ababcc", "abbc"]],
    ["[^]]", ["a", "\n"], ["]"]],
    ["[]a-]", ["]", "a", "-"], ["b"]],
    ["[[:alpha:][:digit:]]", ["a", "Z", "7"], ["é", "_"]],
    ["[[:^alpha:]]", ["7", "é"], ["a"]],
    ["[a-z]{-}[aeiou]{+}[0]", ["b", "0"], ["a", "1"]],
    ["(?i:a(?-i:b))", ["ab", "Ab"], ["aB"]],
    ["(?i:[^a])", ["b"], ["a", "A"]],
    ["(?i:σ)", ["σ", "Σ", "ς"], ["s"]],
    ["(?s:.)", ["\n"], [""]],
    ['(?x: a /* one */ " "⏎ b )', ["a b"], ["ab"]],
    ["a(?# nothing )b", ["ab"], ["a"]],
    ["a^b$c", ["a^b$c"], ["abc"]],
    [raw`\d\w\s\D`, ["1_ x", "1a\u00a0x"], ["dwsD", "1a 1"]],
    [raw`[\w-.]`, ["a", "-", "."], [","]],
    [raw`\u{1F600}+`, ["😀😀"], ["u"]],
    [raw`\p{Lu}\P{L}\p{Greek}`, ["É1λ"], ["é1λ", "Éaλ", "É1l"]],
    ["N a|b⏎%%⏎x{N}+", ["xab"], ["b"]],
    ["A {B}x⏎B b⏎%%⏎{A}", ["bx"], ["x"]],
    ["N a⏎%%⏎${N}", ["$a"], ["a"]],
    ["N a⏎%%⏎[{N}]", ["{", "N"], ["a"]],
    ["N [a-z]⏎%%⏎(?i:{N}){N}", ["Aa"], ["aA"]],
    ["%option caseless⏎%%⏎if[a-c]", ["IFB", "iFa"], ["ifd"]],
    ["%option lex-compat⏎N a|b⏎%%⏎x{N}", ["xa", "b"], ["xb"]],
    ["%option lex-compat⏎%%⏎ab{2}", ["abab"], ["abb"]],
    [raw`%option posix-compat⏎%%⏎\d`, ["d"], ["1"]],
    ['%option bytes⏎%%⏎"é"', ["\xc3\xa9"], ["é"]],
    ["%option bytes⏎%%⏎.", ["\xff"], ["\u0100"]],
  ].filter(([, accepted]) => accepted) as [string, string[], string[]][],
)("%s", expectLanguage);

test.each([
  ["^a", true, undefined],
  ["a$", false, "\n"],
  ["a|b/cd", false, "cd"],
  ['""/x', false, "x"],
  ["A ^a⏎B b$⏎%%⏎{A}{B}", true, "\n"],
])("the context of %s", (file, atLineStart, following) => {
  const [rule] = clean(file).rules;
  expect(rule.atLineStart).toBe(atLineStart);
  if (following) expect(matches(rule.trailing!, following)).toBe(true);
  else expect(rule.trailing).toBeUndefined();
});

test("named groups reach the rule through definitions", () => {
  const [{ pattern }] = clean("U (?<unit>px|em)⏎%%⏎(?<size>[0-9]+){U}").rules;
  expect(pattern).toMatchObject({ items: [{ name: "size" }, { name: "unit" }] });
});

test.each([
  [raw`\r\n`, true],
  [raw`[ \r]`, true],
  [raw`\s|[[:space:]]|.`, false],
])("%s names a carriage return: %s", (pattern, expected) => {
  expect(clean(pattern).settings.namesCarriageReturn).toBe(expected);
});

describe("limits", () => {
  const doubling = (wrap: (name: string) => string) =>
    Array.from({ length: 40 }, (_, n) => `D${n + 1} ${wrap(`{D${n}}`)}⏎`).join("");

  test.each([
    ["parentheses", `${"(".repeat(100_000)}a${")".repeat(100_000)}`],
    ["repetitions", `a${"*".repeat(100_000)}`],
    [
      "definitions",
      `D0 a⏎${Array.from({ length: 5000 }, (_, n) => `D${n + 1} {D${n}}⏎`).join("")}%%⏎{D5000}`,
    ],
  ])("refuses deeply nested %s", (_, file) => {
    const { message, fix } = only(file);
    expect(message).toMatch("more than 500 deep");
    expect(fix?.message).toMatch("--limit patternDepth=1000");
  });

  test("the depth is adjustable", () => {
    const limits = { ...defaultLimits, patternDepth: 700 };
    expect(clean(`${"(".repeat(600)}a${")".repeat(600)}`, { limits }).rules).toHaveLength(1);
  });

  test("definitions that double are shared, not copied", () => {
    const [{ pattern }] = clean(`D0 a⏎${doubling((name) => name + name)}%%⏎{D40}`).rules;
    expect(pattern.kind === "sequence" && pattern.items[0] === pattern.items[1]).toBe(true);
  });

  test("under lex-compat, where they must be copied, they are refused at the rule", () => {
    const file = `%option lex-compat⏎D0 a⏎${doubling((name) => name + name)}%%⏎{D40}`;
    expect(only(file)).toMatchObject({ at: "{D40}", message: expect.stringMatching("500000") });
  });
});
