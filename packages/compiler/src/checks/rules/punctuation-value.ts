import { textOf, type Diagnostics } from "@tsbison/core";
import {
  INVALID_TOKEN,
  isMidRuleSymbol,
  type Action,
  type Grammar,
  type Rule,
} from "@tsbison/grammar";
import { rewrite } from "../fixes.ts";
import type { WithGrammar } from "../subject.ts";

/** Warns where `$n` was counted without the rule's punctuation, and so names a piece of it. */
export function checkPunctuationValues({ grammar }: WithGrammar, diagnostics: Diagnostics): void {
  const valued = new Set(
    grammar.rules.filter(({ action }) => reads(action, "result")).map(({ lhs }) => lhs),
  );
  for (const rule of grammar.rules) {
    if (rule.action) checkCount(rule, rule.action, grammar, diagnostics);
    else if (valued.has(rule.lhs) && !rule.builds) checkDefaultAction(rule, grammar, diagnostics);
  }
}

function reads(action: Action | undefined, wanted: "result" | number): boolean {
  return !!action?.references.some(({ kind, position }) => kind === "value" && position === wanted);
}

/** A character at this position, then a symbol that may have a value of its own. */
function isMarkBeforeValue({ rhs }: Rule, position: number, grammar: Grammar): boolean {
  const [mark, next] = [rhs[position - 1], rhs[position]].map((id) => grammar.symbols[id]);
  if (mark?.character === undefined || mark.valueType?.tag || !next) return false;
  return next.character === undefined && next.id > INVALID_TOKEN && !isMidRuleSymbol(next);
}

function checkCount(rule: Rule, action: Action, grammar: Grammar, diagnostics: Diagnostics): void {
  if (!reads(action, "result") || rule.rhs.some((id) => isMidRuleSymbol(grammar.symbols[id])))
    return;
  for (const { span, kind, position, symbol } of action.references) {
    if (kind !== "value" || position === "result" || !/^\$\d+$/.test(textOf(span))) continue;
    if (!isMarkBeforeValue(rule, position, grammar) || reads(action, position + 1)) continue;
    const next = grammar.symbols[rule.rhs[position]].name;
    const message = `$${position} is the text of ${grammar.symbols[symbol!].name}, and the value of ${next} goes unused`;
    diagnostics.warn("miscounted-reference", span, message, {
      notes: [{ message: "every symbol of a rule has a number, its punctuation too" }],
      fix: rewrite(span, `$${position + 1}`, `write $${position + 1} for ${next}`),
    });
  }
}

/** In a typed grammar this is a type clash, which is reported as such. */
function checkDefaultAction(rule: Rule, grammar: Grammar, diagnostics: Diagnostics): void {
  const [lhs, mark] = [rule.lhs, rule.rhs[0]].map((id) => grammar.symbols[id]);
  if (lhs.valueType?.tag || !isMarkBeforeValue(rule, 1, grammar)) return;
  const isRead =
    rule.rhs[1] >= grammar.tokenCount &&
    grammar.rules.some(({ action }) =>
      action?.references.some(
        ({ kind, position, symbol }) =>
          kind === "value" && position !== "result" && symbol === rule.lhs,
      ),
    );
  if (!isRead) return;
  const message = `with no action, ${lhs.name} takes the value of ${mark.name}`;
  const end = { ...rule.span, start: rule.span.end };
  diagnostics.warn("punctuation-value", rule.span, message, {
    notes: [{ message: "a rule with no action does $$ = $1" }],
    fix: rewrite(end, " { $$ = $2; }", "add an action that sets $$"),
  });
}
