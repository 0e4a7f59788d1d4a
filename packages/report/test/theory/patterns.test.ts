import {
  minimalGraph,
  nfaGraph,
  placeGraph,
  subsetsGraph,
  TooLarge,
  type Graph,
} from "@tsbison/report/figures";
import { createRandom, type Random } from "../../../../tests/support/random.ts";
import { caseCount } from "../../../../tests/support/scale.ts";
import { stringsOf } from "./small-grammars.ts";
import { patternsOf } from "./study.ts";

/** In the syntax that flex and JavaScript share. */
function randomPattern(random: Random, depth: number): string {
  if (depth === 0) return random.pick(["a", "b", "c", "[ab]", "[^a]"]);
  const part = () => randomPattern(random, random.between(0, depth - 1));
  return random.pick([
    () => random.times(2, 3, part).join(""),
    () => `(${random.times(2, 3, part).join("|")})`,
    () => `(${part()})${random.pick(["*", "+", "?", "{2}", "{1,2}", "{2,}"])}`,
  ])();
}

/** Runs a drawing by its labels alone. Gives the first accepting vertex that the text reaches. */
function run({ vertices, arrows }: Graph, text: string[]) {
  const closed = (states: number[]) => {
    const all = new Set(states);
    for (const state of all)
      for (const { from, to, label } of arrows) if (from === state && label === "ε") all.add(to);
    return all;
  };
  let states = closed(vertices.filter(({ isStart }) => isStart).map(({ id }) => id));
  for (const character of text) {
    const taken = arrows.filter(
      ({ from, label }) => states.has(from) && new RegExp(label).test(character),
    );
    states = closed(taken.map(({ to }) => to));
  }
  return vertices.find(({ id, isAccepting }) => isAccepting && states.has(id));
}

const seeds = Array.from(
  { length: caseCount({ quick: 25, long: 150 }, "PATTERN_CASES") },
  (_, at) => at + 1,
);
const TEXTS = stringsOf([..."abc"], 4);

test("the NFA, the DFA and the minimal DFA match what the first of the patterns does", () => {
  for (const seed of seeds) {
    const random = createRandom(seed);
    const patterns = random.times(1, 2, () => randomPattern(random, 3));
    const { study, dfa } = patternsOf(...patterns);
    const expressions = patterns.map((pattern) => new RegExp(`^(?:${pattern})$`));
    const expected = TEXTS.map((text) => {
      const rule = expressions.findIndex((expression) => expression.test(text.join("")));
      return rule < 0 ? "no" : (study.ruleName(study.rules[rule].number) ?? "yes");
    });
    for (const graph of [nfaGraph(study), subsetsGraph(study), minimalGraph(study)]) {
      const found = TEXTS.map((text) => run(graph, text)).map((end) =>
        end ? (patterns.length > 1 ? end.remark : "yes") : "no",
      );
      expect([patterns, graph.title, found]).toEqual([patterns, graph.title, expected]);
    }
    // A scanner never accepts the empty text. Otherwise Hopcroft's DFA is the same, and a dead state.
    if (expected[0] === "no")
      expect([patterns, minimalGraph(study).vertices.length]).toEqual([
        patterns,
        dfa.stateCount - 1,
      ]);
  }
});

test("no two states of an NFA are drawn on each other, or outside the picture", () => {
  for (const seed of seeds) {
    const random = createRandom(seed);
    const { study } = patternsOf(...random.times(1, 3, () => randomPattern(random, 3)));
    const { nodes, width, height } = placeGraph(nfaGraph(study));
    const all = [...nodes.values()];
    const misplaced = all.filter(
      ({ id, x, y, width: size }) =>
        Math.min(x, y, width - x, height - y) < size / 2 ||
        all.some((other) => other.id !== id && Math.hypot(other.x - x, other.y - y) < size),
    );
    expect([seed, misplaced]).toEqual([seed, []]);
  }
});

test("trailing context follows an ε that stands for the slash", () => {
  expect(nfaGraph(patternsOf("a/b").study).arrows.map(({ label }) => label)).toEqual([
    "a",
    "ε (/)",
    "b",
  ]);
});

test("what leads only to an empty class is no part of the minimal DFA", () => {
  expect(minimalGraph(patternsOf("a|bc[a]{-}[a]").study).arrows.map(({ label }) => label)).toEqual([
    "a",
  ]);
});

test("a subset construction that grows exponentially is refused", () => {
  expect(() => patternsOf("[ab]*a[ab]{11}").study.table).toThrow(TooLarge);
});
