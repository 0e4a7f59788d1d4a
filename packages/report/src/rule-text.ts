import type { Grammar, Rule, SymbolId } from "@tsbison/grammar";
import type { State } from "@tsbison/lalr";
import { listedItems } from "./listing.ts";
import { wants, type ReportThing } from "./things.ts";

/** The number and left-hand side of a rule; a bar stands for the same one as on the line above. */
export function ruleHead(names: readonly string[], rule: Rule, previous: Rule | undefined): string {
  const lhs = names[rule.lhs];
  const head = previous?.lhs === rule.lhs ? `${" ".repeat(lhs.length)}|` : `${lhs}:`;
  return `${String(rule.id).padStart(3)} ${head}`;
}

export function tokenList(names: readonly string[], tokens: readonly SymbolId[]): string {
  return `[${tokens.map((token) => names[token]).join(", ")}]`;
}

/** A line for each item of a state. `emptyItem` is how the item of an empty rule is drawn. */
export function itemLines(
  grammar: Grammar,
  names: readonly string[],
  state: State,
  things: readonly ReportThing[],
  emptyItem: string,
): string[] {
  const showsLookaheads = wants(things, "lookaheads");
  let previous: Rule | undefined;
  return listedItems(grammar, state, wants(things, "itemsets")).map((item) => {
    const rule = grammar.rules[item.rule];
    const words = rule.rhs.map((symbol) => names[symbol]);
    words.splice(item.dot, 0, words.length > 0 ? "•" : emptyItem);
    const line = `${ruleHead(names, rule, previous)} ${words.join(" ")}`;
    previous = rule;
    return showsLookaheads && item.lookaheads
      ? `${line}  ${tokenList(names, item.lookaheads)}`
      : line;
  });
}
