import { positionAt } from "@tsbison/core";
import { INVALID_TOKEN, type Grammar, type GrammarSymbol } from "@tsbison/grammar";
import type { ParseTables } from "@tsbison/lalr";
import { code, literal } from "../code.ts";
import type { Context } from "../context.ts";
import { valueUnit, type Unit } from "../link/units.ts";
import { arrayOf, listUnit, tableUnit } from "../tables/table-units.ts";
import { symbolsRead } from "./values-read.ts";

/** A token with a higher number is looked up the slow way. */
const HIGHEST_IN_TABLE = 0xffff;

/** The tables as the runtime's parser/generated.ts declares them. */
export function parserTableUnits(grammar: Grammar, tables: ParseTables, context: Context): Unit[] {
  const { rules, symbols, tokenCount } = grammar;
  const { actionRowOf, defaultActionOf, gotoRowOf } = tables;
  const tokens = context.tokens.all;
  const symbolsByCode = (): Int32Array => {
    const listed = tokens.filter((token) => token.code >= 0 && token.code <= HIGHEST_IN_TABLE);
    const size = listed.reduce((highest, token) => Math.max(highest, token.code), 0) + 1;
    const table = new Int32Array(size).fill(INVALID_TOKEN);
    for (const token of listed) table[token.code] = token.symbol.id;
    return table;
  };
  const valuesRead = (): number[] => {
    const isRead = symbolsRead(grammar, context);
    return tokens.map(({ symbol }) => Number(isRead(symbol.id)));
  };
  const namesUnit = (unit: string, nameOf: (symbol: GrammarSymbol) => string): Unit =>
    valueUnit(unit, () => {
      const names = symbols.map((symbol) => literal(nameOf(symbol)).text);
      return code`const ${unit}: readonly string[] = ${arrayOf(names)};`;
    });
  // Each final state accepts, though all but the first would reduce by their `$accept` rule.
  const onlyAction = (state: number): number =>
    tables.finalStates.some((final) => final === state) ? 0 : defaultActionOf[state];
  const switches = grammar.starts.map(
    ({ symbol, switchToken }) => `[${literal(symbols[symbol].name).text}, ${switchToken}]`,
  );
  return [
    listUnit(
      "yyactionRows",
      () => actionRowOf.map((row, state) => (row < 0 ? onlyAction(state) - 1 : row * tokenCount)),
      "Each state's row. Below zero it needs no lookahead, and this is one less than its action.",
    ),
    tableUnit(
      "yyactions",
      () => tables.actionRows,
      "A cell a token: above zero the state to shift to, below zero a rule, or 0 for an error.",
    ),
    listUnit("yydefaultActions", () => defaultActionOf, "Each state's default action."),
    listUnit(
      "yygotoRows",
      () => gotoRowOf.map((row) => Math.max(row, 0) * (symbols.length - tokenCount)),
      "Each state's row of the GOTO table.",
    ),
    tableUnit("yygotos", () => tables.gotoRows, "A cell a nonterminal: the state to go to."),
    valueUnit(
      "yyfinalStates",
      () => `const yyfinalStates: readonly number[] = [${tables.finalStates.join(", ")}];`,
    ),
    listUnit(
      "yyaccessingSymbols",
      () => accessingSymbols(tables, tokenCount),
      "The symbol that leads into each state.",
    ),
    listUnit("yyruleLengths", () => rules.map(({ rhs }) => rhs.length), "The length of each rule."),
    listUnit(
      "yyruleColumns",
      () => rules.map(({ lhs }) => lhs - tokenCount),
      "The column of each rule's left side.",
    ),
    listUnit(
      "yyruleActs",
      () => rules.map(({ action }) => (action ? 1 : 0)),
      "Whether each rule has an action.",
    ),
    listUnit(
      "yyruleLines",
      () => rules.map(({ span }) => positionAt(span.file, span.start).line),
      "The line of each rule.",
    ),
    listUnit("yysymbols", symbolsByCode, "The symbol of each token number."),
    listUnit(
      "yyvalueIsRead",
      valuesRead,
      "For each token's symbol, whether its value may be read.",
    ),
    namesUnit("yytraceNames", (symbol) => traceName(symbol, grammar)),
    namesUnit("yystepNames", (symbol) => symbol.messageName),
    valueUnit(
      "yyswitchSymbols",
      () =>
        code`const yyswitchSymbols: ReadonlyMap<string, number> = new Map(${arrayOf(switches)});`,
      "The hidden symbol that selects each start symbol.",
    ),
  ];
}

function accessingSymbols(tables: ParseTables, tokenCount: number): Int32Array {
  const symbols = new Int32Array(tables.actionRowOf.length);
  const note = (rows: readonly Int32Array[], first: number): void => {
    for (const row of rows) {
      for (let at = 0; at < row.length; at++) if (row[at] > 0) symbols[row[at]] = first + at;
    }
  };
  note(tables.actionRows, 0);
  note(tables.gotoRows, tokenCount);
  return symbols;
}

/** Bison's traces quote an alias, except under `parse.error detailed` and `custom`. */
function traceName({ name, messageName }: GrammarSymbol, { settings }: Grammar): string {
  if (settings.parseError === "detailed" || settings.parseError === "custom") return messageName;
  return name === "$end" || name === "$undefined" ? `"${messageName}"` : name;
}
