import { DEAD_STATE, classOf, type Dfa, type GroupProgram } from "@tsbison/lexer-spec";
import { createRandom, type Random } from "../../../../tests/support/random.ts";
import { headLength, walk } from "../../src/automata/walk.ts";
import { build, rules } from "./build.ts";

/** Written in the notation that flex and JavaScript share, so that a RegExp can be the judge. */
function randomPattern(random: Random, depth = 3): string {
  const inner = () => randomPattern(random, depth - 1);
  if (depth === 0) return random.pick(["a", "b", "c", "[ab]", "[^a]", "."]);
  return random.pick([
    inner,
    () => inner() + inner(),
    () => `(${inner()}|${inner()})`,
    () => `(${inner()})${random.pick(["*", "+", "?", "{2}", "{0,2}", "{2,}"])}`,
  ])();
}

const TEXTS = [""];
for (const text of TEXTS) if (text.length < 4) TEXTS.push(...[..."abc\n"].map((c) => text + c));

const SEEDS = Array.from({ length: 60 }, (_, seed) => seed);
const whole = (pattern: string) => new RegExp(`^(?:${pattern})$`);
const stateAfter = (dfa: Dfa, text: string, from = dfa.starts[0].midLine) =>
  walk(dfa, from, text).at(-1)!;

/** Moore's algorithm: slow, and plainly right. */
function distinguishableStates({ accepts, acceptLists, next, alphabet: { classCount } }: Dfa) {
  let labels = Array.from(acceptLists ?? accepts, String);
  for (;;) {
    const before = [...new Set(labels)];
    const ids = labels.map((label) => before.indexOf(label));
    labels = ids.map((id, state) => {
      const row = next.subarray(state * classCount, (state + 1) * classCount);
      return `${id}:${row.map((target) => ids[target])}`;
    });
    if (new Set(labels).size === before.length) return before.length;
  }
}

describe.each(["", "%option reject\n"])("random scanners under %j", (option) => {
  test.each(SEEDS)("seed %i accepts what its patterns match, and is minimal", (seed) => {
    const random = createRandom(seed);
    const patterns = random.times(1, 5, () => randomPattern(random));
    const { dfa } = build(option + rules(...patterns));
    const judges = patterns.map(whole);
    const expected = TEXTS.map((text) =>
      judges.flatMap((judge, index) => (text && judge.test(text) ? [index + 1] : [])),
    );
    const states = TEXTS.map((text) => stateAfter(dfa, text));
    expect(states.map((state) => dfa.accepts[state])).toEqual(expected.map((all) => all[0] ?? 0));
    expect(dfa.acceptLists && states.map((state) => dfa.acceptLists![state])).toEqual(
      option ? expected : undefined,
    );

    expect(distinguishableStates(dfa)).toBe(dfa.stateCount);
    const { classCount } = dfa.alphabet;
    const columns = Array.from({ length: classCount }, (_, id) =>
      dfa.next.filter((_, cell) => cell % classCount === id).join(),
    );
    expect(new Set(columns).size).toBe(classCount);
  });
});

test.each(SEEDS)("seed %i splits trailing context after the longest head that fits", (seed) => {
  const random = createRandom(seed);
  const [head, tail] = [randomPattern(random), randomPattern(random)];
  const { dfa } = build(rules(`${head}/${tail}`));
  const [isHead, isTail] = [whole(head), whole(tail)];
  const texts = TEXTS.slice(1);
  const expected = texts.map((text) =>
    [..." ", ...text].findLastIndex(
      (_, at) => isHead.test(text.slice(0, at)) && isTail.test(text.slice(at)),
    ),
  );
  const found = texts.map((text) =>
    dfa.accepts[stateAfter(dfa, text)] ? headLength(dfa, dfa.splits.get(1)!, [...text]) : -1,
  );
  expect(found).toEqual(expected);
});

test("the dragon book's (a|b)*abb has four states, and the dead one", () => {
  expect(build(rules("(a|b)*abb")).dfa.stateCount).toBe(5);
});

test("a scanner with no rules starts in the dead state", () => {
  expect(build("%%\n").dfa.starts).toEqual([{ midLine: DEAD_STATE, atLineStart: DEAD_STATE }]);
});

test("each condition has its own rules, and ^ rules only at the start of a line", () => {
  const { dfa } = build("%s S\n%x X\n" + rules("^a", "<S,X>[ab]", "[a-c]"));
  const winners = (from: number) => [..."abc"].map((c) => dfa.accepts[stateAfter(dfa, c, from)]);
  expect(
    dfa.starts.map((start) => `${winners(start.midLine)} ${winners(start.atLineStart)}`),
  ).toEqual(["3,3,3 1,3,3", "2,2,3 1,2,3", "2,2,0 2,2,0"]);
});

test("a side of fixed length needs no states to split", () => {
  const { dfa } = build(rules("a+/(bc|de)", "x{3}/y*", "z+$"));
  expect([...dfa.splits.values()]).toEqual([
    { kind: "fixedTail", length: 2 },
    { kind: "fixedHead", length: 3 },
    { kind: "fixedTail", length: 1 },
  ]);
});

test("Unicode properties add classes, not states", () => {
  const { dfa } = build(rules("\\p{L}(\\p{L}|\\p{N})*"));
  expect([dfa.stateCount, dfa.alphabet.classCount]).toEqual([3, 3]);
  expect(["é1", "𝒳中", "1", "😀"].map((text) => dfa.accepts[stateAfter(dfa, text)])).toEqual([
    1, 1, 0, 0,
  ]);
});

describe("group programs", () => {
  /** Backtracking finds the same preferred path as Pike's algorithm. */
  function run(dfa: Dfa, { steps, names }: GroupProgram, text: string) {
    const from = (at: number, index: number, slots: number[]): number[] | undefined => {
      const step = steps[at];
      if (step.kind === "accept") return index === text.length ? slots : undefined;
      if (step.kind === "jump") return from(step.target, index, slots);
      if (step.kind === "mark") return from(at + 1, index, slots.with(step.slot, index));
      if (step.kind === "fork") {
        return from(step.first, index, slots) ?? from(step.second, index, slots);
      }
      const id = index < text.length ? classOf(dfa.alphabet, text.charCodeAt(index)) : -1;
      return step.classes.includes(id) ? from(at + 1, index + 1, slots) : undefined;
    };
    const slots = from(0, 0, Array(2 * names.length).fill(-1))!;
    return names.map((_, at) =>
      slots[2 * at] < 0 ? null : text.slice(slots[2 * at], slots[2 * at + 1]),
    );
  }

  test.each([
    ["(?<n>[0-9]+)(?<unit>px|em)?", "12em", ["12", "em"], ["n"]],
    ["(?<n>[0-9]+)(?<unit>px|em)?", "12", ["12", null], ["n"]],
    ["(?<first>a*)(?<rest>a+)", "aaa", ["aa", "a"], ["first", "rest"]],
    ["((?<item>[ab]),)+/x", "a,b,", ["b"], ["item"]],
    // The DFA does not tell a from b here, but the groups must.
    ["(?<a>a)|(?<b>b)", "b", [null, "b"], []],
  ])("%s on %s", (pattern, text, texts, alwaysSet) => {
    const { dfa } = build(rules(pattern));
    expect(run(dfa, dfa.groups.get(1)!, text)).toEqual(texts);
    expect(dfa.groups.get(1)!.alwaysSet).toEqual(alwaysSet);
  });
});
