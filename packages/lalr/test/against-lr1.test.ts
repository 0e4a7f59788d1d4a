// Holds the fast constructions to the slow one of the textbooks, which needs no bison.
import type { Grammar } from "@tsbison/grammar";
import { itemLookaheads, type Automaton } from "@tsbison/lalr";
import { printGrammar, randomGrammar } from "../../../tests/differential/random-grammar.ts";
import { createRandom } from "../../../tests/support/random.ts";
import { automatonOf } from "./automaton-of.ts";

type Lr1Item = readonly [rule: number, dot: number, lookahead: number];
const NONE = -1;

function closureFor({ rules, symbols, tokenCount }: Grammar) {
  const first = symbols.map(({ id }) => new Set<number>(id < tokenCount ? [id] : []));
  const firstOf = (sequence: readonly number[], after: number): number[] => {
    if (sequence.length === 0) return [after];
    const tokens = [...first[sequence[0]]];
    return tokens.flatMap((token) => (token === NONE ? firstOf(sequence.slice(1), after) : token));
  };
  const size = () => first.reduce((total, set) => total + set.size, 0);
  for (let before = -1; before < size();) {
    before = size();
    for (const { lhs, rhs } of rules) for (const token of firstOf(rhs, NONE)) first[lhs].add(token);
  }
  return (kernel: Lr1Item[]) => {
    const items = new Map(kernel.map((item) => [String(item), item]));
    for (const [rule, dot, lookahead] of items.values()) {
      const { rhs } = rules[rule];
      for (const { id } of rules.filter(({ lhs }) => lhs === rhs[dot])) {
        for (const token of firstOf(rhs.slice(dot + 1), lookahead)) {
          items.set(String([id, 0, token]), [id, 0, token]);
        }
      }
    }
    return [...items.values()];
  };
}

/** Walks the LR(1) states beside ours. Gives each of ours the items of those that it stands for. */
function lr1ItemsByState({ grammar, states }: Automaton) {
  const close = closureFor(grammar);
  const itemsOf = states.map(() => new Set<string>());
  const kernels = new Set<string>();
  const pending = new Map<string, [number, Lr1Item[]]>([["", [0, [[0, 0, NONE]]]]]);
  for (const [state, kernel] of pending.values()) {
    const items = close(kernel);
    kernels.add(kernel.join(" "));
    for (const item of items) if (item[2] !== NONE) itemsOf[state].add(String(item));
    for (const { symbol, target } of states[state].transitions) {
      const moved = items
        .filter(([rule, dot]) => grammar.rules[rule].rhs[dot] === symbol)
        .map(([rule, dot, lookahead]): Lr1Item => [rule, dot + 1, lookahead])
        .sort();
      pending.set(`${target}: ${moved.join(" ")}`, [target, moved]);
    }
  }
  return { itemsOf, lr1StateCount: kernels.size };
}

const seeds = Array.from({ length: 25 }, (_, index) => index + 1);

test.each(seeds)("lookaheads are those of the LR(1) states merged: grammar %i", (seed) => {
  const text = printGrammar({ ...randomGrammar(createRandom(seed)), precedence: [] });
  for (const type of ["lalr", "ielr", "canonical-lr"]) {
    const automaton = automatonOf(text, { "lr.type": type, "lr.keep-unreachable-state": "true" });
    const { itemsOf, lr1StateCount } = lr1ItemsByState(automaton);
    const itemsIn = itemLookaheads(automaton);
    if (type === "canonical-lr") expect(automaton.states).toHaveLength(lr1StateCount);
    const actual = automaton.states.map(({ id }) =>
      itemsIn(id).flatMap(({ rule, dot, lookaheads }) =>
        lookaheads.map((t) => `${rule},${dot},${t}`),
      ),
    );
    expect(actual.map((items) => items.sort())).toEqual(itemsOf.map((items) => [...items].sort()));

    const reductions = automaton.states.flatMap(({ id, reductions }) =>
      reductions.filter(({ lookaheads }) => lookaheads).map((each) => ({ id, ...each })),
    );
    for (const { id, rule, lookaheads } of reductions) {
      const end = automaton.grammar.rules[rule].rhs.length;
      const item = itemsIn(id).find((item) => item.rule === rule && item.dot === end);
      expect(lookaheads).toEqual(item?.lookaheads);
    }
  }
});
