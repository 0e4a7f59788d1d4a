import type { Fix } from "@tsbison/core";
import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { Conflict, Item } from "../model.ts";

/** A derivation tree. A leaf may be a nonterminal: the example holds whatever that derives. */
export interface Derivation {
  readonly symbol: SymbolId;
  /** Absent on a leaf, and on a derivation of nothing that is too large to show. */
  readonly rule?: RuleId;
  /** Absent on a leaf. */
  readonly children?: readonly Derivation[];
  /** On the one node where the parser stands: how many children are before the dot. */
  readonly dot?: number;
}

/** One of the two things that the parser could do, with an input on which that is right. */
export interface Choice {
  readonly action: "shift" | "reduce";
  readonly item: Item;
  readonly derivation: Derivation;
  /** The leaves of the derivation. */
  readonly symbols: readonly SymbolId[];
  /** How many of the symbols stand before the dot. */
  readonly dot: number;
  /** The example as source text, such as `1 + 1 + 1`. Only with `sampleText`. */
  readonly text?: string;
  /** The same, with the part that the item's rule takes in brackets: `1 + ⟦1 + 1⟧`. */
  readonly groupedText?: string;
}

export interface ConflictExplanation {
  readonly conflict: Conflict;
  readonly kind: "shift/reduce" | "reduce/reduce";
  /** The shift, or the earlier rule, comes first. */
  readonly choices: readonly [Choice, Choice];
  /** Both choices derive the same symbols from the same nonterminal: the grammar is ambiguous. */
  readonly unifying: boolean;
  /** No one prefix allows both choices, so `lr.type ielr` removes the conflict. */
  readonly onlyFromMerging: boolean;
  /** False when no input needs one of the choices: precedence, or a weak table type, is why. */
  readonly reachable: boolean;
  /** Why the conflict is there, in a sentence or two. */
  readonly cause: string;
  readonly fix: Fix;
}

export interface ExplainOptions {
  /** Text that the scanner reads as this token, if there is any. */
  readonly sampleText?: (token: SymbolId) => string | undefined;
}

/** Two of a conflict's actions, which is what one explanation is about. */
export interface Clash {
  readonly conflict: Conflict;
  /** The rule that competes with `reduce`; absent when the shift does. */
  readonly earlier?: RuleId;
  readonly reduce: RuleId;
}

/** What the searches found for a clash. */
export interface Counterexample {
  /** `needless`: the token cannot follow one of the reductions here, but LR(0) or SLR allows it. */
  readonly kind: "unifying" | "common-prefix" | "separate-prefixes" | "needless" | "unreachable";
  readonly derivations: readonly [Derivation, Derivation];
}
