import type { SourceFile, Span } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { ScannerRule, ScannerSpec } from "@tsbison/lexer-spec";
import type { BlockItem, Declaration, External } from "../syntax/tree.ts";

/** A symbol of a rule, as far as its value goes. */
export interface RuleSymbol {
  /** As written; absent for a mid-rule action. */
  readonly name?: string;
  readonly label?: string;
  readonly tag?: string;
  readonly isToken: boolean;
}

/** What `$$` and `$1`, `$2`... mean in an action. */
export interface RuleScope {
  readonly result: RuleSymbol;
  readonly before: readonly RuleSymbol[];
  /** Its `$$` starts as `$1`. */
  readonly isFinal: boolean;
}

/** A stretch of C in a file, without its delimiters. A grammar's action keeps its braces. */
export interface Stretch {
  readonly source: Span;
  readonly role: "externals" | "items" | "members";
  readonly place: "prologue" | "requires" | "union" | "action" | "epilogue" | "file";
  readonly rule?: RuleScope;
  /** The scanner's rules that share this action. */
  readonly patterns?: readonly ScannerRule[];
}

/** A stretch, preprocessed and parsed. It has no nodes if it does not parse. */
export interface Piece extends Stretch {
  readonly text: SourceFile;
  readonly nodes?: readonly (External | BlockItem | Declaration)[];
  readonly comments: readonly Span[];
}

export interface GrammarHost {
  readonly grammar: Grammar;
  readonly stretches: readonly Stretch[];
  /** Every rule, with the span of its final action if it has one. */
  readonly rules: readonly (RuleScope & { readonly span: Span; readonly action?: Span })[];
  /** The text of `%define api.value.type`, with its braces if it has them. */
  readonly valueType?: Span;
  readonly hasUnion: boolean;
}

export interface ScannerHost {
  readonly spec: ScannerSpec;
  readonly stretches: readonly Stretch[];
  /** `%option yylineno`. */
  readonly countsLines: boolean;
  /** A pattern has `\d` or its like, which to flex is a letter and to tsbison a class. */
  readonly escapesLetters: boolean;
}

/** All the C of one program. */
export interface Reading {
  readonly grammar?: GrammarHost;
  readonly scanner?: ScannerHost;
  /** The project's own headers and .c files, by the numbers that `include` nodes give them. */
  readonly ownFiles: readonly SourceFile[];
  /** What declares a type comes before what may use it. */
  readonly pieces: readonly Piece[];
  /** The files that are compiled together with each file. */
  readonly neighbors: ReadonlyMap<SourceFile, readonly SourceFile[]>;
  /** For the parser: whether each name at file scope is a type. */
  readonly typeNames: Map<string, boolean>;
  /** The names of all macros that were defined. */
  readonly macros: ReadonlySet<string>;
}
