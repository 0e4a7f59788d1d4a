import { textOf } from "@tsbison/core";
import { check } from "./support.ts";

const summary = (text: string, off?: string[]) =>
  check(text, off).map(({ category = "error", message }) => `${category}: ${message}`);

const BOTH_KINDS = "%% e: e '+' e | 'n' | 'n';";
const QUIET = ["precedence", "counterexamples"];
const USELESS = "other: rule useless in parser due to conflicts";

test.each([
  [
    BOTH_KINDS,
    ["conflicts-sr: 1 shift/reduce conflict", "conflicts-rr: 2 reduce/reduce conflicts", USELESS],
  ],
  [
    `%expect 0 ${BOTH_KINDS}`,
    [
      "error: shift/reduce conflicts: 1 found, 0 expected",
      "error: reduce/reduce conflicts: 2 found, 0 expected",
      USELESS,
    ],
  ],
  ["%expect 2 %% e: 'n';", ["error: shift/reduce conflicts: 0 found, 2 expected"]],
  [
    `%expect-rr 2 ${BOTH_KINDS}`,
    [
      "other: %expect-rr applies only to GLR parsers",
      "conflicts-sr: 1 shift/reduce conflict",
      "conflicts-rr: 2 reduce/reduce conflicts",
      USELESS,
    ],
  ],
  [`%glr-parser %expect 1 %expect-rr 2 ${BOTH_KINDS}`, []],
  [
    `%glr-parser %expect-rr 2 ${BOTH_KINDS}`,
    ["error: shift/reduce conflicts: 1 found, 0 expected"],
  ],
  [
    "%% e: e '+' e %expect 2 | e '*' e %expect 1 | 'n';",
    [
      "error: shift/reduce conflicts for rule 2: 2 found, 1 expected",
      "conflicts-sr: 4 shift/reduce conflicts",
    ],
  ],
  [
    "%glr-parser %expect-rr 2 %% e: 'n' %expect-rr 2 | 'n' %expect-rr 1 | 'n';",
    ["error: reduce/reduce conflicts for rule 2: 2 found, 1 expected"],
  ],
])("counts as bison does: %s", (text, expected) => {
  expect(summary(text, QUIET)).toEqual(expected);
});

test("explains at the rule, and names each token of the cause once", () => {
  const explained = check(BOTH_KINDS).filter(({ category }) => category === "counterexamples");
  expect(explained.map(({ message, span }) => [message, textOf(span)])).toEqual([
    ["shift/reduce conflict on token '+'", "e '+' e"],
    ["reduce/reduce conflict on tokens $end, '+'", "'n'"],
  ]);
});

test.each([
  ["%expect 1 %% e: e '+' e | 'n';", [], []],
  ["%% e: e '+' e %expect 1 | 'n';", [], []],
  ["%expect 0 %% e: e '+' e | 'n';", ["conflicts-sr"], ["shift/reduce"]],
  [`%expect 1 ${BOTH_KINDS}`, [], ["reduce/reduce"]],
  [BOTH_KINDS, ["conflicts-sr"], ["reduce/reduce"]],
  [BOTH_KINDS, ["conflicts-rr"], ["shift/reduce"]],
  [BOTH_KINDS, ["counterexamples"], []],
])("explains only what is reported: %s without %j", (text, off, kinds) => {
  const explained = check(text, off).filter(({ category }) => category === "counterexamples");
  expect(explained.map(({ message }) => message.split(" ")[0])).toEqual(kinds);
});

test("stops at a hundred explanations, and says how many conflicts are left", () => {
  const rules = Array.from({ length: 130 }, (_, n) => `"t${n}" | "t${n}"`);
  const lines = summary(`%% s: ${rules.join(" | ")};`, ["other"]);
  expect(lines).toHaveLength(102);
  expect(lines.at(-1)).toContain("30 more conflicts not shown");
});

test("counts a precedence as used though its state is then dropped, as bison does", () => {
  const text = "%left 'a' %left '+' %% s: r 'a' | 'a' e; r: %empty %prec 'a'; e: e '+' e | 'n';";
  expect(summary(text, ["other"])).toEqual([]);
});

test("finds useless precedence and associativity as bison does", () => {
  const text = `%left '+' 'z' %left '*' %precedence U V %right '!' %nonassoc Q
    %% e: e '+' e | e '*' 'n' | '-' e %prec U | 'n' 'z' | 'n' %prec V | '!' e;`;
  expect(summary(text, [])).toEqual([
    "precedence: useless precedence and associativity for 'z'",
    "precedence: useless associativity for '*', use %precedence",
    "precedence: useless precedence for V",
    "precedence: useless associativity for '!', use %precedence",
    "precedence: useless precedence and associativity for Q",
  ]);
});
