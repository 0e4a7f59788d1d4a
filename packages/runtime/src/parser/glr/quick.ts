// Most splits are over within a few tokens, and merge nothing. Those need no graph and no forest:
// each stack is just the list of its moves, and the survivor's are then made in earnest.
import { YYSYMBOL_YYerror } from "../../shared/tokens.ts";
import { YYSYMBOL_NONE } from "../cursor.ts";
import { YYLocations } from "../locations.ts";
import type { YYParser } from "../parser.ts";
import { YYGO_ON } from "../signals.ts";
import { yyactionRows, yyactions, yygotoOf, yyruleLengths, yyvalueIsRead } from "../tables.ts";
import { yyreduceDeferred } from "./deferred.ts";
import { yyforkAt, yyforks } from "./tables.ts";

/** Past this many moves the split is left to the graph. */
export const YYMOST_QUICK_MOVES = 256;

/** A top is the number of the move that made it, or else `~place` for a place of the ordinary stack. */
export class YYQuickSplit {
  readonly parser: YYParser;
  /** Four numbers for each move: its state, the top that is under that, its action, and the top before. */
  readonly moves: Int32Array = new Int32Array(4 * YYMOST_QUICK_MOVES);
  /** The tops that have yet to act on the token. Later, the survivor's moves. */
  readonly due: Int32Array = new Int32Array(YYMOST_QUICK_MOVES + 1);
  /** The tokens that have been shifted. */
  tokenCount: number = 0;
  readonly symbols: number[] = [];
  readonly values: unknown[] = [];
  readonly locations: YYLocations = new YYLocations();
  isRunning: boolean = false;

  constructor(parser: YYParser) {
    this.parser = parser;
  }

  /** Follows the stacks until one is left, and gives its top; or -1 if the graph must go on. */
  follow(mostMoves: number): number {
    const { moves, due } = this;
    const { cursor, stack } = this.parser;
    const { states } = stack;
    let { symbol } = cursor;
    let end = 0;
    let dueCount = 1;
    due[0] = ~stack.top;
    this.tokenCount = 0;
    this.isRunning = true;
    for (;;) {
      const first = end;
      while (dueCount > 0) {
        const top = due[--dueCount]!;
        const state = top < 0 ? states[~top]! : moves[top]!;
        const row = yyactionRows[state]!;
        let action = row < 0 ? row + 1 : yyactions[row + symbol]!;
        let fork = action === 0 && row >= 0 ? yyforkAt(state, symbol) : 0;
        if (fork !== 0) action = yyforks[fork]!;
        for (; action !== 0; action = fork === 0 ? 0 : yyforks[++fork]!) {
          if (end >= 4 * mostMoves) return -1;
          let below = top;
          let target = action;
          if (action < 0) {
            let length = yyruleLengths[-action]!;
            for (; length > 0 && below >= 0; length--) below = moves[below + 1]!;
            below += length;
            target = yygotoOf(below < 0 ? states[~below]! : moves[below]!, -action);
            for (let other = first; other < end; other += 4) {
              if (moves[other] === target && moves[other + 1] === below) return -1;
            }
            due[dueCount++] = end;
          }
          moves[end++] = target;
          moves[end++] = below;
          moves[end++] = action;
          moves[end++] = top;
        }
      }
      for (let move = first; move < end; move += 4) {
        if (moves[move + 2]! > 0) due[dueCount++] = move;
      }
      // So is the end of the input, if several stacks take it.
      if (dueCount === 0 || (symbol === 0 && dueCount > 1)) return -1;
      this.keepToken(symbol);
      if (dueCount === 1) return due[0]!;
      symbol = cursor.symbol = cursor.take(cursor.source.yylex());
      if (symbol === YYSYMBOL_NONE || symbol === YYSYMBOL_YYerror || !this.isRunning) return -1;
    }
  }

  keepToken(symbol: number): void {
    const { cursor } = this.parser;
    const at = this.tokenCount++;
    if (at === this.symbols.length) this.locations.addPlace();
    this.symbols[at] = symbol;
    this.values[at] = yyvalueIsRead[symbol] ? cursor.value() : undefined;
    cursor.locateInto(this.locations, at);
    cursor.clear();
  }

  /** Makes the moves that have led to a top on the ordinary stack, with their actions. */
  replay(top: number): number {
    const { parser, moves, due } = this;
    const { stack } = parser;
    let count = 0;
    for (; top >= 0; top = moves[top + 3]!) due[count++] = top;
    this.isRunning = false;
    stack.makeRoom(count);
    for (let token = 0; count > 0;) {
      const move = due[--count]!;
      const action = moves[move + 2]!;
      if (action > 0) {
        stack.values[++stack.top] = this.values[token];
        stack.locations.copy(this.locations, token++, stack.top);
      } else {
        const signal = yyreduceDeferred(parser, -action, true);
        if (signal !== YYGO_ON) return signal;
      }
      stack.states[stack.top] = moves[move]!;
    }
    return YYGO_ON;
  }
}
