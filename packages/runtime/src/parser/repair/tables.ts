import type { YYTable } from "../../shared/unpack.ts";

/** The tokens that a repair may insert, in the order in which a person would think of them. */
export declare const yyinsertable: readonly number[];

/** For each token's symbol, text that the scanner reads as that token, or "". */
export declare const yyspellings: readonly string[];

/** For each token's symbol, one of the styles below. */
export declare const yystyles: YYTable;

/** Punctuation that ends or separates. */
export const YYCLOSER = 0;
export const YYPUNCTUATION = 1;
export const YYKEYWORD = 2;
/** A name, a number or the like, whose text must be made up. */
export const YYMADE_UP = 3;

/** What it costs to insert each token: 1, or far more for one that has no value to give. */
export declare const yyinsertionCosts: YYTable;

/** Text that the scanner skips, or "" if there is none. */
export declare const yyblank: string;

/**
 * Three numbers for each kernel item: how many symbols stand before the dot, the rule, and the cost
 * of the shortest text for what stands after it.
 */
export declare const yycompletions: YYTable;

/** Where each state's items start, and after the last state's where they end. */
export declare const yycompletionStarts: YYTable;
