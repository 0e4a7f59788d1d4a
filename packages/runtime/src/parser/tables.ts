import { yyuses } from "../features.ts";
import { YYSYMBOL_YYEOF, YYSYMBOL_YYUNDEF, yytokenNumbers } from "../shared/tokens.ts";
import type { YYTable } from "../shared/unpack.ts";
import { yyforkAt, yyforks } from "./glr/tables.ts";

/** ACTION, a cell a token: above zero the state to shift to, below zero a rule, or 0 for an error. */
export declare const yyactions: YYTable;

/** Where each state's row of ACTION starts. Below zero it needs no token, and is its action less 1. */
export declare const yyactionRows: YYTable;

/** Each state's default action. */
export declare const yydefaultActions: YYTable;

/** GOTO, a cell a nonterminal: the state to go to after a reduction. */
export declare const yygotos: YYTable;

/** Where each state's row of GOTO starts. */
export declare const yygotoRows: YYTable;

/** The states that accept. */
export declare const yyfinalStates: readonly number[];

/** The symbol that leads into each state. */
export declare const yyaccessingSymbols: YYTable;

/** The length of each rule. */
export declare const yyruleLengths: YYTable;

/** The column of GOTO for each rule's left side. */
export declare const yyruleColumns: YYTable;

/** Whether each rule has an action. */
export declare const yyruleActs: YYTable;

/** The line of each rule. */
export declare const yyruleLines: YYTable;

/** The symbol of each token number, as far as a table is worth it. */
export declare const yysymbols: YYTable;

/** For each token's symbol, whether its value may be read. */
export declare const yyvalueIsRead: YYTable;

/** The name of each symbol in a step. */
export declare const yystepNames: readonly string[];

/** The hidden symbol that selects each start symbol. */
export declare const yyswitchSymbols: ReadonlyMap<string, number>;

export declare const yyfileName: string;

export function yyactionOf(state: number, symbol: number): number {
  const row = yyactionRows[state]!;
  if (yyuses.forks && yyforkAt(state, symbol)) return yyforks[yyforkAt(state, symbol)]!;
  return row < 0 ? row + 1 : yyactions[row + symbol]!;
}

export function yygotoOf(state: number, rule: number): number {
  return yygotos[yygotoRows[state]! + yyruleColumns[rule]!]!;
}

/** The symbols of all the tokens but `error` and the invalid one. */
export function yyrealTokens(): number[] {
  const symbols = [...yytokenNumbers.keys()];
  return symbols.filter((symbol) => symbol === YYSYMBOL_YYEOF || symbol > YYSYMBOL_YYUNDEF);
}
