import type { Span } from "../source.ts";

/** What reading a piece of TypeScript tells the checks and the emitter. */
export interface CodeFacts {
  /** Each use of a name that the piece does not bind below its top level, in source order. */
  readonly names: readonly NameUse[];
  /** What the piece declares at its top level. */
  readonly declarations: readonly Declaration[];
  /** The `return` statements outside nested functions. */
  readonly returns: readonly ReturnStatement[];
  /** A `break` or `continue` that leaves the piece, as flex's actions may. */
  readonly jumps: readonly Span[];
  /** What it exports by a list or as `default`, each with the name that importers see. */
  readonly listedExports: readonly ListedExport[];
  /** Each `BEGIN X`, from the keyword to the end of the condition. */
  readonly bareBegins: readonly Span[];
  /** Every string literal's value, by which a check can tell that a name may be meant. */
  readonly strings: readonly string[];
  /** There is no statement, or only empty ones. */
  readonly isEmpty: boolean;
  /** Control cannot reach the end, as TypeScript judges it. */
  readonly neverCompletes: boolean;
  /** If control reaches the end only from expression statements: where each of them starts. */
  readonly lastExpressions?: readonly number[];
}

export interface NameUse {
  readonly name: string;
  readonly span: Span;
  /** It names a declaration at the top level of this same piece. */
  readonly isOwn: boolean;
  /**
   * `write`: the target of `=`; `update`: of `+=`, `++` and the like; `call`: called or
   * constructed; `statement`: a statement by itself, as in `ECHO;`; `type`: inside a type.
   */
  readonly role: "read" | "write" | "update" | "call" | "statement" | "type";
  /** For `name.member`: the member, and what is done to it. */
  readonly member?: { readonly name: string; readonly role: "read" | "write" | "update" };
  /** For a call: the whole call, and its arguments. */
  readonly call?: { readonly span: Span; readonly arguments: readonly Span[] };
  /** The statement, with its semicolon, when the use or its call is all of it. */
  readonly statement?: Span;
  /** It is written `{ name }`. */
  readonly isShorthand: boolean;
  /** It begins a statement of a list, where a `(` could continue the line above. */
  readonly startsStatement: boolean;
  readonly insideFunction: boolean;
  /** The `return` statements that can be the first to run after it. */
  readonly nextReturns: readonly ReturnStatement[];
}

export interface ListedExport {
  readonly name: string;
  readonly span: Span;
  readonly isType: boolean;
}

export interface Declaration {
  readonly name: string;
  readonly span: Span;
  readonly kind: "value" | "type" | "import";
  readonly isExported: boolean;
  /** It is exported by a list in the same piece, and not by its own statement. */
  readonly isListed?: boolean;
  /** For a function: its parameters, each with its type. */
  readonly parameters?: readonly Span[];
  /** For an enum or a constant: each member that is a literal, and under "" the constant itself. */
  readonly literals?: ReadonlyMap<string, string | number>;
}

export interface ReturnStatement {
  readonly span: Span;
  readonly argument?: Span;
  /** What it may return: one entry, or one for each arm of a `?:`. */
  readonly values: readonly ReturnedValue[];
}

export type ReturnedValue = { readonly span: Span } & (
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "member"; readonly object: string; readonly name: string }
  | { readonly kind: "string"; readonly text: string }
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "computed" }
);
