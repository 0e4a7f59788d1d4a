import { HOOKS, type CodeFacts, type NameUse } from "@tsbison/actions";
import type { Span } from "@tsbison/core";
import type { Context } from "../../context.ts";

const HARMLESS_HOOKS = ["yytext", "yyleng", "yylval"];
const CHANGING_OPERATOR = /^(?:\+\+|--|delete|(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=)$/;

/**
 * The scanner's rules whose action does no more than ask the user's code which of several tokens its
 * text is, as C's does of a name that may be a typedef. The grammar's actions may change the answer,
 * so for a token that a repair has read ahead, it is asked again.
 */
export function askingRules(context: Context): number[] {
  const { spec, user } = context;
  if (!spec || spec.code.userAction || spec.code.postAction) return [];
  return spec.rules.flatMap(({ action, number }) => {
    const facts = action && user.factsOf(action);
    return facts && choosesToken(facts, context) && onlyAsks(facts, context) ? number : [];
  });
}

function choosesToken({ returns, neverCompletes }: CodeFacts, { tokens }: Context): boolean {
  const names = returns.flatMap(({ values }) =>
    values.map((value) => (value.kind === "name" || value.kind === "member" ? value.name : "")),
  );
  return (
    neverCompletes && new Set(names).size > 1 && names.every((name) => tokens.byName.has(name))
  );
}

/** A call whose value decides between the tokens is taken for a question. */
function onlyAsks({ names, operations }: CodeFacts, { user }: Context): boolean {
  const isUsers = ({ name, isOwn }: NameUse): boolean =>
    !isOwn && !!(user.find("scanner", name, true) ?? user.findElsewhere("scanner", name));
  const valueTargets = names.filter(({ name }) => name === "yylval").map(({ span }) => span.start);
  const settingValue = operations.filter(
    ({ operator, span }) => operator === "=" && valueTargets.includes(span.start),
  );
  const isInValue = ({ start }: Span): boolean =>
    settingValue.some(({ span }) => span.start <= start && start < span.end);
  const hasEffect = operations.some(
    (each) =>
      !settingValue.includes(each) &&
      (each.isStatement ||
        CHANGING_OPERATOR.test(each.operator) ||
        (each.operator === "()" && isInValue(each.span))),
  );
  const usesHook = names.some(({ name }) => HOOKS.has(name) && !HARMLESS_HOOKS.includes(name));
  return !hasEffect && !usesHook && names.some(isUsers);
}
