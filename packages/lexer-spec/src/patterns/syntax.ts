// A pattern as it is written. `normalize.ts` turns it into the normal form of `model.ts`.
import type { Limits, Span } from "@tsbison/core";
import type { CharSet, NameUses } from "../model.ts";
import type { Reporter } from "../reporter.ts";

/** What `(?is-is:r)` turns on and off. */
export interface Flags {
  readonly ignoreCase?: boolean;
  readonly dotAll?: boolean;
}

/** A single character is a range of one. */
export interface RangeMember {
  readonly kind: "range";
  readonly first: number;
  readonly last: number;
  readonly span: Span;
}

/** `[:alpha:]`, `\d`, `\p{L}` and their negations. */
export interface NamedMember {
  readonly kind: "named";
  readonly set: CharSet;
  readonly isNegated: boolean;
  readonly span: Span;
}

export type Member = RangeMember | NamedMember;

export interface ClassSyntax {
  readonly kind: "class";
  readonly isNegated: boolean;
  readonly members: readonly Member[];
}

export interface ClassStep {
  readonly operator: "+" | "-";
  readonly operand: ClassSyntax;
}

export type Syntax =
  | { readonly kind: "text"; readonly characters: readonly number[] }
  | { readonly kind: "any" }
  | ClassSyntax
  | { readonly kind: "classSteps"; readonly first: ClassSyntax; readonly steps: ClassStep[] }
  | { readonly kind: "sequence" | "choice"; readonly items: readonly Syntax[] }
  | ({ readonly kind: "repeat"; readonly item: Syntax; readonly span: Span } & Bounds)
  | ({ readonly kind: "group"; readonly item: Syntax; readonly span: Span } & GroupHead)
  /** `{NAME}`: all uses share the definition's tree. */
  | { readonly kind: "reference"; readonly item: Syntax };

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export interface GroupHead {
  readonly name?: string;
  readonly flags?: Flags;
}

export interface RuleSyntax {
  readonly atLineStart: boolean;
  readonly head: Syntax;
  readonly trailing?: Syntax;
}

export type Token = { readonly span: Span } & (
  | { readonly kind: "atom"; readonly syntax: Syntax }
  | ({ readonly kind: "(" } & GroupHead)
  | { readonly kind: ")" | "|" | "/" | "^" | "$" | "{+}" | "{-}" }
  | ({ readonly kind: "repeat" } & Bounds)
  | { readonly kind: "reference"; readonly name: string; readonly ignoresBlanks: boolean }
);

export type ReferenceToken = Extract<Token, { kind: "reference" }>;

export interface Definition {
  readonly name: string;
  readonly nameSpan: Span;
  readonly body: Span;
}

/** What reading a pattern depends on. */
export interface PatternContext {
  readonly definitions: ReadonlyMap<string, Definition>;
  readonly uses?: NameUses;
  readonly bytes: boolean;
  readonly ignoreCase: boolean;
  /** `lex-compat`: definitions are expanded with no parentheses. */
  readonly lexCompatible: boolean;
  /** That or `posix-compat`: `ab{2}` is `(ab){2}`, and `\d` is a letter. */
  readonly posixCompatible: boolean;
  readonly limits: Limits;
  readonly report: Reporter;
}

/** Stands in for what could not be read, so that reading goes on. */
export const EMPTY: Syntax = { kind: "text", characters: [] };

/** The name of a definition or of a start condition. */
export const NAME = /[A-Za-z_][\w-]*/y;
export const REFERENCE = /\{([A-Za-z_][\w-]*)\}/y;
