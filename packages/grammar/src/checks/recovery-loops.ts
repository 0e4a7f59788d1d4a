import { CodeLexer, spanOf, type Diagnostics, type Span } from "@tsbison/core";
import { nullableSymbols, rulesByLhs } from "../analysis.ts";
import { ERROR_TOKEN, type Action, type Grammar, type Rule } from "../model.ts";
import { isMidRuleSymbol } from "../rule-text.ts";

/** An action that uses one of these may deal with the bad token itself, or end the parse. */
const WAYS_OUT = new Set(["yyclearin", "yychar", "YYABORT", "YYACCEPT", "return", "throw"]);

/**
 * Warns of `error { yyerrok; }`. The parser discards a bad token only while it is recovering, so
 * ending recovery before any token is shifted brings it back to the same error.
 */
export function checkRecoveryLoops(grammar: Grammar, diagnostics: Diagnostics): void {
  const errorRules = grammar.rules.filter(({ rhs }) => rhs.includes(ERROR_TOKEN));
  if (errorRules.length === 0) return;
  const nullable = nullableSymbols(grammar);
  const rulesOf = rulesByLhs(grammar);
  for (const rule of errorRules) {
    const words = actionsBeforeProgress(grammar, rule, nullable, rulesOf).flatMap(wordsOf);
    const call = words.find(({ word }) => word === "yyerrok");
    if (!call || words.some(({ word }) => WAYS_OUT.has(word))) continue;
    diagnostics.warn("recovery-loop", call.span, "yyerrok here makes error recovery loop", {
      notes: [
        {
          message: "no token is read after error, so the one that caused it causes it again",
          span: rule.rhsSpans[rule.rhs.indexOf(ERROR_TOKEN)],
        },
      ],
      fix: { message: "name a token to skip to, as in `error ';' { yyerrok; }`, or drop yyerrok" },
    });
  }
}

/** The actions that can run between shifting `error` and being able to shift it again there. */
function actionsBeforeProgress(
  grammar: Grammar,
  rule: Rule,
  nullable: boolean[],
  rulesOf: Rule[][],
): Action[] {
  const { lhs, rhs } = rule;
  const errorAt = rhs.indexOf(ERROR_TOKEN);
  const actions: (Action | undefined)[] = [];
  let end = errorAt + 1;
  for (; end < rhs.length && nullable[rhs[end]]; end++) {
    if (!isMidRuleSymbol(grammar.symbols[rhs[end]])) continue;
    actions.push(rulesOf[rhs[end]][0].action);
  }
  // Reducing `'(' error` uses up the parenthesis, which is progress; `list error` leaves a list.
  const comesBack = rhs
    .slice(0, errorAt)
    .every((symbol, at) => nullable[symbol] || (at === 0 && symbol === lhs));
  if (end === rhs.length) return comesBack ? [...actions, rule.action].filter(isAction) : [];
  return actions.filter(isAction);
}

function isAction(action: Action | undefined): action is Action {
  return action !== undefined;
}

function wordsOf({ code }: Action): { word: string; span: Span }[] {
  const lexer = new CodeLexer(code.file.text, code.start, "typescript", code.end);
  const words = [];
  while (lexer.next() !== "end") {
    if (lexer.kind !== "word") continue;
    words.push({ word: lexer.token, span: spanOf(code.file, lexer.start, lexer.end) });
  }
  return words;
}
