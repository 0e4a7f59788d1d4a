import type { Span } from "@tsbison/core";
import type { Token } from "./token.ts";

/** One symbol of a `%token`, `%type`, `%left` or like list, with the tag in force there. */
export interface ListedSymbol {
  readonly symbol: Token;
  readonly tag?: Token;
  readonly number?: Token;
  readonly alias?: Token;
}

export interface Directive {
  /** In its modern spelling, without the `%`. A `%{ %}` block is named `prologue`. */
  readonly name: string;
  readonly keyword: Token;
  readonly span: Span;
  readonly operands: readonly Token[];
  /** Empty unless the directive declares symbols. */
  readonly symbols: readonly ListedSymbol[];
}

/** A symbol, an action or a form of shorthand in a rule. */
export interface Element {
  readonly token: Token;
  readonly label?: Token;
  /** The type of a mid-rule action. */
  readonly tag?: Token;
  /** The code is written `%?{ }`. */
  readonly isPredicate?: boolean;
  readonly form?: Form;
}

export type Form =
  | { readonly kind: "group"; readonly alternatives: readonly Sequence[] }
  | { readonly kind: "use"; readonly name: Token; readonly operands: readonly Element[] }
  | { readonly kind: "suffix"; readonly mark: Token; readonly operand: Element };

/** One alternative of a rule or of a group. */
export interface Sequence {
  readonly elements: readonly Element[];
  /** `%prec`, `%empty`, `%expect` and the like. */
  readonly directives: readonly Directive[];
  /** Its `#Label`. */
  readonly node?: Token;
  readonly span: Span;
}

export interface Alternative extends Sequence {
  readonly lhs: Element;
}

/** A `%rule`. */
export interface Definition {
  readonly name: Token;
  readonly parameters: readonly Token[];
  readonly tag?: Token;
  readonly isInline: boolean;
  readonly alternatives: readonly Sequence[];
}

/** A .y file as written. */
export interface GrammarTree {
  readonly directives: readonly Directive[];
  readonly alternatives: readonly Alternative[];
  readonly definitions: readonly Definition[];
  readonly rulesMark: Span;
  readonly epilogue?: Span;
  /** False when text was skipped after an error, so that a symbol may only seem to be missing. */
  readonly isComplete: boolean;
}

/** Each sequence, and after it those of the groups inside it. */
export function withGroups(sequences: readonly Sequence[]): Sequence[] {
  return sequences.flatMap((sequence) => [sequence, ...sequence.elements.flatMap(groupsIn)]);
}

export function groupsIn({ form }: Element): readonly Sequence[] {
  if (!form) return [];
  if (form.kind === "group") return withGroups(form.alternatives);
  return form.kind === "use" ? form.operands.flatMap(groupsIn) : groupsIn(form.operand);
}

/** The name of the first rule, which is the start symbol unless `%start` says otherwise. */
export function firstRuleOf({
  alternatives,
  definitions,
}: Pick<GrammarTree, "alternatives" | "definitions">): Token | undefined {
  return (
    alternatives[0]?.lhs.token ?? definitions.find((each) => each.parameters.length === 0)?.name
  );
}

/** The alternatives of all the rules, `%rule`s and groups. */
export function allSequences({ alternatives, definitions }: GrammarTree): Sequence[] {
  return withGroups([...alternatives, ...definitions.flatMap((each) => each.alternatives)]);
}

export function usesShorthand({ alternatives, definitions }: GrammarTree): boolean {
  const isShort = ({ node, elements }: Sequence): unknown =>
    node ?? elements.some(({ form }) => form);
  return definitions.length > 0 || alternatives.some(isShort);
}
