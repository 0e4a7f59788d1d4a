// The Dragon book's algorithm, keeping all the working that a student would write down.
import { groupBy } from "@tsbison/lalr";
import { reduceAlphabet } from "@tsbison/lexer-spec";
import type { Alphabet, ClassId, RuleNumber } from "@tsbison/lexer-spec";
import { TooLarge } from "../too-large.ts";
import { ruleAcceptedBy, type ThompsonNfa } from "./thompson.ts";

export interface SubsetMove {
  /** move(T, a): the states that the character leads to, before their ε-closure. */
  readonly reached: readonly number[];
  readonly target: number;
}

export interface Subset {
  /** Of the NFA, ascending. */
  readonly states: readonly number[];
  readonly rule?: RuleNumber;
  /** For each of `inputs`; absent where the move is empty. */
  readonly moves: readonly (SubsetMove | undefined)[];
}

export interface SubsetTable {
  readonly alphabet: Alphabet;
  /** The classes of characters that some edge takes. */
  readonly inputs: readonly ClassId[];
  /** In the order in which they are found. The first is the start. */
  readonly subsets: readonly Subset[];
}

const MOST = { subsets: 2_000, work: 10_000_000 };

export function buildSubsets(nfa: ThompsonNfa, highest: number): SubsetTable {
  const sets = [...new Set(nfa.edges.flatMap(({ set }) => (set ? [set] : [])))];
  const reduced = reduceAlphabet(sets, highest, MOST.work) ?? refuse();
  const classesOf = new Map(sets.map((set, at) => [set, reduced.classesOfSet[at]]));
  const inputs = [...new Set(reduced.classesOfSet.flat())].sort((one, other) => one - other);
  const edgesFrom = groupBy(nfa.edges, ({ from }) => from);

  const found: (readonly number[])[] = [];
  const numbers = new Map<string, number>();
  let work = 0;
  const numberOfClosure = (reached: readonly number[]): number => {
    const closure = new Set(reached);
    for (const state of closure) {
      for (const { set, to } of edgesFrom.get(state) ?? []) if (!set) closure.add(to);
    }
    const states = [...closure].sort((one, other) => one - other);
    const key = states.join();
    if (!numbers.has(key)) numbers.set(key, found.push(states) - 1);
    if (found.length > MOST.subsets || (work += states.length) > MOST.work) refuse();
    return numbers.get(key)!;
  };

  const subsets: Subset[] = [];
  numberOfClosure([0]);
  for (const states of found) {
    const steps = states
      .flatMap((state) => edgesFrom.get(state) ?? [])
      .flatMap(({ set, to }) => (set ? classesOf.get(set)!.map((input) => ({ input, to })) : []));
    const stepsOn = groupBy(steps, ({ input }) => input);
    const moves = inputs.map((input) => {
      const reached = stepsOn.get(input)?.map(({ to }) => to);
      return reached && { reached, target: numberOfClosure(reached) };
    });
    subsets.push({ states, moves, rule: ruleAcceptedBy(nfa, states) });
  }
  return { alphabet: reduced.alphabet, inputs, subsets };
}

function refuse(): never {
  const message = "the subset construction is too large to show";
  throw new TooLarge(message, "choose one smaller pattern with --rule");
}
