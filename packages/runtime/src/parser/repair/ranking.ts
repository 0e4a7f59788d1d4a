import { YYSYMBOL_YYEOF } from "../../shared/tokens.ts";
import { YYACCEPTED } from "./stacks.ts";
import type { YYPausing, YYTrials } from "./trials.ts";

/** Repairs are followed as far as this token at most. */
export const YYHORIZON = 250;

/** Where a repair leaves the parse: its stack, or `YYACCEPTED`, and the index of the next token. */
export interface YYRunner {
  readonly stack: number;
  readonly at: number;
}

export interface YYWinners<Runner> {
  readonly runners: Runner[];
  /** The index of the token at which they meet another error, if they were followed that far. */
  readonly stop: number | undefined;
}

/**
 * Those after which the parse goes furthest. They run side by side, and two that come to the same
 * stack are one from there on. So past `leastRead`, no more is read than it takes to tell them apart.
 */
export function* yyfurthest<Runner extends YYRunner>(
  trials: YYTrials,
  runners: Runner[],
  leastRead: number,
  lastStep: number,
): YYPausing<YYWinners<Runner>> {
  const starts = runners.map(({ at }) => at);
  const lastStart = starts.reduce((a, b) => Math.max(a, b));
  let running = new Map<number, Runner[]>();
  const join = (groups: Map<number, Runner[]>, stack: number, group: Runner[]): void => {
    const others = groups.get(stack);
    if (others) for (const runner of group) others.push(runner);
    else groups.set(stack, group);
  };
  const winners = (stop?: number): YYWinners<Runner> => {
    const all: Runner[] = [];
    for (const group of running.values()) for (const runner of group) all.push(runner);
    return { runners: all, stop };
  };
  for (let at = starts.reduce((a, b) => Math.min(a, b)); ; at++) {
    if (at <= lastStart) {
      for (const runner of runners) if (runner.at === at) join(running, runner.stack, [runner]);
    }
    const isOver = running.size === 1 || at >= YYHORIZON || trials.steps > lastStep;
    if (at >= lastStart && at >= leastRead && isOver && !running.has(YYACCEPTED)) return winners();
    const symbol = trials.symbols[at] ?? (yield* trials.read(at));
    if (symbol === YYSYMBOL_YYEOF) return yynearestToEnd(trials, running, at);
    const next = new Map<number, Runner[]>();
    running.forEach((group, stack) => {
      const after = trials.after(stack, symbol);
      if (after >= 0) join(next, after, group);
    });
    if (next.size === 0 && at >= lastStart) return winners(at);
    running = next;
  }
}

/** At the end of the input: those that finish, or else those that leave the least to close. */
export function yynearestToEnd<Runner>(
  trials: YYTrials,
  running: Map<number, Runner[]>,
  at: number,
): YYWinners<Runner> {
  const groups = [...running].map(([stack, group]) => {
    const isDone = stack === YYACCEPTED || trials.after(stack, YYSYMBOL_YYEOF) === YYACCEPTED;
    return { group, distance: isDone ? -1 : trials.stacks.distance(stack) };
  });
  const least = groups.reduce((a, { distance }) => Math.min(a, distance), Infinity);
  const runners = groups.flatMap(({ group, distance }) => (distance === least ? group : []));
  return { runners, stop: least < 0 ? undefined : at };
}
