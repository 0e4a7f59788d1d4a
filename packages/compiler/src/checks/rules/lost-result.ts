import { operationOf, type CodeFacts, type Expression, type NameUse } from "@tsbison/actions";
import { spanOf, textOf, type Diagnostics, type Span } from "@tsbison/core";
import { isMidRuleSymbol, type Action, type Grammar, type Rule } from "@tsbison/grammar";
import { rewrite } from "../fixes.ts";
import type { WithGrammar } from "../subject.ts";

/** Actions that are valid TypeScript, and leave `$$` other than their author meant. */
export function checkLostResults({ grammar, user }: WithGrammar, diagnostics: Diagnostics): void {
  for (const rule of grammar.rules) {
    const { action } = rule;
    const facts = action && user.factsOf(action.code);
    if (!facts) continue;
    const results = usesAt("result", action, facts.names);
    if (results.some(({ role }) => role === "write" || role === "update")) continue;
    checkSlips(facts, diagnostics);
    checkMembers(rule, results, usesAt(1, action, facts.names), grammar, diagnostics);
  }
}

function usesAt(
  wanted: "result" | 1,
  { references }: Action,
  names: readonly NameUse[],
): NameUse[] {
  const starts = references.flatMap(({ kind, position, span }) =>
    kind === "value" && position === wanted ? span.start : [],
  );
  return names.filter(({ span }) => starts.includes(span.start));
}

function checkSlips(facts: CodeFacts, diagnostics: Diagnostics): void {
  const report = (span: Span, message: string, text: string, advice: string): void =>
    diagnostics.warn("lost-result", span, message, { fix: rewrite(span, text, advice) });

  const second = facts.variables.find(
    ({ name, value, statement }) => name === "$$" && value && statement,
  );
  if (second) {
    const declared = { ...second.statement!, end: second.target.end };
    report(declared, "this declares a second $$", "$$", "assign $$ without declaring it");
  }
  for (const {
    operator,
    operands: [left, right],
    isStatement,
  } of facts.operations) {
    const isResult = left.kind === "name" && textOf(left.span) === "$$";
    if (!isStatement || !isResult || (operator !== "==" && operator !== "===")) continue;
    const { file, end } = left.span;
    const start = end + textOf(spanOf(file, end, right.span.start)).indexOf(operator);
    report(
      spanOf(file, start, start + operator.length),
      "this compares $$ and assigns nothing",
      "=",
      "write =",
    );
  }
  // `{ $1; }` is how a value is marked as used, so a lone `$1` counts only with no semicolon.
  const only = facts.soleStatement;
  const value =
    only?.kind === "other" && only.expression && isSumOfValues(only.expression)
      ? only.expression.span
      : undefined;
  const lone =
    only?.kind === "use" &&
    isValueName(only.use.name) &&
    only.use.statement!.end === only.use.span.end
      ? only.use.span
      : undefined;
  const lost = value ?? lone;
  if (lost)
    report({ ...lost, end: lost.start }, "this value is not kept", "$$ = ", "assign it to $$");
}

function isValueName(name: string): boolean {
  return /^\$\d+$/.test(name);
}

function isSumOfValues(expression: Expression): boolean {
  if (expression.kind === "name") return isValueName(expression.name);
  const { operator = "", operands = [] } = operationOf(expression) ?? {};
  return ["+", "-", "*", "/", "%"].includes(operator) && operands.every(isSumOfValues);
}

/** In C `$$` is a copy of a struct. Here it is the very value of `$1`, whatever that is. */
function checkMembers(
  { rhs, lhs }: Rule,
  results: readonly NameUse[],
  firsts: readonly NameUse[],
  { symbols }: Grammar,
  diagnostics: Diagnostics,
): void {
  const writes = results.filter(({ member }) => member?.role === "write");
  if (writes.length === 0) return;
  const report = ({ span, member }: NameUse, what: string, note?: Span): void =>
    diagnostics.warn("result-member", span, `${textOf(span)} ${what}`, {
      notes: note ? [{ message: "so this reads the new value", span: note }] : [],
      fix: { message: `make a new object: ${textOf(span)} = { ${member!.name}: ... };` },
    });
  if (rhs.length === 0) {
    const where = isMidRuleSymbol(symbols[lhs]) ? "a mid-rule action" : "an empty rule";
    return report(writes[0], `starts as undefined in ${where}`);
  }
  const first = symbols[rhs[0]];
  if (first.character !== undefined && !first.valueType?.tag) {
    return report(writes[0], `starts as the text of ${first.name}, which has no members`);
  }
  for (const write of writes) {
    const end = write.assignment?.value.span.end ?? write.span.end;
    const stale = firsts.find(
      ({ span, member }) => member?.name === write.member!.name && span.start > end,
    );
    if (stale) return report(write, `is the same object as ${textOf(stale.span)}`, stale.span);
  }
}
