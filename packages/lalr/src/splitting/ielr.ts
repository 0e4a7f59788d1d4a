// Phase 3 of IELR(1): rebuild the automaton as canonical LR would, but merge states of one core
// ("isocores") whenever every conflict that they bear on has the same winner in both.
import type { IndexArray } from "@tsbison/core";
import { BitMatrix } from "../bit-matrix.ts";
import { stateIdsOf, type Collection, type Overflow } from "../lr0/collection.ts";
import { START_STATE, type StateId } from "../model.ts";
import { annotate, contributingRules, type Annotation } from "./annotations.ts";
import { Budget, BudgetSpent } from "./budget.ts";
import { winnerAmong } from "./inadequacy.ts";
import type { LookaheadFlow } from "./lookahead-flow.ts";

interface Isocore {
  readonly core: StateId;
  readonly targets: IndexArray<StateId>;
  /** Of its kernel, and only the tokens that annotations ask about. Absent until it is reached. */
  lookaheads?: BitMatrix;
  /** The states of one core form a ring. */
  next: StateId;
}

/** The work allowed for each state of the limit, in rules weighed against a conflict. */
const STEPS_PER_STATE = 50;
const LEAST_STEPS = 100_000;

export function splitForIelr(flow: LookaheadFlow, maxStates: number): Collection | Overflow {
  try {
    return splitStates(flow, maxStates);
  } catch (error) {
    if (!(error instanceof BudgetSpent)) throw error;
    return { kernels: flow.gotos.collection.states.map(({ kernel }) => kernel), cause: "work" };
  }
}

/** The paper's split_states. */
function splitStates(flow: LookaheadFlow, maxStates: number): Collection | Overflow {
  const { items, states: cores } = flow.gotos.collection;
  const splitter = new Splitter(flow, new Budget(LEAST_STEPS + maxStates * STEPS_PER_STATE));
  const { isocores } = splitter;
  for (let state = START_STATE; state < isocores.length; state++) {
    if (isocores.length > maxStates) {
      return { kernels: isocores.map(({ core }) => cores[core].kernel), cause: "splitting" };
    }
    for (let at = 0; at < isocores[state].targets.length; at++) splitter.follow(state, at);
  }
  return { items, states: isocores.map(({ core, targets }) => ({ ...cores[core], targets })) };
}

class Splitter {
  readonly isocores: Isocore[];
  private readonly flow: LookaheadFlow;
  private readonly budget: Budget;
  private readonly annotationsOf: readonly (readonly Annotation[])[];
  /** The paper's lookahead_set_filters: for each core, the tokens that its annotations ask about. */
  private readonly filters: readonly BitMatrix[];

  constructor(flow: LookaheadFlow, budget: Budget) {
    const { items, states } = flow.gotos.collection;
    this.flow = flow;
    this.budget = budget;
    this.annotationsOf = annotate(flow, budget);
    this.filters = states.map(({ kernel }, core) => {
      const filter = new BitMatrix(kernel.length, items.grammar.tokenCount);
      for (const { inadequacy, contributions } of this.annotationsOf[core]) {
        for (const each of contributions) {
          if (each !== "always") for (const item of each) filter.add(item, inadequacy.token);
        }
      }
      return filter;
    });
    this.isocores = stateIdsOf(flow.gotos.collection).map((core) => ({
      core,
      targets: states[core].targets.slice(),
      next: core,
    }));
    this.isocores[0].lookaheads = new BitMatrix(states[0].kernel.length, items.grammar.tokenCount);
  }

  /** Passes lookaheads along a transition, and on from each state that they add to, depth first. */
  follow(state: StateId, transition: number): void {
    const path: { isocore: Isocore; done: number }[] = [];
    let grown = this.retarget(this.isocores[state], transition);
    while (grown || path.length > 0) {
      if (grown) path.push({ isocore: grown, done: 0 });
      const step = path[path.length - 1];
      const { targets } = step.isocore;
      // A successor not yet reached shows that this state's own turn is still to come.
      if (step.done < targets.length && this.isocores[targets[step.done]].lookaheads) {
        grown = this.retarget(step.isocore, step.done++);
      } else {
        grown = undefined;
        path.pop();
      }
    }
  }

  /**
   * The paper's compute_state: points a transition at a compatible isocore, or else at a new one.
   * Returns that state if it had lookaheads already and has now gained some.
   */
  private retarget(from: Isocore, transition: number): Isocore | undefined {
    const { isocores } = this;
    const first = from.targets[transition];
    const { core } = isocores[first];
    if (this.annotationsOf[core].length === 0) {
      isocores[first].lookaheads = this.filters[core];
      return undefined;
    }
    const lookaheads = this.flow.propagate(from.core, from.lookaheads as BitMatrix, core);
    lookaheads.keepOnly(this.filters[core]);

    let candidate = first;
    while (!this.isCompatible(isocores[candidate], lookaheads)) {
      const last = isocores[candidate];
      if (last.next === first) {
        const targets = isocores[first].targets.slice();
        last.next = (isocores.push({ core, targets, next: first }) - 1) as StateId;
      }
      candidate = last.next;
    }
    from.targets[transition] = candidate;
    const target = isocores[candidate];
    if (target.lookaheads) return target.lookaheads.absorb(lookaheads) ? target : undefined;
    target.lookaheads = lookaheads;
    return undefined;
  }

  private isCompatible({ core, lookaheads: own }: Isocore, offered: BitMatrix): boolean {
    if (!own) return true;
    const { grammar } = this.flow.gotos.collection.items;
    return this.annotationsOf[core].every((annotation) => {
      this.budget.spend(annotation.contributions.length);
      const [a, b] = [own, offered].map((lookaheads) =>
        winnerAmong(grammar, annotation.inadequacy, contributingRules(annotation, lookaheads)),
      );
      return a === b || a === undefined || b === undefined;
    });
  }
}
