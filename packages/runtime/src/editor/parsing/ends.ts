// One `]` too many can close the whole text. The error is at the next token, from which the only repair
// is to delete all the rest, and that leaves an editor with no tree. So a token after which nothing can
// follow is held back until it is known that little does; otherwise the repair starts from that token.
import { YYREFUSED, type YYStateStacks } from "../../parser/repair/stacks.ts";
import { yyactionRows, yyrealTokens, yyruleLengths } from "../../parser/tables.ts";
import { YYSYMBOL_YYEOF } from "../../shared/tokens.ts";

/** So many tokens after the end are simply deleted. */
export const YYMOST_AFTER_END = 16;

/** A quick test: the state closes a rule of several symbols, near the bottom of the stack. */
export function yymayEnd(state: number, place: number): boolean {
  const row = yyactionRows[state]!;
  const length = row < -1 ? yyruleLengths[-1 - row]! : 0;
  return length > 1 && place - length <= 4;
}

/** Knows the stacks that take no token but the end of the input. */
export class YYEnds {
  readonly stacks: YYStateStacks;
  readonly known: Map<number, boolean> = new Map();

  constructor(stacks: YYStateStacks) {
    this.stacks = stacks;
  }

  isEnd(stack: number): boolean {
    const isRefused = (symbol: number): boolean =>
      symbol === YYSYMBOL_YYEOF || this.stacks.shift(stack, symbol) === YYREFUSED;
    if (!this.known.has(stack)) this.known.set(stack, yyrealTokens().every(isRefused));
    return this.known.get(stack)!;
  }
}
