// What bison tells the user's code about the grammar's symbols, under bison's names.
import { yyuses } from "../features.ts";
import type { Location } from "./location.ts";
import type { Problem } from "./problem.ts";
import { yysymbolOf, yytokenOf } from "./tokens.ts";
import { yytranslateName } from "./translation.ts";

export type yysymbol_kind_t = number;
export type yytoken_kind_t = number;
export type yypcontext_t = Problem;

export declare const YYNTOKENS: number;
export declare const YYNNTS: number;
export declare const YYNRULES: number;
export declare const YYNSTATES: number;
export declare const YYMAXUTOK: number;
export declare const YYDEBUG: number;

/** Each symbol's name, with the quotes of an alias. */
export declare const yytname: readonly string[];

/** The name of each symbol in bison's trace. */
export declare const yytraceNames: readonly string[];

const YYSYMBOL_YYEMPTY = -2;

export function YYTRANSLATE(token: number | string): number {
  return yysymbolOf(yytokenOf(token)!);
}

export function yysymbol_name(symbol: number): string {
  const name = yytraceNames[symbol] ?? "";
  return yyuses.translatedAliases ? yytranslateName(symbol, name) : name;
}

/** A problem has only the names of its symbols, and two symbols may have one name. */
export const yycontexts: WeakMap<Problem, [found: number, expected: number[]]> = new WeakMap();

export function yypcontext_token(context: Problem): number {
  const found = yycontexts.get(context)?.[0] ?? YYSYMBOL_YYEMPTY;
  return found < 0 ? YYSYMBOL_YYEMPTY : found;
}

export function yypcontext_location(context: Problem): Location {
  return context.location;
}

/** Gives how many symbols it has stored, or 0 if they do not fit. With no array it only counts. */
export function yypcontext_expected_tokens(
  context: Problem,
  into: { [index: number]: number } | null = null,
  room: number = Infinity,
): number {
  const expected = yycontexts.get(context)?.[1] ?? [];
  if (!into) return expected.length;
  const stored = expected.length > 0 ? expected : [YYSYMBOL_YYEMPTY];
  Object.assign(into, stored.slice(0, room));
  return expected.length > room ? 0 : expected.length;
}
