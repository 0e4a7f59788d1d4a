import { drawExplanation, explainConflicts } from "@tsbison/lalr";
import { build } from "./support.ts";
import { verify } from "./verify.ts";

function explain(text: string, samples?: Record<string, string>) {
  const automaton = build(text);
  const { grammar } = automaton;
  const sampleText = samples && ((token: number) => samples[grammar.symbols[token].name]);
  return explainConflicts(automaton, { sampleText }).map((explanation) => {
    verify(automaton, explanation);
    return { ...explanation, lines: drawExplanation(grammar, explanation).split("\n") };
  });
}

const MERGED = "%% s: 'a' x 'c' | 'a' y 'd' | 'b' x 'd' | 'b' y 'c'; x: 'e'; y: 'e';";

describe("drawings, as bison's", () => {
  test("one ambiguous sentence", () => {
    expect(explain("%token N %% e: e '+' e | N;")[0].lines).toEqual([
      "Example: e '+' e • '+' e",
      "Shift derivation",
      "  e",
      "  ↳ 1: e '+' e",
      "             ↳ 1: e • '+' e",
      "Reduce derivation",
      "  e",
      "  ↳ 1: e              '+' e",
      "       ↳ 1: e '+' e •",
    ]);
  });

  test("empty rules", () => {
    expect(explain("%% s: o 'q' | p 'q'; o: %empty; p: %empty;")[0].lines).toEqual([
      "Example: • 'q'",
      "First reduce derivation",
      "  s",
      "  ↳ 1: o        'q'",
      "       ↳ 3: ε •",
      "Second reduce derivation",
      "  s",
      "  ↳ 2: p        'q'",
      "       ↳ 4: ε •",
    ]);
  });

  test("two examples with a common prefix", () => {
    expect(explain("%% s: a 'x' 'y' | c 'x'; a: 'a'; c: 'a' 'x' 'w';")[0].lines).toEqual([
      "First example: 'a' • 'x' 'w' 'x' $end",
      "Shift derivation",
      "  $accept",
      "  ↳ 0: s                           $end",
      "       ↳ 2: c                  'x'",
      "            ↳ 4: 'a' • 'x' 'w'",
      "Second example: 'a' • 'x' 'y' $end",
      "Reduce derivation",
      "  $accept",
      "  ↳ 0: s                       $end",
      "       ↳ 1: a          'x' 'y'",
      "            ↳ 3: 'a' •",
    ]);
  });
});

test.each([
  ["%% e: 'n' | 'n';", "'n' •"],
  ["%% s: s | 'n';", "s • $end"],
  ["%% s: %empty | s w | s m; m: %empty | 'w'; w: 'w';", "s • $end"],
  ["%% s: a x | y; a: 'a'; x: 'b' 'c'; y: 'a' z; z: 'b' 'c';", "'a' • 'b' 'c'"],
  ["%start a b %% a: 'x'; b: b b | 'y';", "b b • 'y'"],
])("finds the ambiguity of %s", (text, example) => {
  expect(explain(text).map(({ lines }) => lines[0])).toContain(`Example: ${example}`);
});

test("tells a conflict that merging made from one that needs more lookahead", () => {
  expect(explain(MERGED).map(({ onlyFromMerging }) => onlyFromMerging)).toEqual([true, true]);
  const [real] = explain("%% s: x 'c' 'a' | y 'c' 'b'; x: 'e'; y: 'e';");
  expect(real).toMatchObject({ unifying: false, onlyFromMerging: false, kind: "reduce/reduce" });
});

test("says so when precedence has cut off every way to a conflict", () => {
  const [cutOff] = explain(`%define lr.keep-unreachable-state %left 'a'
    %% s: r 'a' | 'a' x; r: %empty %prec 'a'; x: 'n' | 'n';`);
  expect(cutOff.reachable).toBe(false);
});

describe("source text", () => {
  const grammar = "%token N HIDDEN %% e: e '+' e | '(' e ')' | HIDDEN | error | '-' N;";

  test("takes the shortest sentence whose tokens have text", () => {
    const [{ choices }] = explain(grammar, { N: "1", "'+'": "+", "'-'": "-" });
    expect(choices.map(({ text }) => text)).toEqual(["- 1 + - 1 + - 1", "- 1 + - 1 + - 1"]);
    expect(choices.map(({ groupedText }) => groupedText)).toEqual([
      "- 1 + ⟦- 1 + - 1⟧",
      "⟦- 1 + - 1⟧ + - 1",
    ]);
  });

  test("names a token that has none, and keeps a line break on one line", () => {
    const [{ lines }] = explain(grammar, { "'+'": "\n" });
    expect(lines[1]).toBe("As source text: HIDDEN \\n HIDDEN \\n HIDDEN");
  });
});

describe("grammars that could exhaust time or the stack", () => {
  const chain = (count: number, rhs: (next: string) => string) =>
    Array.from({ length: count }, (_, n) => `n${n}: ${rhs(`n${n + 1}`)};`).join("\n");

  test.each([
    ["an exponential sentence", `%% e: e '+' e | n0; ${chain(60, (n) => `${n} ${n}`)} n60: 'x';`],
    [
      "an exponential nothing",
      `%% s: a n0 'x' | 'a' 'x'; a: 'a'; ${chain(60, (n) => `${n} ${n}`)} n60: ;`,
    ],
    ["a tall tree", `%% ${chain(1000, (n) => n)} n1000: a 'x' 'y' | 'a' 'x'; a: 'a';`],
    ["palindromes", "%% s: 'a' s 'a' | 'b' s 'b' | %empty;"],
  ])("%s", (_, text) => {
    const automaton = build(text);
    const explanations = explainConflicts(automaton, { sampleText: () => "x" });
    expect(explanations.length).toBeGreaterThan(0);
    for (const each of explanations) {
      expect(drawExplanation(automaton.grammar, each).length).toBeLessThan(1e6);
    }
  });
});
