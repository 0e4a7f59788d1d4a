import type { YYTable } from "../shared/unpack.ts";
import type { Kind } from "./types.ts";

/** The kind of each token's symbol. */
export declare const yytokenKinds: readonly Kind[];

/** The kind of the node that each rule makes, or undefined if its children take its place. */
export declare const yyruleKinds: readonly (Kind | undefined)[];

/** A symbol on the right of a rule, or several that a group with a label makes into a node. */
export interface YYItem {
  readonly from: number;
  /** The fields that it is. In a rule that makes no node, "" marks what stands for the whole. */
  readonly names: readonly string[];
  readonly inner?: { readonly kind: Kind; readonly to: number; readonly items: readonly YYItem[] };
}

/** The right side of each rule in which something has a name or a label. */
export declare const yyruleItems: Readonly<Record<number, readonly YYItem[]>>;

/** Some item has an `inner`. */
export declare const yyhasInnerNodes: boolean;

/** For each column of GOTO, the nonterminal's name, or "" if the grammar does not write one. */
export declare const yynonterminalNames: readonly string[];

/** 1 for each rule that makes no node. */
export declare const yyruleIsHidden: YYTable;

/** False if the scanner's tokens may depend on something that cannot be saved. */
export declare const yycanSaveScanner: boolean;
