// A token and a start condition may share a name. What stands around a use tells which is meant.
import { effectOf, entersCondition } from "../hooks/hooks.ts";
import type { CodeFacts, NameUse } from "../model.ts";
import { usesIn, type UserCode } from "./user-code.ts";

/** The use goes to `BEGIN`, or meets `YY_START` or a variable that is known to hold a condition. */
export function meansCondition(use: NameUse, facts: CodeFacts, user: UserCode): boolean {
  const { callees, counterpart } = use;
  if (callees.some(entersCondition)) return true;
  if (counterpart === undefined) return false;
  const isCondition = (name: string): boolean =>
    effectOf(name) === "readCondition" ||
    (!user.tokens.byName.has(name) && !!user.spec?.conditions.some((each) => each.name === name));
  if (isCondition(counterpart)) return true;

  // A variable that the piece binds is not the one of the same name in another piece.
  const isShared = user.declarations.some(({ name }) => name === counterpart);
  const uses = isShared ? usesIn(user.pieces) : facts.names;
  return uses.some(({ name, call, counterpart: met }) => {
    const given = entersCondition(name) ? call?.arguments[0] : undefined;
    if (given?.kind === "name" && given.name === counterpart) return true;
    return met === counterpart && isCondition(name);
  });
}
