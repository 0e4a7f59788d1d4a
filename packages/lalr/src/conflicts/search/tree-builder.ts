import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { Item } from "../../model.ts";
import type { Derivation } from "../model.ts";
import type { GrammarFacts } from "./grammar-facts.ts";

/** One step in growing a derivation outward from the conflict's item. */
export type Move =
  /** The tree so far becomes the child after this item's dot. */
  | { readonly kind: "ascend"; readonly item: Item }
  /** The next unread symbol is replaced by this rule's right side. */
  | { readonly kind: "expand"; readonly rule: RuleId }
  /** The next unread symbol derives nothing. */
  | { readonly kind: "erase" }
  /** The next unread symbol stays a leaf. */
  | { readonly kind: "read" };

interface Node {
  symbol: SymbolId;
  rule?: RuleId;
  children?: Node[];
  dot?: number;
}

/** A derivation of nothing can be exponentially large; this many of its nodes are shown. */
const EMPTY_NODES_SHOWN = 12;

export function buildTree(facts: GrammarFacts, start: Item, moves: readonly Move[]): Derivation {
  const { rules } = facts.grammar;
  const leaves = (rule: RuleId): Node[] => rules[rule].rhs.map((symbol) => ({ symbol }));
  const expand = (node: Node, rule: RuleId): Node[] => {
    node.rule = rule;
    return (node.children = leaves(rule));
  };
  const erase = (top: Node): void => {
    const nodes = [top];
    for (const [index, node] of nodes.entries()) {
      const rule = facts.emptyRules.get(node.symbol);
      if (rule && index < EMPTY_NODES_SHOWN) nodes.push(...expand(node, rule.id));
      else node.children = [];
    }
  };

  let root: Node = { symbol: rules[start.rule].lhs };
  const unread = expand(root, start.rule).slice(start.dot);
  root.dot = start.dot;
  for (const move of moves) {
    if (move.kind === "ascend") {
      const { rule, dot } = move.item;
      const children = leaves(rule).with(dot, root);
      root = { symbol: rules[rule].lhs, rule, children };
      unread.push(...children.slice(dot + 1));
      continue;
    }
    const [next] = unread.splice(0, 1);
    if (move.kind === "expand") unread.unshift(...expand(next, move.rule));
    else if (move.kind === "erase") erase(next);
  }
  return root;
}
