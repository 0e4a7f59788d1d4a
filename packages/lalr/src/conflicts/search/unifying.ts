// The search for an ambiguous sentence, after Isradisaikul and Myers, "Finding Counterexamples
// from Parsing Conflicts" (PLDI 2015). Two copies of the parser start at the conflict, take one
// action each, and grow their derivations outward over the same symbols until both have derived
// the same nonterminal.

import type { SymbolId } from "@tsbison/grammar";
import type { Conflict } from "../../model.ts";
import type { Derivation } from "../model.ts";
import { type Budget, cheapestFirst, pathTo, type SearchSpace } from "./cheapest-first.ts";
import { setOf, type SymbolSet } from "./grammar-facts.ts";
import type { ItemGraph, Place } from "./item-graph.ts";
import { findPrefix } from "./prefixes.ts";
import type { StateSet, StateSets } from "./state-sets.ts";
import { type Suffix, Suffixes } from "./suffixes.ts";
import { buildTree, type Move } from "./tree-builder.ts";

/** One copy of the parser. */
interface Side {
  /** The rule at the root of its derivation, with the dot at the example's left end. */
  readonly top: Place;
  /** The leaves of its derivation that lie beyond the example's right end. */
  readonly unread: Suffix | undefined;
}

interface Configuration {
  /** The states in which the example so far can begin. */
  readonly front: StateSet;
  readonly sides: readonly [Side, Side];
  /** Whether the example goes on after the dot; if so, with the conflict's token. */
  readonly pastToken: boolean;
  readonly cost: number;
  readonly previous?: Configuration;
  /** The move that led here, and the side that made it; both, if `mover` is absent. */
  readonly move?: Move;
  readonly mover?: Mover;
}

type Mover = 0 | 1;

// Short examples come first, and of those, the ones with small trees.
const SYMBOL_COST = 3;
const NODE_COST = 1;
/** Expanding a symbol that both sides could simply read is seldom the way. */
const DETOUR_COST = 4;
/** Also bounds the height of the trees. */
const HIGHEST_COST = 400;

const READ: Move = { kind: "read" };
const ERASE: Move = { kind: "erase" };

export function findUnifying(
  graph: ItemGraph,
  sets: StateSets,
  conflict: Conflict,
  items: readonly [readonly Place[], Place],
  budget: Budget,
): [Derivation, Derivation] | undefined {
  const found = cheapestFirst(new ProductParser(graph, sets, conflict, items), budget);
  if (!found) return undefined;
  const path = pathTo(found);
  const treeOf = (side: Mover): Derivation => {
    const moves = path.flatMap(({ move, mover = side }) => (move && mover === side ? [move] : []));
    return buildTree(graph.facts, path[0].sides[side].top, moves);
  };
  return [treeOf(0), treeOf(1)];
}

class ProductParser implements SearchSpace<Configuration> {
  readonly starts: Configuration[];
  private readonly graph: ItemGraph;
  private readonly sets: StateSets;
  private readonly suffixes: Suffixes;
  private readonly token: SymbolId;
  private readonly tokenSet: SymbolSet;

  constructor(
    graph: ItemGraph,
    sets: StateSets,
    { state, token }: Conflict,
    [firsts, second]: readonly [readonly Place[], Place],
  ) {
    this.graph = graph;
    this.sets = sets;
    this.suffixes = new Suffixes(graph.facts);
    this.token = token;
    this.tokenSet = setOf(token);
    const sideAt = (top: Place): Side => {
      const { rhs } = graph.facts.grammar.rules[top.rule];
      return { top, unread: this.suffixes.prepend(rhs.slice(top.dot), undefined) };
    };
    this.starts = firsts.map((first) => ({
      front: sets.of([state]),
      sides: [sideAt(first), sideAt(second)],
      pastToken: false,
      cost: 0,
    }));
  }

  keyOf({ front, sides: [a, b], pastToken }: Configuration): string {
    return `${front.id} ${a.top.id} ${a.unread?.id} ${b.top.id} ${b.unread?.id} ${+pastToken}`;
  }

  priorityOf({ sides: [a, b], cost }: Configuration): number {
    const left = Math.max(a.top.dot, b.top.dot);
    const right = Math.max(a.unread?.required ?? 0, b.unread?.required ?? 0);
    return cost + SYMBOL_COST * (left + right);
  }

  isGoal({ front, sides: [a, b], pastToken }: Configuration): boolean {
    if (a.unread || b.unread || a.top.dot > 0 || b.top.dot > 0) return false;
    if (a.top.lhs !== b.top.lhs) return false;
    return pastToken || findPrefix(this.graph, front.states, [a.top], this.token) !== undefined;
  }

