import type { Grammar } from "@tsbison/grammar";
import type { ParseTables } from "@tsbison/lalr";
import { literal } from "../../code.ts";
import type { Context } from "../../context.ts";
import { value, type Supplies } from "../../link/units.ts";
import { arrayOf, listOf } from "../../tables/lists.ts";
import { askingRules } from "./asking-rules.ts";
import { completionsOf } from "./completions.ts";
import { insertionsOf, STYLES, type Insertion } from "./insertions.ts";

/** The tables as the runtime's parser/repair/tables.ts declares them. */
export function repairSupplies(grammar: Grammar, tables: ParseTables, context: Context): Supplies {
  const insertions = once(() => insertionsOf(grammar, context));
  const byToken = <T>(pick: (insertion: Insertion) => T, otherwise: T): T[] => {
    const list = new Array<T>(grammar.tokenCount).fill(otherwise);
    for (const insertion of insertions()) list[insertion.symbol.id] = pick(insertion);
    return list;
  };
  const completions = once(() => {
    const costs = byToken(({ cost }) => cost, Infinity);
    return completionsOf(grammar, tables, (token) => costs[token]);
  });
  const starts = (): number[] => {
    let total = 0;
    return [0, ...completions().map(({ length }) => (total += length))];
  };
  const styles = (): number[] =>
    byToken(({ style }) => STYLES.indexOf(style), STYLES.indexOf("unspelled"));
  return {
    "parser/yyaskingRules": value(() => arrayOf(askingRules(context).map(String))),
    "parser/yyinsertable": value(() => arrayOf(insertions().map(({ symbol }) => `${symbol.id}`))),
    "parser/yyspellings": value(() => arrayOf(byToken(({ text }) => text, "").map(literal))),
    "parser/yystyles": value(() => listOf(styles())),
    "parser/yyinsertionCosts": value(() => listOf(byToken(({ cost }) => cost, 0))),
    "parser/yyblank": value(() => literal(context.spellings?.().blank ?? " ")),
    "parser/yycompletions": value(() => listOf(completions().flat())),
    "parser/yycompletionStarts": value(() => listOf(starts())),
  };
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
