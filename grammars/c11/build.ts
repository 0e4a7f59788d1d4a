// Shorthands that keep the grammar's actions to a line.
import type { Location } from "./c11.tokens.js";
import type { Declarator, Derivation, Expression } from "./tree.js";

/** An item that error recovery skipped is undefined, and is left out. */
export function append<T>(list: T[], item: T | undefined): T[] {
  if (item !== undefined) list.push(item);
  return list;
}

export function unnamed(): Declarator {
  return { derivations: [] };
}

export function derive(declarator: Declarator, derivations: readonly Derivation[]): Declarator {
  for (const derivation of derivations) declarator.derivations.push(derivation);
  return declarator;
}

export function binary(
  left: Expression,
  operator: string,
  right: Expression,
  at: Location,
): Expression {
  return { kind: "binary", operator, left, right, at };
}
