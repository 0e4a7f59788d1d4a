import type { Grammar } from "@tsbison/grammar";
import { precedenceOfRule } from "../../actions/precedence.ts";
import type { Item } from "../../model.ts";
import { unique } from "../collections.ts";
import type { Clash } from "../model.ts";
import { addPrec, allOrNone, declare, freshName, rankedTokens } from "./declarations.ts";
import { whyUnsettled } from "./operators.ts";
import { type Advice, quoteWritten } from "./wording.ts";

/** One rule is the other with an optional tail, and they nest: whose tail is it? */
export function isDanglingElse(
  grammar: Grammar,
  { conflict, reduce }: Clash,
  shift: Item,
): boolean {
  const short = grammar.rules[reduce].rhs;
  const long = grammar.rules[shift.rule].rhs;
  const { name, identifier } = grammar.symbols[conflict.token];
  if (/else|elif|elsif/i.test(`${name} ${identifier}`)) return true;
  const repeatsLast = long.at(-1) === short.at(-1) && long[long.length - 1] >= grammar.tokenCount;
  return shift.dot === short.length && short.length > 1 && repeatsLast;
}

export function adviseDanglingElse(grammar: Grammar, clash: Clash): Advice {
  const { rules, symbols } = grammar;
  const rule = rules[clash.reduce];
  const token = symbols[clash.conflict.token];
  const ofRule = precedenceOfRule(grammar, rule.id);
  const wasTried = ofRule || token.precedence || rule.precSpan;
  const cause =
    `this is the dangling else: ${token.name} can belong to the inner construct or the outer one. ` +
    `The parser shifts, which gives it to the inner one, as most languages do` +
    (wasTried ? `. Precedence does not say so yet: ${whyUnsettled(grammar, clash)}` : "");
  if (ofRule && token.precedence) {
    return { cause, fix: { message: `declare ${token.name} on a later line, or with %right` } };
  }

  // A keyword such as THEN can carry the rule's precedence; a `')'` would pass it to other rules.
  const source = rule.precedenceSymbol === undefined ? undefined : symbols[rule.precedenceSymbol];
  const sharers = rules.filter((each) => each.precedenceSymbol === source?.id);
  const isOwn = source !== token && source?.character === undefined && sharers.length === 1;
  const carrier = rule.precSpan || isOwn ? source?.name : undefined;
  const lower = carrier ?? freshName(grammar, "NO_ELSE");
  const needsPrec = !ofRule && carrier === undefined;

  const lines = unique([...(ofRule ? [] : [lower]), ...(token.precedence ? [] : [token.name])]).map(
    (name) => `%${lower === token.name ? "right" : "precedence"} ${name}`,
  );
  const tighter = rankedTokens(grammar).find(
    ({ precedence }) => precedence.level > (ofRule?.level ?? 0),
  );
  const message =
    `say so: declare ${lines.map((line) => `\`${line}\``).join(", then ")}` +
    (token.precedence ? ` above the line of ${token.name}` : "") +
    (ofRule ? ` below the line of ${source?.name}` : "") +
    (needsPrec ? `, and add \`%prec ${lower}\` to ${quoteWritten(grammar, rule)}` : "") +
    "; or accept the conflict with %expect";
  const edits = [
    declare(grammar, lines.join("\n"), token.precedence ?? tighter?.precedence),
    ...(needsPrec ? [addPrec(grammar, rule, lower)] : []),
  ];
  return { cause, fix: { message, edits: allOrNone(edits) } };
}
