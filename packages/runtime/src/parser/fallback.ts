// `%fallback`: a keyword is read as a name wherever it could not be shifted itself and a name could.
import { yyuses } from "../features.ts";
import type { YYTable } from "../shared/unpack.ts";
import type { YYPrediction } from "./prediction.ts";
import type { YYRecoveryParts } from "./recovery.ts";
import { yyactionOf } from "./tables.ts";

/** For each token's symbol, the one that `%fallback` may read it as, or else itself. */
export declare const yyfallbacks: YYTable;

/**
 * What to read the lookahead as, over the states up to `top`. While a keyword and its name call for
 * the same reductions there is no need to ask: those bring both to the same place.
 */
export function yyreadAs(
  parser: YYRecoveryParts & { prediction: YYPrediction },
  symbol: number,
  top: number,
): number {
  const { stack, cursor, prediction } = parser;
  const name = yyfallbacks[symbol]!;
  if (name === symbol || cursor.keyword === symbol) return symbol;
  // A reduction in the table proves nothing, as it may be a default or come of merged lookaheads.
  const state = stack.states[top]!;
  if (yyactionOf(state, symbol) !== 0 && prediction.wouldShift(symbol, top)) return symbol;
  // Also where neither fits, lest a default reduction lead on to a place where the name does.
  cursor.keyword = symbol;
  if (yyactionOf(state, name) <= 0 && !prediction.wouldShift(name, top)) return symbol;
  if (yyuses.parserTrace) parser.tracer.fellBack(symbol, name);
  return name;
}
