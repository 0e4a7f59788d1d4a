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

/** A symbol or an action in a rule. */
export interface Element {
  readonly token: Token;
  readonly label?: Token;
  /** The type of a mid-rule action. */
  readonly tag?: Token;
  /** The code is written `%?{ }`. */
  readonly isPredicate?: boolean;
}

export interface Alternative {
  readonly lhs: Element;
  readonly elements: readonly Element[];
  /** `%prec`, `%empty`, `%expect` and the like. */
  readonly directives: readonly Directive[];
  readonly span: Span;
}

/** A .y file as written. */
export interface GrammarTree {
  readonly directives: readonly Directive[];
  readonly alternatives: readonly Alternative[];
  readonly rulesMark: Span;
  readonly epilogue?: Span;
  /** False when text was skipped after an error, so that a symbol may only seem to be missing. */
  readonly isComplete: boolean;
}
