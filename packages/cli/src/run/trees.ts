// `run --trees`: the forest is rebuilt from the steps of a parser that follows every conflict.
import { END_OF_INPUT, type Grammar, type SymbolId } from "@tsbison/grammar";
import type { Step } from "./generated.ts";
import { TreeBuilder } from "./tree.ts";

interface Reading {
  readonly rule: number;
  readonly children: readonly Branch[];
}

/** A symbol over some text, with each way to read that. A token has none. */
interface Branch {
  readonly symbol: SymbolId;
  readonly text: string;
  readonly readings: Reading[];
  count?: bigint;
}

export const USUAL_TREES = 10;

export class Forest {
  readonly #grammar: Grammar;
  #stack: Branch[] = [];
  #text = "";
  /** While the parser is split: what stands between a node and each node below it. */
  #links: Map<number, Map<number, Branch>> | undefined;
  #hasCycle = false;
  #hasError = false;

  constructor(grammar: Grammar) {
    this.#grammar = grammar;
  }

  follow(step: Step): void {
    if (step.kind === "error") this.#hasError = true;
    if (this.#hasError || "deferred" in step) return;
    switch (step.kind) {
      case "read":
        this.#text = step.text;
        break;
      case "shift":
        this.#stack.push({ symbol: step.symbol, text: this.#text, readings: [] });
        break;
      case "reduce": {
        const children = this.#stack.splice(this.#stack.length - step.length);
        const readings = [{ rule: step.rule, children }];
        this.#stack.push({ symbol: step.symbol, text: "", readings });
        break;
      }
      case "grow":
      case "merge":
        this.#link(step);
        break;
      case "join":
        this.#join(step.node, step.below);
    }
  }

  #between(node: number, below: number): Branch {
    return this.#links?.get(node)?.get(below) ?? this.#stack[below];
  }

  #link({ node, below, symbol, rule, popped }: Step & { kind: "grow" | "merge" }): void {
    const links = (this.#links ??= new Map<number, Map<number, Branch>>());
    const ofNode = links.get(node) ?? new Map<number, Branch>();
    const branch = ofNode.get(below) ?? { symbol, text: this.#text, readings: [] };
    links.set(node, ofNode.set(below, branch));
    // A predicate is passed once for each stack that it reads.
    if (
      rule === undefined ||
      (popped.length === 0 && branch.readings.some((r) => r.rule === rule))
    ) {
      return;
    }
    const children = popped.map((each, at) => this.#between(each, popped[at - 1] ?? below));
    branch.readings.push({ rule, children });
  }

  #join(node: number, below: number): void {
    const above: Branch[] = [];
    while (this.#links?.has(node)) {
      above.push(this.#between(node, below));
      node = below;
      below = this.#links.get(node)?.keys().next().value ?? 0;
    }
    this.#stack.length = node;
    for (const branch of above.reverse()) this.#stack.push(branch);
    this.#links = undefined;
  }

  /** How many trees there are, and then the first of them. Nothing unless the input is read whole. */
  *lines(most: number): Generator<string> {
    const { tokenCount } = this.#grammar;
    const root = this.#stack.find(({ symbol }) => symbol >= tokenCount);
    if (!root || this.#hasError || this.#stack.at(-1)!.symbol !== END_OF_INPUT) return;
    const count = this.#count(root);
    const shown = count < most ? Number(count) : most;
    const all = `${count} parse ${count === 1n ? "tree" : "trees"}`;
    if (this.#hasCycle)
      yield `no end of parse trees, as a symbol derives itself; ${shown} without that:`;
    else yield shown < count ? `${all}; the first ${shown} (--trees=N shows more):` : `${all}:`;
    for (let index = 0; index < shown; index++) {
      yield "";
      yield* this.#tree(root, BigInt(index)).lines();
    }
  }

  /** A reading that leads back to a branch whose count is still open counts for none. */
  #count(root: Branch): bigint {
    const open = new Set<Branch>();
    for (const pending: [Branch, boolean][] = [[root, false]]; pending.length > 0;) {
      const [branch, isReady] = pending.pop()!;
      if (isReady) {
        const kept = branch.readings.filter(({ children }) => children.every(({ count }) => count));
        const isToken = branch.readings.length === 0;
        branch.readings.splice(0, Infinity, ...kept);
        branch.count = isToken ? 1n : kept.reduce((sum, each) => sum + countOf(each), 0n);
        open.delete(branch);
      } else if (open.has(branch)) this.#hasCycle = true;
      else if (branch.count === undefined) {
        open.add(branch);
        pending.push([branch, true]);
        for (const { children } of branch.readings.toReversed()) {
          for (const child of children) pending.push([child, false]);
        }
      }
    }
    return root.count!;
  }

  /** The tree with a number, told as the steps of a deterministic parse. */
  #tree(root: Branch, index: bigint): TreeBuilder {
    const builder = new TreeBuilder(this.#grammar);
    for (const pending: ([Branch, bigint] | Step)[] = [[root, index]]; pending.length > 0;) {
      const next = pending.pop()!;
      if (!Array.isArray(next)) {
        builder.follow(next);
        continue;
      }
      const [{ symbol, text, readings }] = next;
      let [, rest] = next;
      let at = 0;
      while (at < readings.length && rest >= countOf(readings[at])) rest -= countOf(readings[at++]);
      const reading = readings.at(at);
      if (!reading) {
        builder.follow({ kind: "read", symbol, text, value: undefined });
        builder.follow({ kind: "shift", symbol });
        continue;
      }
      pending.push({ kind: "reduce", rule: reading.rule, symbol, length: reading.children.length });
      for (const child of reading.children.toReversed()) {
        pending.push([child, rest % child.count!]);
        rest /= child.count!;
      }
    }
    return builder;
  }
}

function countOf({ children }: Reading): bigint {
  return children.reduce((product, { count }) => product * count!, 1n);
}
