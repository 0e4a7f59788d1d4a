import { yyuses } from "../../features.ts";
import { yyactAndCatch } from "../lr/loop.ts";
import type { YYParser } from "../parser.ts";
import { YYGO_ON } from "../signals.ts";
import { yyruleActs, yyruleLengths } from "../tables.ts";

/** Reduces the top of the ordinary stack, but for its state. An action's signal leaves it popped. */
export function yyreduceDeferred(parser: YYParser, rule: number, runsAction: boolean): number {
  const { stack } = parser;
  const last = stack.top;
  const at = last + 1 - yyruleLengths[rule]!;
  if (at < stack.floor) stack.floor = at;
  if (at > last) {
    stack.makeRoom(1);
    stack.values[at] = undefined;
    stack.locations.writeEmpty(at);
  }
  if (runsAction && yyruleActs[rule]) {
    if (yyuses.ruleErrors) {
      parser.reporter.actingFirst = at;
      parser.reporter.actingLast = Math.max(last, at);
    }
    const signal = yyuses.parserJumps
      ? yyactAndCatch(parser, rule, at)
      : parser.act(rule, stack.values, at);
    if (yyuses.ruleErrors) parser.reporter.actingFirst = -1;
    if (signal !== undefined) {
      stack.top = at - 1;
      return signal;
    }
  }
  if (at < last) stack.locations.stretch(at, last);
  stack.top = at;
  return YYGO_ON;
}
