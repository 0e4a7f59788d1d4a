// What codegen writes for the parser module.
import type { YYParser } from "./parser.ts";
import type { Scanner, Source } from "../scanner/types.ts";
import type { Options as ScannerOptions } from "../scanner/types.ts";
import type { TokenSource } from "./types.ts";

export type Params = object;
/** The type of each start symbol's value, by its name. */
export type Results = Record<string, unknown>;
export type YYFirstStart = string;
export type YYInput = Source | Scanner | TokenSource;
export type YYScannerOptions = Omit<ScannerOptions, "params" | "trace" | "onStep" | "filename">;

/**
 * For each state, where its row starts in `yyactions`. Below zero, the state needs no lookahead,
 * and this is one less than its action.
 */
export declare const yyactionRows: Int32Array;
/** A cell for each token: above zero the state to shift to, below zero a rule, or 0 for an error. */
export declare const yyactions: Int32Array;
export declare const yydefaultActions: Int32Array;
/** For each state, where its row starts in `yygotos`, which has a cell for each nonterminal. */
export declare const yygotoRows: Int32Array;
export declare const yygotos: Int32Array;
export declare const yyfinalStates: readonly number[];
/** The symbol that leads into each state. */
export declare const yyaccessingSymbols: Int32Array;

/** For each rule: its length, its column in `yygotos`, whether it has an action, and its line. */
export declare const yyruleLengths: Int32Array;
export declare const yyruleColumns: Int32Array;
export declare const yyruleActs: Int32Array;
export declare const yyruleLines: Int32Array;

/** The symbol of each token number, as far as a table is worth it. */
export declare const yysymbols: Int32Array;
/** For each token's symbol, whether anything may read its value. */
export declare const yyvalueIsRead: Int32Array;
/** The names of all the symbols, as bison's traces spell them, and as messages and steps do. */
export declare const yytraceNames: readonly string[];
export declare const yystepNames: readonly string[];
/** With several start symbols, the hidden symbol that selects each. */
export declare const yyswitchSymbols: ReadonlyMap<string, number>;

/** Runs `%code instance`, and gives the parser its actions. */
export declare function yysetUpParser(yy: YYParser): void;
/** Calls the `yylex` of a grammar that has its own. */
export declare function yycallOwnLexer(): number | string;
