// The runtime as the build reads it, and as the linker takes it.
import type { Features } from "./features.ts";

export type Feature = keyof Features;

export type Condition =
  | Feature
  | { readonly not: Condition }
  | { readonly all: readonly Condition[] }
  | { readonly any: readonly Condition[] };

/** Source text, cut wherever the linker has something to choose. */
export type Template = readonly Fragment[];

export type Fragment = string | Passage | Parameter | Choice<Template>;

/** Text that names something. An empty list is left out. */
export interface Passage {
  readonly kind: "passage";
  readonly text: string;
  /** The ids of top-level declarations. */
  readonly units?: readonly string[];
  /** Names that the runtime does not declare. */
  readonly globals?: readonly string[];
  /** For each name in the text: its offset, then its index among the units followed by the globals. */
  readonly places?: readonly number[];
  /** The members that the code needs: `group/Class.name`. */
  readonly members?: readonly string[];
}

/** A parameter that only some branches read: its declaration, or a use of it. */
export type Parameter =
  { readonly parameter: string; readonly id: number } | { readonly usesParameter: number };

export type Choice<Arm> =
  | { readonly when: Condition; readonly then: Arm; readonly otherwise?: Arm }
  /** Has no text. All that follows is the body of a function whose type is written out. */
  | { readonly body: true };

/** Finds a declaration by its id. */
export type Runtime = (id: string) => RuntimeUnit | undefined;

/** The folder that a declaration is in, which decides the module that it goes into. */
export type Group = "shared" | "scanner" | "parser" | "ast" | "editor";

/** A top-level declaration, emitted only if something names it. */
export interface RuntimeUnit {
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

/** Where each unit is in one text of JSON. */
export interface StoredIndex {
  readonly numbers: Readonly<Record<string, number | undefined>>;
  /** By number, and then the end of the last. */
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
  /** It is emitted whether or not anything names it. */
  readonly isAlwaysKept?: true;
  /** A blank line parts it from any member before it. */
  readonly isSetApart?: true;
  /** The id of the class that is its type. */
  readonly part?: string;
  readonly code: Template;
}
