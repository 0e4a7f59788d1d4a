import {
  END_OF_INPUT,
  ERROR_TOKEN,
  isMidRuleSymbol,
  symbolAt,
  type Expansion,
  type Grammar,
  type Rule,
  type SymbolForm,
} from "@tsbison/grammar";
import type { Step } from "./generated.ts";
import { labelOf } from "./tokens.ts";

interface TreeNode {
  readonly label: string;
  readonly children: TreeNode[];
  /** Present for a form of shorthand. */
  readonly form?: SymbolForm;
}

/** A long left-recursive list is as deep as it is long, so only the innermost levels indent. */
const MOST_LEVELS = 100;

/** Rebuilds the parse tree from a parser's steps. */
export class TreeBuilder {
  readonly #grammar: Grammar;
  /** The end of the input, and the hidden token that selects a start symbol, have no node. */
  readonly #stack: (TreeNode | undefined)[] = [];
  #lookahead: TreeNode | undefined;
  #text: string | undefined;
  #isInserted = false;
  /** The last error was mended by a repair, whose deletions have no node. */
  #isRepaired = false;
  /** The leaves of the tokens that a GLR parser has taken while split, and the next to be used. */
  #held: (TreeNode | undefined)[] = [];
  #nextHeld = 0;
  #lastHeld: TreeNode | undefined;
  /** What recovery has thrown away, which goes under the `error` token that it shifts next. */
  #dropped: TreeNode[] = [];

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
  }

  follow(step: Step): void {
    const { symbols } = this.#grammar;
    switch (step.kind) {
      case "read":
        this.#text = step.text;
        this.#isInserted = false;
        this.#lookahead = this.#leafOf(step.symbol);
        break;
      case "error":
      case "repair":
        this.#isRepaired = step.kind === "repair";
        break;
      case "insert":
      case "resume":
        this.#isInserted = step.kind === "insert";
        this.#lookahead = this.#leafOf(step.symbol);
        break;
      case "grow":
        if (step.rule !== undefined || this.#lookahead === this.#lastHeld) break;
        this.#lastHeld = this.#lookahead;
        this.#held.push(this.#lookahead && this.#leafOf(step.symbol));
        break;
      case "shift":
        if (step.deferred) this.#stack.push(this.#takeHeld());
        // Under `%fallback`, what is shifted need not be the symbol that was read.
        else if (step.symbol !== ERROR_TOKEN)
          this.#stack.push(this.#lookahead && this.#leafOf(step.symbol));
        else this.#stack.push({ label: "error", children: this.#dropped.splice(0) });
        break;
      case "reduce": {
        const rule = this.#grammar.rules[step.rule];
        const nodes = this.#stack.splice(this.#stack.length - step.length);
        const isMidRule = isMidRuleSymbol(symbols[rule.lhs]);
        const { expansion } = rule;
        this.#stack.push(
          expansion && !isMidRule
            ? this.#asWritten(expansion, nodes)
            : this.#nodeOf(rule, present(nodes)),
        );
        break;
      }
      case "pop": {
        const node = this.#stack.pop();
        const popped = node?.label === "error" ? node.children : present([node]);
        this.#dropped = popped.concat(this.#dropped);
        break;
      }
      case "discard": {
        if (this.#isRepaired) break;
        const leaf = this.#nextHeld < this.#held.length ? this.#takeHeld() : this.#lookahead;
        if (leaf) this.#dropped.push(leaf);
        break;
      }
    }
  }

  #takeHeld(): TreeNode | undefined {
    const leaf = this.#held[this.#nextHeld++];
    if (this.#nextHeld === this.#held.length) this.#nextHeld = this.#held.length = 0;
    return leaf;
  }

  #leafOf(symbol: number): TreeNode | undefined {
    if (symbol === END_OF_INPUT) return undefined;
    const label = labelOf(this.#grammar.symbols[symbol], this.#isInserted ? undefined : this.#text);
    return { label: this.#isInserted ? `${label} (inserted)` : label, children: [] };
  }

  /** Gives each part that was written out its node again. It takes the nodes that it uses. */
  #asWritten({ rule, parts, hasTail }: Expansion, nodes: (TreeNode | undefined)[]): TreeNode {
    const children = parts.map(({ expansion }) =>
      expansion ? this.#asWritten(expansion, nodes) : nodes.shift(),
    );
    return this.#nodeOf(rule, [...present(children), ...(hasTail ? nodes.shift()!.children : [])]);
  }

  /** A list has its items as its children, and an option those of its group. */
  #nodeOf({ lhs, label, builds }: Rule, children: TreeNode[]): TreeNode {
    const { name, form } = symbolAt(this.#grammar, lhs);
    const [first, ...others] = children;
    const isFlattened =
      form?.rule === "option"
        ? first?.form?.kind === "group"
        : form?.kind === "library" &&
          form.rule!.endsWith("list") &&
          first &&
          builds?.kind !== "list";
    if (isFlattened) first.children.push(...others);
    const shown = label ? `${name} #${label}` : name;
    return { label: shown, children: isFlattened ? first.children : children, form };
  }

  /** The tree, or after a failed parse the trees that were finished. */
  *lines(): Generator<string> {
    const roots = [...present(this.#stack), ...this.#dropped];
    const pending = roots.reverse().map((node) => ({ node, depth: 0, isLast: true }));
    const guides: string[] = [];
    for (let next = pending.pop(); next; next = pending.pop()) {
      const { node, depth, isLast } = next;
      const hidden = Math.max(0, depth - MOST_LEVELS);
      const indent = (hidden ? `(+${hidden}) ` : "") + guides.slice(hidden + 1, depth).join("");
      yield depth === 0 ? node.label : `${indent}${isLast ? "└─" : "├─"} ${node.label}`;
      guides[depth] = isLast ? "   " : "│  ";
      node.children.toReversed().forEach((child, index) => {
        pending.push({ node: child, depth: depth + 1, isLast: index === 0 });
      });
    }
  }
}

function present(nodes: (TreeNode | undefined)[]): TreeNode[] {
  return nodes.filter((node) => node !== undefined);
}