  successorsOf(from: Configuration): Configuration[] {
    if (from.cost > HIGHEST_COST) return [];
    const [a, b] = from.sides;
    const next =
      a.unread && b.unread ? this.growRight(from, a.unread, b.unread) : this.growOutward(from);
    for (const mover of [0, 1] as const) {
      const { top, unread } = from.sides[mover];
      if (unread && this.graph.facts.isNullable(unread.head)) {
        next.push(moved(from, mover, ERASE, { top, unread: unread.tail }, NODE_COST));
      }
    }
    return next.filter((configuration) => this.canUnify(configuration));
  }

  /** Reads a symbol that both sides expect, or expands one to bring them closer to that. */
  private growRight(from: Configuration, first: Suffix, second: Suffix): Configuration[] {
    const { leftCorners } = this.graph.facts;
    if (first.head === second.head && (from.pastToken || first.head === this.token)) {
      const [a, b] = from.sides;
      const read: Configuration = {
        front: from.front,
        sides: [
          { top: a.top, unread: first.tail },
          { top: b.top, unread: second.tail },
        ],
        pastToken: true,
        cost: from.cost + SYMBOL_COST,
        previous: from,
        move: READ,
      };
      return [read, ...this.expand(from, 0, DETOUR_COST), ...this.expand(from, 1, DETOUR_COST)];
    }
    if ((leftCorners[first.head] & leftCorners[second.head]) === 0n) return [];
    // A symbol that the other cannot begin with has to be expanded, so that may as well be first.
    const beginsWith = (outer: Suffix, inner: Suffix): boolean =>
      (leftCorners[outer.head] & setOf(inner.head)) !== 0n;
    if (!beginsWith(second, first)) return this.expand(from, 0, NODE_COST);
    if (!beginsWith(first, second)) return this.expand(from, 1, NODE_COST);
    return [...this.expand(from, 0, NODE_COST), ...this.expand(from, 1, NODE_COST)];
  }

  private expand(from: Configuration, mover: Mover, cost: number): Configuration[] {
    const { top, unread } = from.sides[mover];
    if (!unread) return [];
    return this.graph.facts
      .rulesOf(unread.head)
      .filter(({ rhs }) => rhs.length > 0)
      .map(({ id, rhs }) => {
        const side = { top, unread: this.suffixes.prepend(rhs, unread.tail) };
        return moved(from, mover, { kind: "expand", rule: id }, side, cost);
      });
  }

  /** A side has nothing left to read: it needs the rest of its rule's left part, then a parent. */
  private growOutward(from: Configuration): Configuration[] {
    const [a, b] = from.sides;
    if (a.top.dot > 0 && b.top.dot > 0) return [this.growLeft(from)];
    if (a.top.dot > 0) return this.ascend(from, 1);
    if (b.top.dot > 0) return this.ascend(from, 0);
    return [...(a.unread ? [] : this.ascend(from, 0)), ...(b.unread ? [] : this.ascend(from, 1))];
  }

  /** The items of one state agree on the symbols before their dots, so there is no choice here. */
  private growLeft(from: Configuration): Configuration {
    const [a, b] = from.sides;
    const count = Math.min(a.top.dot, b.top.dot);
    let { front } = from;
    for (let step = 0; step < count; step++) front = this.sets.before(front);
    return {
      front,
      sides: [
        { top: this.graph.back(a.top, count), unread: a.unread },
        { top: this.graph.back(b.top, count), unread: b.unread },
      ],
      pastToken: from.pastToken,
      cost: from.cost + SYMBOL_COST * count,
      previous: from,
    };
  }

  private ascend(from: Configuration, mover: Mover): Configuration[] {
    const { top, unread } = from.sides[mover];
    return this.sets.parents(from.front, top.lhs).map(({ place, front }) => {
      const side = { top: place, unread: this.suffixes.append(unread, place.beyond) };
      return moved(from, mover, { kind: "ascend", item: place }, side, NODE_COST, front);
    });
  }

  /** False once the two sides must go on with different tokens. */
  private canUnify({ sides: [a, b], pastToken }: Configuration): boolean {
    const first = a.unread?.required ? a.unread.leftCorners : -1n;
    const second = b.unread?.required ? b.unread.leftCorners : -1n;
    return (first & second & (pastToken ? -1n : this.tokenSet)) !== 0n;
  }
}

function moved(
  from: Configuration,
  mover: Mover,
  move: Move,
  side: Side,
  cost: number,
  front: StateSet = from.front,
): Configuration {
  const sides = mover === 0 ? ([side, from.sides[1]] as const) : ([from.sides[0], side] as const);
  const { pastToken } = from;
  return { front, sides, pastToken, cost: from.cost + cost, previous: from, move, mover };
}
