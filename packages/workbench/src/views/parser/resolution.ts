import type { Resolution } from "@tsbison/lalr";
import type { ParserModel } from "../../page/parser-model.ts";

/** Why precedence chose as it did, such as `'*' binds tighter than the rule's '+'`. */
export function reasonFor(
  parser: ParserModel,
  { rule, token, outcome, reason }: Resolution,
): string {
  const name = parser.name(token);
  if (reason === "associativity") {
    return `%${parser.data.symbols[token].precedence?.associativity} ${name}`;
  }
  const { prec, rhs } = parser.data.rules[rule];
  const own = parser.name(prec ?? rhs.findLast((symbol) => parser.isToken(symbol)) ?? token);
  return outcome === "shift"
    ? `${name} binds tighter than ${own}`
    : `${own} binds tighter than ${name}`;
}
