// A deferred action sees `yychar`, `yylval` and `yylloc` as they were when its rule was reduced.
import { yyuses } from "../../features.ts";
import type { Location } from "../../shared/location.ts";
import type { YYCursor } from "../cursor.ts";

export interface YYLookahead {
  readonly symbol: number;
  readonly token: number;
  readonly yylval: unknown;
  readonly yylloc: Location;
}

export function yysaveLookahead(cursor: YYCursor): YYLookahead {
  const { symbol, token } = cursor;
  const { yylval } = cursor.source;
  // A scanner fills in the same `%union` for every token.
  const value = yyuses.union ? yycopyOfUnion(yylval) : yylval;
  return { symbol, token, yylval: value, yylloc: cursor.location() };
}

export function yycopyOfUnion(value: unknown): unknown {
  const isPlain = Object.getPrototypeOf(value ?? 0) === Object.prototype;
  return isPlain ? { ...(value as object) } : value;
}

export function yyrestoreLookahead(cursor: YYCursor, saved: YYLookahead): void {
  cursor.symbol = saved.symbol;
  cursor.token = saved.token;
  cursor.source.yylval = saved.yylval;
  cursor.source.yylloc = saved.yylloc;
}
