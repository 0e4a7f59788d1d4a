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
  const codesOf = Array.from({ length: yyclassCount }, (): number[] => []);
  [...yyasciiClasses, 0, ...yycodedClasses].forEach((each, code) => codesOf[each]!.push(code));
  const size = (stateCount + 1) * width;
  const rows = size > 0xffff ? new Int32Array(size) : new Uint16Array(size);
  for (let state = 1, row = width; state < stateCount; state++, row += width) {
    // This runs cold, at each start, and a row is most often much like the one above.
    rows.copyWithin(row, row - width, row);
    for (let each = 0, at = state * yyclassCount; each < yyclassCount; each++, at++) {
      if (dfa[at] === dfa[at - yyclassCount]) continue;
      const codes = codesOf[each]!;
      for (let index = 0; index < codes.length; index++)
        rows[row + codes[index]!] = width * dfa[at]!;
    }
    rows[row + YYSTOP] = stateCount * width;
    rows[row + width - 1] = yyaccepts[state]!;
  }
  return rows;
}
