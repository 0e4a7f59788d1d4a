// A template as it is read, with a fragment for each name. steps.ts turns it into numbers.
import type { Condition } from "@tsbison/runtime/model";

export type Draft = readonly DraftFragment[];

export type DraftFragment =
  | string
  | Reference
  | MemberUse
  /** A parameter, which perhaps only some branches read: its declaration, and each use of it. */
  | { readonly parameter: string; readonly id: number }
  | { readonly usesParameter: number }
  /** Has no text. All that follows is the body of a function whose type is written out. */
  | { readonly body: true }
  | { readonly when: Condition; readonly then: Draft; readonly otherwise?: Draft };

export interface Reference {
  /** The id of a top-level declaration, or a name that the runtime does not declare. */
  readonly name: string;
  /** It stood in a type that is gone. What it names is linked all the same. */
  readonly isErased?: boolean;
}

/** Has no text. The code needs the members that have this number. */
export interface MemberUse {
  readonly member: number;
}
