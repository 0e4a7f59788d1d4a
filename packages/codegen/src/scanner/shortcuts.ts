import { textOf, type Span } from "@tsbison/core";
import type { Context } from "../context.ts";

/** As the runtime's `yyshortcuts` has them. */
export const RUN = 0;
export const SKIP = -1;
export const ECHO = -2;

/** What an action comes to if it is empty, only echoes or only returns a token; else `RUN`. */
export function shortcutOf(action: Span | undefined, { user, tokens }: Context): number {
  const facts = action && user.factsOf(action);
  if (!action || !facts || facts.isEmpty) return SKIP;
  const [statement] = facts.returns;
  const [use] = facts.names;
  if (statement && isAllOf(statement.span, action) && statement.values.length === 1) {
    const [value] = statement.values;
    let token: number | undefined;
    if (value.kind === "name") token = tokens.byName.get(value.name)?.code;
    if (value.kind === "string") token = tokens.codeOfString(value.text);
    if (value.kind === "number") token = value.value;
    return token !== undefined && token > 0 && token === (token | 0) ? token : RUN;
  }
  const isEcho = use && /^(?:ECHO|yyecho)$/.test(use.name) && !use.call?.arguments.length;
  const isHook = isEcho && !user.find("scanner", use.name, true);
  return isHook && use.statement && isAllOf(use.statement, action) ? ECHO : RUN;
}

function isAllOf(statement: Span, action: Span): boolean {
  const around =
    textOf({ ...action, end: statement.start }) + textOf({ ...action, start: statement.end });
  return /^[\s{};]*$/.test(around.replace(/\/\*[^]*?\*\/|\/\/.*/g, ""));
}
