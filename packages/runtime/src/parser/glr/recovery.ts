// Bison's GLR parsers recover as its others do, but for this: when the tokens after `error` do not
// fit either, they are skipped where the parser stands, and `error` is not shifted again for each.
import { yyuses } from "../../features.ts";
import { yystretch } from "../../shared/location.ts";
import { YYSYMBOL_YYEOF } from "../../shared/tokens.ts";
import { YYSYMBOL_NONE } from "../cursor.ts";
import { yyreadAs } from "../fallback.ts";
import type { YYParser } from "../parser.ts";
import { YYDONE_ABORT, YYGO_ON, YYNEED_TOKEN } from "../signals.ts";
import { yyactionOf, yyactionRows } from "../tables.ts";

/** Discards the lookahead, and then each token for which the top state has no action. */
export function yyskipTokens(parser: YYParser): number {
  const { cursor, stack, recovery } = parser;
  const state = stack.states[stack.top]!;
  for (;;) {
    if (cursor.symbol === YYSYMBOL_YYEOF) return YYDONE_ABORT;
    if (cursor.symbol !== YYSYMBOL_NONE) {
      if (yyuses.locations) {
        stack.locations.write(yystretch(stack.locationAt(stack.top), cursor.location()), stack.top);
      }
      if (yyuses.parserTrace) {
        parser.tracer.dropped("discard", cursor.symbol);
        parser.tracer.sayLookahead("Error: discarding", cursor.symbol);
      }
      recovery.discardLookahead();
    }
    if (yyuses.parserTrace) parser.tracer.reading();
    cursor.symbol = cursor.take(cursor.source.yylex());
    if (yyuses.parserTrace) parser.tracer.read(cursor.symbol);
    if (cursor.symbol === YYSYMBOL_NONE) return YYNEED_TOKEN;
    if (yyuses.parserTrace) parser.tracer.consult(cursor.symbol);
    stack.startTrail();
    if (yyuses.lac) cursor.isChecked = false;
    if (yyuses.fallbacks) cursor.symbol = yyreadAs(parser, cursor.symbol, stack.top);
    if (yyactionRows[state]! < 0 || yyactionOf(state, cursor.symbol) !== 0) break;
  }
  recovery.isSkipping = false;
  if (yyuses.parserTrace) parser.tracer.enter(stack.top);
  return YYGO_ON;
}
