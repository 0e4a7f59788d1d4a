import type { Span } from "@tsbison/core";
import type { ConditionId } from "../model.ts";
import type { RulePattern } from "../patterns/pattern-reader.ts";

export interface WrittenRule {
  /** Those of its own list and of the scopes around it; absent when there is no list at all. */
  readonly conditions?: readonly ConditionId[];
  /** Absent for a faulty pattern. */
  readonly pattern?: RulePattern | "<<EOF>>";
  readonly span: Span;
  readonly action?: Span;
  /** The `|` that stands for the next rule's action. */
  readonly bar?: Span;
}
