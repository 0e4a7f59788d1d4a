import type { YYTable } from "../shared/unpack.ts";

/** The DFA: a row for each state, with its next state for each class of characters. 0 is dead. */
export declare const yydfa: YYTable;

export declare const yyclassCount: number;

/** The rule that each state accepts, or 0. */
export declare const yyaccepts: YYTable;

/** The class of each ASCII character. */
export declare const yyasciiClasses: YYTable;

/** The other characters, in ranges. */
export declare const yyrangeStarts: YYTable;

/** The class of each range. */
export declare const yyrangeClasses: YYTable;

/** The class of every other character. */
export declare const yywideClass: number;

/** The state at which a match starts. */
export declare const yyonlyEntry: number;

/** Each start condition's first state, in mid-line and at the start of a line. */
export declare const yyentries: YYTable;

/** All the rules that each state accepts. */
export declare const yyacceptLists: readonly (readonly number[])[];

/** For `r/s`: the length of `r`, or minus the length of `s`, or the DFA's entries for the two. */
export declare const yysplits: Readonly<Record<number, number | readonly [number, number]>>;

/** The rule for a character that no other rule matches. */
export declare const yydefaultRule: number;

/** The action that ends the scan. */
export declare const yyterminateRule: number;

/** Each start condition's action at the end of the input. */
export declare const yyendRules: YYTable;

/** The shortcut of a rule whose action has to be run. */
export const YYRUN = 0;
/** The shortcut of an empty action. */
export const YYSKIP = -1;
/** The shortcut of an action that is `ECHO` alone. */
export const YYECHO = -2;
/** The shortcut of an action that only returns its text, where that is one character. */
export const YYCHARACTER = -3;

/** For each rule, what does the work of its action: the token that it returns, or a shortcut. */
export declare const yyshortcuts: YYTable;

/** The line of each rule. */
export declare const yyruleLines: YYTable;

export declare const yyfileName: string;
