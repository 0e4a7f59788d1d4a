import { Diagnostics, textOf } from "@tsbison/core";
import { readGrammar } from "@tsbison/grammar";

function warningsOf(category: string, rules: string) {
  const diagnostics = new Diagnostics((name) => name === category);
  const file = { name: "g.y", text: `%%\n${rules}` };
  expect(readGrammar(file, { actions: true }, diagnostics)).toBeDefined();
  return diagnostics.list;
}

describe("cycles", () => {
  const cycles = (rules: string) =>
    warningsOf("cycle", rules).map(({ message, span }) => `${textOf(span)} | ${message}`);

  test.each([
    ["a: a | 'x';", "a | a derives itself: a -> a"],
    ["a: b | 'x'; b: c; c: a | b;", "b | a derives itself: a -> b -> c -> a"],
    ["a: {} a | 'x';", "{} a | a derives itself: a -> a"],
    ["l: l i | ; i: 'x' | ;", "l i | l derives itself, because i can be empty: l -> l"],
    ["l: i l | i; i: 'x' | o; o: ;", "i l | l derives itself, because i can be empty: l -> l"],
    ["l: l l | 'x' | ;", "l l | l derives itself, because l can be empty: l -> l"],
    ["a: b | 'x'; b: o a; o: ;", "o a | a derives itself, because o can be empty: a -> b -> a"],
  ])("%s", (rules, expected) => {
    expect(cycles(rules)).toEqual([expected]);
  });

  test("separate cycles are each named", () => {
    expect(cycles("a: a | b | c; b: b | 'x'; c: c | 'y';")).toHaveLength(3);
  });

  test("the empty rule is pointed at", () => {
    const [{ notes }] = warningsOf("cycle", "l: l i | 'y'; i: 'x' | %empty;");
    expect(notes?.map(({ span }) => textOf(span!))).toEqual(["%empty"]);
  });

  test.each([
    "l: l i | ; i: 'x';",
    "l: l ',' i | i; i: 'x' | ;",
    "a: b | c; b: d; c: d; d: ;",
    "a: 'x'; unused: unused | 'y';",
  ])("none in %s", (rules) => {
    expect(cycles(rules)).toEqual([]);
  });

  test("a very long one is cut short", () => {
    const chain = Array.from({ length: 20_000 }, (_, at) => `n${at}: n${at + 1};`).join("\n");
    expect(cycles(`${chain} n20000: n0 | 'x';`)).toEqual([
      "n1 | n0 derives itself: n0 -> n1 -> n2 -> n3 -> n4 -> n5 -> ... -> n0",
    ]);
  });
});

describe("recovery loops", () => {
  const loops = (alternative: string) =>
    warningsOf("recovery-loop", `s: o 'x' | ${alternative}; o: ';' | ;`).map(({ span }) =>
      textOf(span),
    );

  test.each([
    "error { yyerrok; }",
    "s error { yyerrok(); }",
    "error o { log('yyclearin'); yyerrok; }",
    "'(' error { yyerrok; } ')'",
  ])("%s", (alternative) => {
    expect(loops(alternative)).toEqual(["yyerrok"]);
  });

  test.each([
    "error ';' { yyerrok; }",
    "error { yyerrok; yyclearin; }",
    "error { /* yyerrok */ }",
    "'(' error { yyerrok; }",
    "error { if (yychar === 59) yyerrok; }",
  ])("none in %s", (alternative) => {
    expect(loops(alternative)).toEqual([]);
  });
});
