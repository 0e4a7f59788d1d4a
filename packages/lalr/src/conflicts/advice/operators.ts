import type { Grammar, SymbolId } from "@tsbison/grammar";
import type { Clash } from "../model.ts";
import { type Advice, quoteRule } from "./wording.ts";

/** Says which side of a shift/reduce conflict has no precedence. */
export function whyUnsettled(grammar: Grammar, { conflict, reduce }: Clash): string {
  const { precedenceSymbol, precSpan } = grammar.rules[reduce];
  const rule = `the rule ${quoteRule(grammar, reduce)}`;
  const token = grammar.symbols[conflict.token];
  const source = precedenceSymbol === undefined ? undefined : grammar.symbols[precedenceSymbol];
  if (source?.precedence && token.precedence) {
    return `${rule} and the token ${token.name} have the same precedence, and %precedence gives no associativity to break the tie`;
  }
  if (source?.precedence) {
    const lead = precSpan ? `%prec ${source.name} settles nothing here: ` : "";
    return `${lead}${rule} has a precedence, but the token ${token.name} has none`;
  }
  if (source === token && !precSpan) {
    return `the token ${token.name} has no precedence, so neither has ${rule}`;
  }
  const ofToken = `the token ${token.name} has ${token.precedence ? "one" : "none either"}`;
  if (!source)
    return `${rule} has no precedence, as it holds no token to take one from; ${ofToken}`;
  return precSpan
    ? `%prec ${source.name} settles nothing: ${source.name} has no precedence to give ${rule}; ${ofToken}`
    : `${rule} has no precedence, as its last token ${source.name} has none; ${ofToken}`;
}

/** For `expr: expr op expr` and `list: list list`. */
export function adviseTokenlessRule(grammar: Grammar, clash: Clash): Advice {
  const { lhs, rhs } = grammar.rules[clash.reduce];
  const name = (symbol: SymbolId): string => grammar.symbols[symbol].name;
  const operatorAt = rhs.length - 2;
  const operators = grammar.rules.filter((rule) => rule.lhs === rhs[operatorAt]);
  const cause = whyUnsettled(grammar, clash);
  if (rhs[operatorAt] === rhs.at(-1) || operators.some((rule) => rule.rhs.length !== 1)) {
    const message = `recurse on one side only, as in \`${name(lhs)}: item | ${name(lhs)} item\`, or give the rule a precedence with %prec`;
    return { cause, fix: { message } };
  }
  const inlined = operators
    .slice(0, 3)
    .map((rule) => rhs.with(operatorAt, rule.rhs[0]).map(name).join(" "));
  const alternatives = [...inlined, ...(operators.length > 3 ? ["..."] : [])].join(" | ");
  return {
    cause: `${cause}. Precedence does not reach a rule through the nonterminal ${name(rhs[operatorAt])}`,
    fix: {
      message: `write the operators in the rule itself, as in \`${name(lhs)}: ${alternatives}\`, or define ${name(rhs[operatorAt])} with \`%rule %inline\`; and declare each with %left or %right`,
    },
  };
}
