import { yyaccepts, yyasciiClasses, yyclassCount, yydfa } from "../tables.ts";
import { yycodedClasses, YYSTOP } from "./codes.ts";

/** A row of `yyspreadDfa` has a cell for each code, and then the rule that the state accepts. */
export const yyspreadWidth: number = YYSTOP + yycodedClasses.length + 2;

/**
 * The DFA with a column for each code, as `flex -Cf` has it. A state is the index at which its row
 * starts, so one step is one look-up. `YYSTOP` leads to a last state, which accepts nothing.
 */
export const yyspreadDfa: Uint16Array | Int32Array = yyspread();

export function yyspread(): Uint16Array | Int32Array {
  const [dfa, width, stateCount] = [yydfa, yyspreadWidth, yyaccepts.length];
  const classes = [...yyasciiClasses, 0, ...yycodedClasses];
  const size = (stateCount + 1) * width;
  const rows = size > 0xffff ? new Int32Array(size) : new Uint16Array(size);
  for (let state = 1, row = width; state < stateCount; state++, row += width) {
    const from = state * yyclassCount;
    for (let code = 0; code < width - 1; code++)
      rows[row + code] = width * dfa[from + classes[code]!]!;
    rows[row + YYSTOP] = stateCount * width;
    rows[row + width - 1] = yyaccepts[state]!;
  }
  return rows;
}
