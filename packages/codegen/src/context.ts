import type { NameUse, TokenTable, UserCode } from "@tsbison/actions";
import type { Diagnostics, Span } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import type { Features } from "@tsbison/runtime";
import type { Exchange } from "./link/exchange.ts";
import type { ModuleKind } from "./model.ts";

/** What all the emitters share. */
export interface Context {
  readonly grammar?: Grammar;
  readonly spec?: ScannerSpec;
  readonly user: UserCode;
  readonly tokens: TokenTable;
  readonly exchange: Exchange;
  readonly diagnostics: Diagnostics;
  /** Rewriting the user's code adds to these four. */
  readonly features: Set<keyof Features>;
  /** The variables of a module that another one assigns, and so cannot simply import. */
  readonly lentVariables: Map<ModuleKind, Set<string>>;
  /** The uses of `REJECT`, `YYABORT` and their kin that were rewritten as a `return`. */
  readonly returningHooks: Set<NameUse>;
  /** The parameters that a module's actions use. */
  readonly usedParameters: Map<ModuleKind, Set<string>>;
}

export function addTo<Key>(sets: Map<Key, Set<string>>, key: Key, name: string): void {
  sets.set(key, (sets.get(key) ?? new Set()).add(name));
}

/** The user's function of one of the names that `yy` or a prefix gives it, such as `yyerror`. */
export function userFunction(
  { user, grammar, spec }: Context,
  module: ModuleKind,
  suffix: string,
): { name: string; declaration: NonNullable<ReturnType<UserCode["find"]>> } | undefined {
  for (const prefix of ["yy", grammar?.settings.prefix, spec?.settings.prefix]) {
    const name = `${prefix}${suffix}`;
    const declaration = user.find(module, name, true) ?? user.findElsewhere(module, name);
    if (declaration) return { name, declaration };
  }
  return undefined;
}

/** For an action that has been rewritten: a statement after it would be unreachable. */
export function alwaysLeaves(action: Span | undefined, { user, returningHooks }: Context): boolean {
  const facts = action && user.factsOf(action);
  if (!facts?.lastExpressions || facts.jumps.length > 0) return false;
  return facts.lastExpressions.every((start) =>
    facts.names.some((use) => use.statement?.start === start && returningHooks.has(use)),
  );
}
