import { textOf, type Span } from "@tsbison/core";
import type { CodeFacts, NameUse } from "../model.ts";
import type { Piece } from "./pieces.ts";
import type { UserCode } from "./user-code.ts";

/** The user's code as one file sees it, sorted by when it runs. */
export interface FileCode {
  /** The rules' actions. */
  readonly actions: readonly Piece[];
  /** Other statements that run inside `yylex` or `yyparse`. */
  readonly hooks: readonly Piece[];
  /** Module-level code, with the other file's, and the file's `%code instance`. */
  readonly helpers: readonly Piece[];
  /** The file's own module-level code. */
  readonly outside: readonly Piece[];
  /** All of the file's own code, without its types. */
  readonly all: readonly Piece[];
  /** Every piece was read, so a check may conclude from what it does not find. */
  readonly isComplete: boolean;
  /** What the actions can see of the user's names. */
  readonly declared: ReadonlySet<string>;
  /** Those of them that only the actions can see: parameters, and the names of each instance. */
  readonly locals: ReadonlyMap<string, Span | undefined>;
}

/** As with C's `extern`, each file may use what the other declares at module level. */
export function fileCodeOf(user: UserCode, module: "scanner" | "parser"): FileCode {
  const own = user.piecesOfFile(module);
  const withRole = (...roles: Piece["role"][]): Piece[] =>
    own.filter(({ role }) => roles.includes(role));
  const [outside, instance] = [withRole("outside"), withRole("instance")];
  const [hooks, actions] = [withRole("entry", "handler"), withRole("action")];
  const foreign = user
    .piecesOfFile(module === "scanner" ? "parser" : "scanner")
    .filter(({ role }) => role === "outside");
  const all = [...outside, ...instance, ...hooks, ...actions];

  const global = new Set([
    ...user.declarations.flatMap(({ name, isLocal }) => (isLocal ? [] : name)),
    ...[...outside, ...foreign].flatMap(promisedBy),
  ]);
  const locals = new Map<string, Span | undefined>();
  for (const name of [...instance, ...hooks].flatMap(promisedBy)) locals.set(name, undefined);
  for (const each of user.declarations) {
    if (each.isLocal && each.module === module) locals.set(each.name, each.span);
  }
  for (const name of global) locals.delete(name);

  const declared = new Set([...global, ...locals.keys()]);
  const helpers = [...outside, ...foreign, ...instance];
  const isComplete = all.every(({ facts }) => facts);
  return { actions, hooks, helpers, outside, all, isComplete, declared, locals };
}

/** `yylval`, under any prefix, or one of its accessors. */
export function isValue({ name }: NameUse): boolean {
  return name.endsWith("lval");
}

/** Neither the piece nor the file's helpers declare the name. */
export function isFree(use: NameUse, code: FileCode): boolean {
  return !use.isOwn && !code.declared.has(use.name);
}

/** The piece may run a function of the file's own. */
export function usesHelpers(facts: CodeFacts, code: FileCode): boolean {
  return facts.names.some(
    (use) => use.role !== "type" && !use.isOwn && code.declared.has(use.name),
  );
}

/** Code that does not parse is taken to declare every word in it that it does not plainly call. */
function promisedBy({ span, facts }: Piece): readonly string[] {
  if (facts) return facts.ambientNames;
  const words = textOf(span).matchAll(/(function\s+)?([\p{ID_Continue}$]+)(\()?/gu);
  return [...words].flatMap(([, keyword, name, call]) => (keyword || !call ? name : []));
}
