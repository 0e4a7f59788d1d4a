import { BitMatrix } from "../bit-matrix.ts";
import { stateIdsOf, type Collection, type ItemSet, type Overflow } from "../lr0/collection.ts";
import type { StateId } from "../model.ts";
import { SequenceSet } from "../sequence-set.ts";
import type { LookaheadFlow } from "./lookahead-flow.ts";

/**
 * Knuth's LR(1) states: one for each LR(0) core and each way that its kernel has lookaheads. The
 * first found for a core keeps the core's number, and the others are numbered after all those.
 */
export function splitCanonically(flow: LookaheadFlow, maxStates: number): Collection | Overflow {
  const { items, states: cores } = flow.gotos.collection;
  const coreOf = stateIdsOf(flow.gotos.collection);
  const lookaheadsOf = new Array<BitMatrix | undefined>(cores.length);
  const isocoresOf = cores.map(() => ({ seen: new SequenceSet(), states: [] as StateId[] }));
  lookaheadsOf[0] = new BitMatrix(cores[0].kernel.length, items.grammar.tokenCount);

  const stateWith = (core: StateId, lookaheads: BitMatrix): StateId => {
    const { seen, states } = isocoresOf[core];
    const index = seen.intern(lookaheads.words);
    if (index === states.length) {
      states.push(index === 0 ? core : ((coreOf.push(core) - 1) as StateId));
      lookaheadsOf[states[index]] = lookaheads;
    }
    return states[index];
  };

  const states: ItemSet[] = [];
  for (let state = 0; state < coreOf.length; state++) {
    if (coreOf.length > maxStates) {
      const kernels = coreOf.map((core) => cores[core].kernel);
      return { kernels, cause: "splitting" };
    }
    const core = coreOf[state];
    const lookaheads = lookaheadsOf[state] as BitMatrix;
    const targets = cores[core].targets.slice();
    for (let at = 0; at < targets.length; at++) {
      targets[at] = stateWith(targets[at], flow.propagate(core, lookaheads, targets[at]));
    }
    states.push({ ...cores[core], targets });
    lookaheadsOf[state] = undefined;
  }
  return { items, states };
}
