import { isFree } from "@tsbison/actions";
import type { Diagnostics } from "@tsbison/core";
import { ERROR_TOKEN, symbolAt, writtenRuleOf, type RuleId } from "@tsbison/grammar";
import type { Automaton, ParseTables } from "@tsbison/lalr";
import { rewrite } from "../fixes.ts";
import type { With } from "../subject.ts";

/** `yytext` and `yylval` are those of the token read last, which is often the one after the rule. */
export function checkLookaheadText(
  { automaton, tables, ofGrammar: code }: With<"automaton" | "tables" | "ofGrammar">,
  diagnostics: Diagnostics,
): void {
  const { rules, tokenCount } = automaton.grammar;
  const factsOf = new Map(code.actions.map(({ span, facts }) => [span, facts]));
  let late: Set<RuleId> | undefined;
  for (const rule of rules) {
    const { id } = rule;
    const { rhs, action } = writtenRuleOf(rule);
    const uses = (action && factsOf.get(action.code)?.names) ?? [];
    const use = uses.find(
      (each) =>
        (each.name === "yytext" || each.name === "yylval") &&
        each.role === "read" &&
        each.member?.role !== "write" &&
        isFree(each, code),
    );
    if (!use) continue;
    // A message about an error may well mean the token ahead, as does code that looks at yychar.
    const isMeant =
      rhs.includes(ERROR_TOKEN) || uses.some(({ name }) => /error|^yychar$/i.test(name));
    if (isMeant || !(late ??= reducedLate(automaton, tables)).has(id)) continue;
    const last = symbolAt(automaton.grammar, rhs.at(-1) ?? rule.lhs);
    const isValue =
      last.id < tokenCount && !use.member && (use.name === "yylval" || !last.valueType);
    diagnostics.warn("lookahead-text", use.span, `${use.name} may hold the next token by now`, {
      notes: [
        { message: "the parser can read one token past this rule before it runs the action" },
      ],
      fix: isValue
        ? rewrite(use.span, `$${rhs.length}`, `write $${rhs.length}, the value of ${last.name}`)
        : { message: "take what the scanner gives from the token's value, as $n" },
    });
  }
}

/** The rules whose reduction does not always come straight after the shift of a token. */
function reducedLate({ states, grammar }: Automaton, { actionRowOf }: ParseTables): Set<RuleId> {
  const late = states.filter(
    ({ id, accessingSymbol }) => actionRowOf[id] >= 0 || accessingSymbol >= grammar.tokenCount,
  );
  return new Set(late.flatMap(({ reductions }) => reductions.map(({ rule }) => rule)));
}
