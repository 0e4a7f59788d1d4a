// Where a grammar uses a token's text only as `Number($1)`, or only as `$1.slice(1, -1)`, that is
// worked out from the buffer as the token is shifted. The stack holds a stand-in for the text, of
// which the action, as it was written, makes the same value.
import { yyuses } from "../features.ts";
import type { YYTable } from "../shared/unpack.ts";
import type { YYCursor } from "./cursor.ts";

/** For each token's symbol: 1 if its text is only read as a number, 2 if only unquoted, or else 0. */
export declare const yystandIns: YYTable;

/** The lookahead's value, or else what serves as well for the one use that is made of it. */
export function yystandInFor(cursor: YYCursor, use: number): unknown {
  const match = cursor.scanner?.match;
  if (use === 0 || !match?.carriesText() || match.keptText !== undefined) return cursor.value();
  if (yyuses.quotedStandIns && use === 2) {
    const { start, position } = match.buffer;
    return {
      inner: position > start ? match.cut(start + 1, position - 1) : "",
      slice: yyinnerText,
    };
  }
  return yyuses.numberStandIns ? (match.decimal(true) ?? match.text()) : match.text();
}

export function yyinnerText(this: { inner: string }): string {
  return this.inner;
}
