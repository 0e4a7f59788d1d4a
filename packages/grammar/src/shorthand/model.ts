import type { Span } from "@tsbison/core";
import type { GrammarSymbol, Rule, SymbolId } from "../model.ts";

/** What a nonterminal that the user did not name stands for. */
export interface SymbolForm<Symbol = SymbolId> {
  /** `rule`: a use of the user's `%rule`. `tail`: the end of a rule that has too many variants. */
  readonly kind: "library" | "rule" | "group" | "tail";
  /** The `%rule` that it uses. `X?`, `X*` and `X+` use `option`, `list` and `nonempty_list`. */
  readonly rule?: string;
  /** For a group, those of the `%rule` that it stands in. */
  readonly parameters: readonly string[];
  readonly arguments: readonly Symbol[];
}

/** How an alternative with no action makes its value. A position is the n of `$n`. */
export type Builder =
  /** `symbol` has one position; `append` has the list's, then the item's. */
  | { readonly kind: "symbol" | "tuple" | "list" | "append"; readonly positions: readonly number[] }
  | { readonly kind: "nothing"; readonly positions: readonly [] }
  /** Its positions are those that have a `[name]`. */
  | { readonly kind: "node"; readonly positions: readonly number[]; readonly span: Span };

/** How a rule of the plain grammar comes from one that was written. */
export interface Expansion<Written = Rule> {
  readonly rule: Written;
  /** One for each of the rule's symbols; for a mid-rule action, for each symbol before it. */
  readonly parts: readonly Part<Written>[];
  /** In a tail: how many of the rule's symbols come before these parts. */
  readonly skipped: number;
  /** The symbols after these parts are in a tail, which takes one more place. */
  readonly hasTail: boolean;
}

export interface Part<Written = Rule> {
  /** How many symbols of the plain rule it comes to. */
  readonly length: number;
  /** The alternative that is written out here. Absent when the symbol stands as itself. */
  readonly expansion?: Expansion<Written>;
}

/** The grammar before its shorthand is written out. */
export interface Shorthand {
  /** One for each useful alternative, in which a form is one symbol with rules of its own. */
  readonly rules: readonly Rule[];
  /** The symbols that only these rules have, numbered after the useless ones. */
  readonly inlined: readonly GrammarSymbol[];
  /** Each `#Label` once. */
  readonly labels: readonly string[];
  /** `%locations` is asked for in so many words, so each node has a `location`. */
  readonly locatesNodes: boolean;
}
