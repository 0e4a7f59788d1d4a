import type { Options as ParserOptions, Results } from "../parser/types.ts";
import type { Problem } from "../shared/problem.ts";

/** What a node can be: a label, a symbol's name, or `blank`, `skipped` or `error`. */
export declare type Kind = string;

export type YYPassedOn = "params" | "filename" | "start" | "extra" | "yyout" | "maxIncludeDepth";

export interface Options extends Pick<ParserOptions<keyof Results>, YYPassedOn> {
  /** Runs the grammar's actions too, for those that steer the scanner. Each edit then parses whole. */
  actions?: boolean | undefined;
}

/** A text with its tree and its errors. It never changes. */
export interface Document {
  readonly text: string;
  /** It spans the whole text. */
  readonly tree: SyntaxNode;
  /** In the order of the text. */
  readonly errors: Problem[];
  /** The document in which `insert` stands in place of the text from `start` up to `end`. */
  edit(start: number, end: number, insert: string): Document;
  /** The leaf that holds the character at an offset; at the end of the text, the last character. */
  nodeAt(offset: number): SyntaxNode;
  /** The leaves that overlap a range, in order. The texts of all the leaves join to the input. */
  leaves(start?: number, end?: number): Iterable<SyntaxNode>;
  /** The tokens and the nonterminals that could begin at `start`, where the word at `offset` does. */
  complete(offset: number): { start: number; tokens: number[]; rules: string[] };
}

export interface SyntaxNode {
  /** Blanks are trivia. A repair has inserted a `missing`, and has deleted what an `error` holds. */
  readonly type: "rule" | "token" | "trivia" | "missing" | "error";
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
  readonly text: string;
  readonly parent: SyntaxNode | undefined;
  readonly children: readonly SyntaxNode[];
  /** The child that the grammar marks `[name]`; of a list, the first item. */
  field(name: string): SyntaxNode | undefined;
}
