// What a document says of a syntax error. The words are those of `parse.recovery repair`.
import { yyuses } from "../../features.ts";
import { yyabridge } from "../../parser/descriptions.ts";
import { yyeveryShift, type YYStackSets } from "../../parser/glr/stack-sets.ts";
import { yyexplain, yynameOf, yysentence } from "../../parser/messages.ts";
import {
  yymissingMessage,
  yymissingUnlessDescribed,
  yyrepairOf,
} from "../../parser/repair/edits.ts";
import { YYACCEPTED, YYREFUSED } from "../../parser/repair/stacks.ts";
import { yyrealTokens } from "../../parser/tables.ts";
import { yyquote } from "../../shared/problem.ts";
import { YYSYMBOL_YYEOF, YYSYMBOL_YYUNDEF, yysymbolNames } from "../../shared/tokens.ts";
import { yytranslateMessage } from "../../shared/translation.ts";
import type { YYFault } from "../log.ts";
import type { YYMachine } from "./machine.ts";
import type { YYLeafWindow } from "./window.ts";

/** The symbols that could be read next, each as itself. */
export function yyexpectedBy(machine: YYMachine): number[] {
  if (yyuses.forks) return yyexpectedInSet(...machine.asSet());
  const { stacks } = machine;
  const stack = machine.wholeStack();
  return yyrealTokens().filter((symbol) =>
    symbol === YYSYMBOL_YYEOF
      ? stacks.after(stack, symbol) === YYACCEPTED
      : stacks.shift(stack, symbol) !== YYREFUSED,
  );
}

export function yyexpectedInSet(sets: YYStackSets, set: number): number[] {
  return yyrealTokens().filter(
    (symbol) => yyeveryShift(sets.single, sets.members[set] ?? [], symbol).size > 0,
  );
}

/** Undefined where the scanner has reported the token itself: the repairs go with its fault. */
export function yyfaultAt(
  machine: YYMachine,
  window: YYLeafWindow,
  ways: readonly number[][],
  isHeldBack: boolean,
): YYFault | undefined {
  const { leaves } = window.source.reader;
  const passedOver = (moves: number[]): number => moves.filter((move) => move < 0).length;
  const tokens = window.written(Math.max(0, ...ways.map(passedOver)) + 1);
  const passed = window.passed();
  const repairs = ways.map((moves) => yyrepairOf(moves, tokens, passed));
  if (isHeldBack) {
    const { symbol, text, start, end } = window.written(2)[1]!;
    const message = yysyntaxMessage(machine, symbol, [YYSYMBOL_YYEOF], text);
    const [unexpected, ...expected] = [yysymbolNames[symbol]!, yysymbolNames[YYSYMBOL_YYEOF]!];
    return { message, start, end, unexpected, expected, repairs };
  }
  const { symbol, text, start, end } = tokens[0]!;
  const isUnmatched = leaves.unmatched.has(window.seen[0]!);
  if (symbol === YYSYMBOL_YYUNDEF && !isUnmatched) {
    const own = leaves.faultOf(window.seen[0]!, window.before);
    if (own) return void (own.repairs = repairs);
  }
  const symbols = yyexpectedBy(machine);
  const expected = symbols.map((each) => yysymbolNames[each]!);
  const unexpected = yysymbolNames[symbol]!;
  if (!yyuses.simpleMessages && !yyuses.bisonMessages && ways[0]) {
    const message = yyuses.descriptions
      ? yymissingUnlessDescribed(ways[0], yyabridge(symbols, machine.states, machine.top))
      : yymissingMessage(ways[0]);
    const place = passed && (repairs[0]!.edits[0]?.start ?? start) < start ? passed.end : start;
    if (message) return { message, start: place, end: place, unexpected, expected, repairs };
  }
  const message = isUnmatched
    ? `unexpected character ${yyquote(text)}`
    : yysyntaxMessage(machine, symbol, symbols, text);
  return { message, start, end, unexpected, expected, repairs };
}

export function yysyntaxMessage(
  machine: YYMachine,
  symbol: number,
  expected: number[],
  text: string,
): string {
  if (yyuses.simpleMessages) {
    return yyuses.translatedMessages ? yytranslateMessage("syntax error") : "syntax error";
  }
  if (yyuses.descriptions) expected = yyabridge(expected, machine.states, machine.top);
  if (yyuses.bisonMessages) {
    return yysentence([symbol, ...(expected.length > 4 ? [] : expected)].map(yynameOf), " or ");
  }
  return yyexplain(symbol, expected, text);
}
