// `%nterm expr "an expression"`: a message names the nonterminal in place of the tokens that start one.
import { yyactionOf, yygotoOf, yyruleLengths } from "./tables.ts";

export interface YYDescription {
  readonly symbol: number;
  readonly text: string;
  readonly first: readonly number[];
  /** It can start where the stack ends in one of these runs of states. */
  readonly places: readonly (readonly number[])[];
}

export declare const yydescriptions: readonly YYDescription[];

/** Past so many reductions a token is listed as itself, lest each error search a deep stack. */
export const YYMOST_REDUCTIONS = 1000;

/** The symbols for a message: nonterminals, then the `expected` tokens that start none of them. */
export function yyabridge(expected: number[], states: ArrayLike<number>, top: number): number[] {
  const possible = yydescriptions.filter(({ first }) =>
    first.every((token) => expected.includes(token)),
  );
  const named = expected.flatMap((token) => {
    const candidates = possible.filter(({ first }) => first.includes(token));
    return candidates.length > 0 ? yyfirstOnTheWay(candidates, token, states, top) : [];
  });
  // Several nonterminals may have one description.
  const byText = new Map(
    possible.filter((each) => named.includes(each)).map(({ text, symbol }) => [text, symbol]),
  );
  const others = expected.filter((token) => !named.some(({ first }) => first.includes(token)));
  return [...byText.values(), ...others];
}

/** Follows the reductions that a token would cause, to the first place where a candidate starts. */
export function yyfirstOnTheWay(
  candidates: YYDescription[],
  token: number,
  states: ArrayLike<number>,
  top: number,
): YYDescription[] {
  const pushed: number[] = [];
  const below = (depth: number): number =>
    pushed[pushed.length - 1 - depth] ?? states[top + pushed.length - depth]!;
  const first = top;
  // Above its first state a run stands for no text, which a state reduced from the stack's may.
  const isHere = (run: readonly number[]): boolean =>
    (top === first || run.length <= pushed.length) &&
    run.every((state, at) => state === below(run.length - 1 - at));
  for (let budget = YYMOST_REDUCTIONS; budget > 0; budget--) {
    // The longest run starts lowest on the stack, and so is of the largest nonterminal.
    const depths = candidates.map(({ places }) =>
      Math.max(0, ...places.filter(isHere).map((run) => run.length)),
    );
    const deepest = Math.max(...depths);
    if (deepest > 0) return candidates.filter((_, at) => depths[at] === deepest);
    const rule = -yyactionOf(below(0), token);
    if (rule <= 0) break;
    const kept = pushed.length - yyruleLengths[rule]!;
    pushed.length = Math.max(kept, 0);
    top += Math.min(kept, 0);
    pushed.push(yygotoOf(below(0), rule));
  }
  return [];
}
