import { HOOKS, type NameUse } from "@tsbison/actions";
import type { Context } from "../context.ts";

/** Says whether the use assigns to a hook that is no variable, which is reported. */
export function refuseAssignment({ name, role, span }: NameUse, { diagnostics }: Context): boolean {
  if (role !== "write" && role !== "update") return false;
  const message =
    HOOKS.get(name)?.name === "YY_START"
      ? "change the start condition with BEGIN(...)"
      : `if you mean a variable of your own, declare it: let ${name};`;
  diagnostics.error("assigned-hook", span, `${name} is not a variable, and cannot be assigned`, {
    fix: { message },
  });
  return true;
}
