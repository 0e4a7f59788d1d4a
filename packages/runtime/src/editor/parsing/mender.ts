import { yyuses } from "../../features.ts";
import { yyinsertion, yysitesOf } from "../../parser/repair/edits.ts";
import { YYRepairSearch, YYSEARCH_STEPS } from "../../parser/repair/search.ts";
import { yyinsertable } from "../../parser/repair/tables.ts";
import { YYDELETE } from "../../parser/repair/trials.ts";
import { YYSYMBOL_YYEOF } from "../../shared/tokens.ts";
import { yycodeOf, YYDELETED, yyindexOf, YYMISSING, YYTOKEN, type YYFault } from "../log.ts";
import type { YYActions } from "./actions.ts";
import { YYMOST_AFTER_END } from "./ends.ts";
import { yyfaultAt } from "./faults.ts";
import type { YYMachine } from "./machine.ts";
import { YYLeafWindow, type YYLeafSource } from "./window.ts";

// Searches run up a debt of steps, which the text after them pays off. So where errors come thick
// each gets little, and yet an error has no bearing on one that is far away.
export const YYSTEPS_PER_CHARACTER = 50;
export const YYFEWEST_STEPS = 200;

/** A keystroke cannot wait long. This is about what repairs of three edits take. */
export function yymostSteps(): number {
  return Math.min(1000 + 20 * yyinsertable.length ** 2, YYSEARCH_STEPS);
}

export interface YYMenderParts extends YYLeafSource {
  readonly machine: YYMachine;
  readonly actions: YYActions | undefined;
}

/** Lets the machine look ahead at the tokens as a repair leaves them. Call the result after each. */
export function yyshowRepaired(
  machine: YYMachine,
  moves: readonly number[],
  window: YYLeafWindow,
): () => void {
  let read = 0;
  const symbols = moves.flatMap((move) => {
    const symbol = move > 0 ? move : window.symbolAt(read++);
    return move === YYDELETE ? [] : symbol;
  });
  let taken = 0;
  machine.ahead = (index) =>
    symbols[taken + index] ?? window.symbolAt(read + taken + index - symbols.length);
  return () => void taken++;
}

/** Finds the repair of a syntax error, reports it, and logs the tokens as it leaves them. */
export class YYMender {
  readonly parts: YYMenderParts;
  faults: YYFault[] = [];
  hasMended: boolean = false;
  /** The offset at which the debt will have been paid. */
  paidAt: number = 0;
  /** Conflicts have left the parser with no way to the end. */
  isStuck: boolean = false;

  constructor(parts: YYMenderParts) {
    this.parts = parts;
  }

  debtAt(offset: number): number {
    return Math.max(this.paidAt - offset, 0);
  }

  /** Gives the leaf at which the parse goes on. */
  mend(refused: number): number {
    const { machine, reader, actions } = this.parts;
    const goBack = actions && refused === reader.leaves.count - 1 ? reader.checkpoint() : undefined;
    const window = new YYLeafWindow(this.parts, refused);
    const { isHeldBack } = machine;
    machine.holdsBackEnd = machine.isHeldBack = false;
    if (isHeldBack && window.endsWithin(YYMOST_AFTER_END + 1)) {
      const { leaves } = reader;
      machine.isWholeStackRead = true;
      machine.take(window.symbolAt(0), YYTOKEN, leaves.lengthOf(refused));
      actions?.follow(refused);
      return refused + 1;
    }
    const offset = reader.leaves.ends[refused]!;
    const debt = this.debtAt(offset);
    const budget = Math.max(yymostSteps() - debt * YYSTEPS_PER_CHARACTER, YYFEWEST_STEPS);
    const search = yyuses.forks
      ? new YYRepairSearch(...machine.asSet(), window, budget)
      : new YYRepairSearch(machine.stacks, machine.wholeStack(), window, budget);
    const ways = search.run()!;
    const owed = debt + Math.floor(search.steps / YYSTEPS_PER_CHARACTER);
    this.paidAt = offset + Math.min(owed, Math.floor(yymostSteps() / YYSTEPS_PER_CHARACTER));
    this.hasMended = true;
    const fault = yyfaultAt(machine, window, ways, isHeldBack);
    if (fault) this.faults.push(fault);

    // The trivia before the refused token is logged again, since what is missing may go before it.
    machine.log.unwriteLeaves(refused - window.before - 1);
    this.isStuck = ways.length === 0;
    const moves = ways[0] ?? this.deletingAll(window);
    if (!goBack) return this.make(moves, window);
    // The search has read ahead of actions that may steer the scanner. Only the repair's own tokens stay.
    goBack();
    const again = new YYLeafWindow(this.parts, refused);
    again.written(moves.filter((move) => move < 0).length);
    return this.make(moves, again);
  }

  deletingAll(window: YYLeafWindow): number[] {
    const moves: number[] = [];
    while (window.symbolAt(moves.length) !== YYSYMBOL_YYEOF) moves.push(YYDELETE);
    return moves;
  }

  make(moves: readonly number[], window: YYLeafWindow): number {
    const { machine, reader, actions } = this.parts;
    const { leaves } = reader;
    let next = window.before + 1;
    // @when forks
    const passOne = yyshowRepaired(machine, moves, window);
    const logUpTo = (end: number, isDeleting: boolean): void => {
      for (; next < end; next++) {
        const [code, length] = [leaves.codes[next]!, leaves.lengthOf(next)];
        if (!leaves.isToken(next)) machine.log.writeWith(code, length);
        else if (isDeleting) machine.log.writeWith(yycodeOf(yyindexOf(code), YYDELETED), length);
        else {
          machine.take(yyindexOf(code), YYTOKEN, length);
          if (yyuses.forks) passOne();
          actions?.follow(next);
        }
      }
    };
    for (const { from, to, inserted } of yysitesOf(moves)) {
      if (from > 0) logUpTo(window.leafAt(from - 1) + 1, false);
      if (to > from) logUpTo(window.leafAt(to - 1) + 1, true);
      else {
        // A missing token stands where its fix would write it.
        const tokens = window.written(to + 1);
        const right = tokens[to]!;
        const { start } = yyinsertion(tokens[to - 1] ?? window.passed(), inserted, right);
        if (start === right.start) logUpTo(window.leafAt(to), false);
      }
      for (const symbol of inserted) {
        machine.take(symbol, YYMISSING, 0);
        if (yyuses.forks) passOne();
        actions?.insert(symbol, leaves.ends[next - 1]!);
      }
    }
    return next;
  }
}
