import { effectOf } from "@tsbison/actions";
import type { Span } from "@tsbison/core";
import type { Context } from "../context.ts";

/** As the runtime's `yyshortcuts` has them. */
export const RUN = 0;
export const SKIP = -1;
export const ECHO = -2;

/** What an action comes to if it is empty, only echoes or only returns a token; else `RUN`. */
export function shortcutOf(action: Span | undefined, { user, tokens }: Context): number {
  const facts = action && user.factsOf(action);
  if (!action || !facts || facts.isEmpty) return SKIP;
  const statement = facts.soleStatement;
  if (statement?.kind === "return" && statement.value) {
    const { value } = statement;
    let token: number | undefined;
    if (value.kind === "name") token = tokens.byName.get(value.name)?.code;
    if (value.kind === "string") token = tokens.codeOfString(value.text);
    if (value.kind === "number") token = value.value;
    return token !== undefined && token > 0 && token === (token | 0) ? token : RUN;
  }
  if (statement?.kind !== "use") return RUN;
  const { name, call } = statement.use;
  const isEcho = effectOf(name) === "echo" && !call?.arguments.length;
  return isEcho && !user.find("scanner", name, true) ? ECHO : RUN;
}
