// The runtime as the build reads it, and as the linker takes it.
import type { Features } from "./features.ts";

export type Feature = keyof Features;

export type Condition =
  | Feature
  | { readonly not: Condition }
  | { readonly all: readonly Condition[] }
  | { readonly any: readonly Condition[] };

/**
 * Source text, cut wherever the linker has something to follow or to choose. It is steps of three
 * numbers, a `Step` and its operands, since each start reads a few thousand of them.
 */
export type Template = readonly number[];

export const Step = {
  /** Copies the unit's text from one offset up to another. */
  text: 0,
  /** An index of the unit's names, and its offset in the next text, or -1 if it was erased. */
  name: 1,
  /** The code needs the members that have this number. */
  member: 2,
  /** An index of the unit's conditions, and the index to go on at unless it holds. */
  unless: 3,
  /** 0, and the index to go on at. */
  jump: 4,
  /** All that follows is the body of a function whose type is written out. */
  body: 5,
} as const;

/** What the templates of one unit point into. */
export interface UnitContents {
  readonly text: string;
  /** The ids of top-level declarations, and names that the runtime does not declare. */
  readonly names: readonly string[];
  readonly conditions: readonly Condition[];
}

/** Finds a declaration by its id. */
export type Runtime = (id: string) => RuntimeUnit | undefined;

/** The folder that a declaration is in, which decides the module that it goes into. */
export type Group = "shared" | "scanner" | "parser" | "ast" | "editor";

/** A top-level declaration, emitted only if something names it. */
export interface RuntimeUnit extends UnitContents {
  /** `group/name`. */
  readonly id: string;
  readonly name: string;
  readonly group: Group;
  /** Its place in an order in which each unit can be evaluated. */
  readonly order: number;
  readonly isType: boolean;
  /** It is written with `declare`. Codegen supplies a constant's value, and all of anything else. */
  readonly isSupplied: boolean;
  /** One for each overload, or for each part of a merged declaration. */
  readonly statements: readonly RuntimeStatement[];
}

/** Where each unit is in one text: first as JSON, and then its own text, which needs no parsing. */
export interface StoredIndex {
  /** By id, the index in `starts` of its JSON. */
  readonly places: Readonly<Record<string, number | undefined>>;
  /** Of each piece, and then the end of the last. */
  readonly starts: readonly number[];
}

export interface RuntimeStatement {
  readonly comment: string;
  /** Without `export`; up to the members, if those are listed. */
  readonly code: Template;
  readonly when?: Condition;
  /** Its types are erased. */
  readonly isJavaScript?: true;
  readonly members?: readonly RuntimeMember[];
}

export interface RuntimeMember {
  readonly name: string;
  /** It shares this only with the members of its class that have its name. */
  readonly number: number;
  /** It is emitted whether or not anything names it. */
  readonly isAlwaysKept?: true;
  /** A blank line parts it from any member before it. */
  readonly isSetApart?: true;
  /** The id of the class that is its type. */
  readonly part?: string;
  readonly code: Template;
}
