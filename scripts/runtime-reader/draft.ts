// A template as it is read, with a fragment for each name. compact.ts joins these into passages.
import type { Choice, Parameter } from "@tsbison/runtime/model";

export type Draft = readonly DraftFragment[];

export type DraftFragment = string | Reference | MemberUse | Parameter | Choice<Draft>;

/** The id of a top-level declaration, or a name that the runtime does not declare. */
export type Reference = ({ readonly unit: string } | { readonly global: string }) & {
  /** It stood in a type that is gone. What it names is linked all the same. */
  readonly isErased?: boolean;
};

/** Has no text. The code needs this member: `group/Class.name`. */
export interface MemberUse {
  readonly member: string;
}
