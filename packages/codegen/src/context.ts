import type { NameUse, TokenTable, UserCode, UserName } from "@tsbison/actions";
import type { Diagnostics, Span } from "@tsbison/core";
import type { Grammar, RuleId } from "@tsbison/grammar";
import type { ScannerSpec } from "@tsbison/lexer-spec";
import type { Feature } from "@tsbison/runtime";
import type { Imports } from "./link/imports.ts";
import type { EmitInput, ModuleKind, Spellings } from "./model.ts";
import type { Shapes } from "./tree/shapes.ts";
import type { ValueTypes } from "./tree/value-types.ts";

/** What all the emitters share. */
export interface Context {
  readonly grammar?: Grammar;
  readonly spec?: ScannerSpec;
  readonly user: UserCode;
  readonly tokens: TokenTable;
  readonly spellings?: () => Spellings;
  readonly movedImport?: EmitInput["movedImport"];
  /** These two are absent with no shorthand, and where the actions are dropped. */
  readonly shapes?: Shapes;
  valueTypes?: Readonly<Record<"parser" | "ast", ValueTypes>>;
  /** The rules that have code though they have no action, since shorthand is written out in them. */
  readonly buildingRules: Set<RuleId>;
  readonly imports: Imports;
  readonly diagnostics: Diagnostics;
  /** Rewriting the user's code adds to these four. */
  readonly features: Set<Feature>;
  /** The variables of a module that another one assigns, and so cannot simply import. */
  readonly sharedVariables: Map<ModuleKind, Set<string>>;
  /** The uses of `REJECT`, `YYABORT` and their kin that were rewritten as a `return` or a `throw`. */
  readonly returningHooks: Set<NameUse>;
  /** The parameters that a module's actions use. */
  readonly usedParameters: Map<ModuleKind, Set<string>>;
}

/** A document needs a scanner of its own. */
export function hasEditor({ grammar, spec }: Context): boolean {
  return !!grammar?.settings.editor && spec !== undefined;
}

export function addTo<Key>(sets: Map<Key, Set<string>>, key: Key, name: string): void {
  sets.set(key, (sets.get(key) ?? new Set()).add(name));
}

/** The user's function of one of the names that `yy` or a prefix gives it, such as `yyerror`. */
export function userFunction(
  { user, grammar, spec }: Context,
  module: ModuleKind,
  suffix: string,
): UserName | undefined {
  for (const prefix of ["yy", grammar?.settings.prefix, spec?.settings.prefix]) {
    const name = `${prefix}${suffix}`;
    const declaration = user.find(module, name, true) ?? user.findElsewhere(module, name);
    if (declaration) return declaration;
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

/** Lets one module call a function that the user has declared in another, and gives its name. */
export function importFunction(
  { name, module: from, isExported }: UserName,
  to: ModuleKind,
  { imports }: Context,
): string {
  const exportedAs = isExported ? name : undefined;
  if (from !== to) imports.share({ from, to, name, isType: false, exportedAs });
  return name;
}
