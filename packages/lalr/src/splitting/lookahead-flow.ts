// Phase 1 of Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables
// for non-LR(1) grammars with conflict resolution" (2010).
import { indexRange } from "@tsbison/core";
import { BitMatrix } from "../bit-matrix.ts";
import { digraph, type Relation } from "../lookaheads/digraph.ts";
import { readSets } from "../lookaheads/follow.ts";
import { FIRST_GOTO, type GotoId, type Gotos } from "../lookaheads/gotos.ts";
import { positionIn, stateIdsOf } from "../lr0/collection.ts";
import { moveDot, type ItemId } from "../lr0/items.ts";
import type { StateId } from "../model.ts";

/** Where an item's lookaheads come from, within its own LR(0) state. */
export interface LookaheadSources {
  /** The positions of the kernel items whose lookaheads it inherits. */
  readonly kernelItems: readonly number[];
  /** For an item that closure adds, the goto on its left-hand side: a row of `alwaysFollows`. */
  readonly goto?: GotoId;
}

/** How lookaheads pass through LR(0) states, which stays the same however the states are split. */
export class LookaheadFlow {
  readonly gotos: Gotos;
  /** The paper's always_follows: the tokens that follow a goto whatever its state's kernel has. */
  readonly alwaysFollows: BitMatrix;
  /** The paper's follow_kernel_items: the kernel items whose lookaheads follow it as well. */
  private readonly sourcesOfGoto: readonly LookaheadSources[];

  constructor(gotos: Gotos) {
    const internal = internalIncludes(gotos);
    const kernelItems = directKernelItems(gotos);
    this.gotos = gotos;
    this.alwaysFollows = readSets(gotos);
    digraph(internal, this.alwaysFollows);
    digraph(internal, kernelItems);
    this.sourcesOfGoto = indexRange<GotoId>(0, gotos.count).map((goto) => ({
      kernelItems: kernelItems.members(goto),
      goto,
    }));
  }

  sourcesOf(state: StateId, item: ItemId): LookaheadSources {
    const { items, states } = this.gotos.collection;
    const position = positionIn(states[state].kernel, item);
    if (position >= 0) return { kernelItems: [position] };
    const { lhs } = items.grammar.rules[items.ruleOf[item]];
    return this.sourcesOfGoto[this.gotos.find(state, lhs)];
  }

  /** The lookaheads of a successor's kernel, given those of the kernel of `from`. */
  propagate(from: StateId, lookaheads: BitMatrix, to: StateId): BitMatrix {
    const { items, states } = this.gotos.collection;
    const { kernel } = states[to];
    const passed = new BitMatrix(kernel.length, items.grammar.tokenCount);
    for (let row = 0; row < kernel.length; row++) {
      const { kernelItems, goto } = this.sourcesOf(from, moveDot(kernel[row], -1));
      if (goto !== undefined) passed.unite(row, this.alwaysFollows, goto);
      for (const source of kernelItems) passed.unite(row, lookaheads, source);
    }
    return passed;
  }
}

/** The part of includes that stays in one state: (p, A) to (p, B) iff B → A γ and γ ⇒* ε */
function internalIncludes(gotos: Gotos): Relation {
  const { items } = gotos.collection;
  const relation = Array.from(gotos.to, (): GotoId[] => []);
  for (let outer = FIRST_GOTO; outer < gotos.count; outer++) {
    for (const rule of items.rulesOf[gotos.symbol[outer]]) {
      const inner = gotoInheritingFrom(gotos, gotos.from[outer], items.firstItemOf[rule]);
      if (inner !== undefined) relation[inner].push(outer);
    }
  }
  return relation;
}

/** For each goto (p, A), the kernel items B → β • A γ of p with γ ⇒* ε. */
function directKernelItems(gotos: Gotos): BitMatrix {
  const { states } = gotos.collection;
  const largestKernel = states.reduce((most, { kernel }) => Math.max(most, kernel.length), 0);
  const sets = new BitMatrix(gotos.count, largestKernel);
  for (const state of stateIdsOf(gotos.collection)) {
    const { kernel } = states[state];
    for (let position = 0; position < kernel.length; position++) {
      const goto = gotoInheritingFrom(gotos, state, kernel[position]);
      if (goto !== undefined) sets.add(goto, position);
    }
  }
  return sets;
}

/** For an item B → β • A γ with γ ⇒* ε, the goto on A, which the item's lookaheads follow. */
function gotoInheritingFrom(gotos: Gotos, state: StateId, item: ItemId): GotoId | undefined {
  const { symbolAfter, isRestNullable, grammar } = gotos.collection.items;
  const inherits = symbolAfter[item] >= grammar.tokenCount && isRestNullable[item + 1];
  return inherits ? gotos.find(state, symbolAfter[item]) : undefined;
}
