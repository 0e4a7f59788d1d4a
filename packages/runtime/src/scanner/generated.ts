// What codegen writes for the scanner module.
import type { YYGroupProgram } from "./groups.ts";
import type { YYScanner } from "./scanner.ts";

export type Params = object;
export type YYExtra = unknown;

/**
 * The DFA, a row for each state: the rule that it accepts, then its next state for each class of
 * characters. A state is named by the index at which its row starts, and state 0 is dead.
 */
export declare const yydfa: Int32Array;
export declare const yyrowWidth: number;
/** The column of each character below 128, and of each range of the others. */
export declare const yyasciiColumns: Int32Array;
export declare const yyrangeStarts: Int32Array;
export declare const yyrangeColumns: Int32Array;
/** The column of all the others, where they have one. */
export declare const yywideColumn: number;
/** For each condition, its first state in mid-line and at the start of a line. */
export declare const yyentries: Int32Array;
export declare const yyonlyEntry: number;
/** For REJECT, all the rules that each row accepts. */
export declare const yyacceptLists: readonly (readonly number[])[];
/** For `r/s`: the length of `r`, or minus the length of `s`, or the DFA's entries for the two. */
export declare const yysplits: Readonly<Record<number, number | readonly [number, number]>>;
export declare const yygroupPrograms: Readonly<Record<number, YYGroupProgram>>;

export declare const yydefaultRule: number;
/** The action of each condition at the end of the input, and that of `yyterminate()`. */
export declare const yyendRules: Int32Array;
export declare const yyterminateRule: number;
/** For each rule whose action only returns a token, that token; or see `YYSKIP`. Else 0. */
export declare const yyshortcuts: Int32Array;
export declare const yyruleLines: Int32Array;

/** Runs `%code instance`, and gives the scanner its actions. */
export declare function yysetUpScanner(yy: YYScanner): void;
