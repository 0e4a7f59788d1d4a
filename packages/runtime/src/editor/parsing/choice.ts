// A GLR grammar in a document. The machine keeps one stack: at a conflict it looks ahead, with states
// alone, for the action that the parse goes on with. So the log, and its reuse, are as for any grammar.
import { yyuses } from "../../features.ts";
import { yyfallbacks } from "../../parser/fallback.ts";
import { yyeveryShift, YYMOST_IN_SET } from "../../parser/glr/stack-sets.ts";
import { yyruleRanks } from "../../parser/glr/tables.ts";
import { yyactionsOf } from "../../parser/glr/trial.ts";
import type { YYStateStacks } from "../../parser/repair/stacks.ts";
import { YYSYMBOL_YYEOF } from "../../shared/tokens.ts";

/** The symbols after the one that is being taken, from 1. */
export type YYSymbolsAhead = (index: number) => number;

/** Past so many tokens, or more stacks than a set may have, the first action that lives is taken. */
export const YYMOST_LOOKED_AT = 10_000;

/**
 * The action of a conflict whose stacks last longest. Where stacks merge, the higher `%dprec` goes
 * on, or else the action that a deterministic parser would take.
 */
export function yychooseAction(
  stacks: YYStateStacks,
  first: number,
  symbol: number,
  ahead: YYSymbolsAhead,
): number {
  const actions = yyactionsOf(stacks.states[first]!, symbol);
  /** For each stack, the place among `actions` of the one that it has come by. */
  let choices = new Map([[first, -1]]);
  let best = 0;
  for (let index = 0; index < YYMOST_LOOKED_AT && choices.size <= YYMOST_IN_SET; index++) {
    if (index > 0) symbol = ahead(index);
    const ways = new Map<number, [from: number, action: number][]>();
    const note = (from: number, action: number, to: number): void => {
      // A shift may lead to the very stack that the token started from, so it is noted apart.
      const key = action > 0 ? ~to : to;
      ways.set(key, [...(ways.get(key) ?? []), [from, action]]);
    };
    const shifted = yyeveryShift(stacks, choices.keys(), symbol, note);
    if (yyuses.fallbacks && shifted.size === 0 && index > 0) {
      ways.clear();
      for (const each of yyeveryShift(stacks, choices.keys(), yyfallbacks[symbol]!, note)) {
        shifted.add(each);
      }
    }
    if (shifted.size === 0) break;

    // Each stack was found after one that leads to it, so later rounds only let a rival win.
    const known = new Map(choices);
    for (let round = 0, isChanged = true; isChanged && round <= ways.size; round++) {
      isChanged = false;
      for (const [stack, list] of ways) {
        if (choices.has(stack)) continue;
        let [rank, choice] = [-1, 0];
        for (const [from, action] of list) {
          const before = known.get(from);
          if (before === undefined) continue;
          const own = before < 0 ? actions.indexOf(action) : before;
          const ownRank = action < 0 ? yyruleRanks[-action]! : 0;
          if (ownRank > rank || (ownRank === rank && own < choice)) [rank, choice] = [ownRank, own];
        }
        isChanged ||= known.get(stack) !== choice;
        known.set(stack, choice);
      }
    }
    choices = new Map([...shifted].map((stack) => [stack, known.get(~stack)!]));
    best = Math.min(...choices.values());
    if (symbol === YYSYMBOL_YYEOF || best === Math.max(...choices.values())) break;
  }
  return actions[best]!;
}
