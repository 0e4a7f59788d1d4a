import { START_STATE, type State, type StateId, type Transition } from "../model.ts";

/** Drops the states that only shifts lost to precedence led to. The rest keep their order. */
export function dropUnreachable(states: readonly State[]): readonly State[] {
  const isReached = new Uint8Array(states.length);
  const reached = [START_STATE];
  isReached[START_STATE] = 1;
  for (const state of reached) {
    const { transitions } = states[state];
    for (let at = 0; at < transitions.length; at++) {
      const { target } = transitions[at];
      if (!isReached[target]) reached.push(target);
      isReached[target] = 1;
    }
  }
  if (reached.length === states.length) return states;

  const kept = states.filter((state) => isReached[state.id]);
  const transitionInto = new Array<Transition>(states.length);
  kept.forEach((state, target) => {
    transitionInto[state.id] = { symbol: state.accessingSymbol, target: target as StateId };
  });
  return kept.map((state) => ({
    ...state,
    id: transitionInto[state.id].target,
    transitions: state.transitions.map(({ target }) => transitionInto[target]),
  }));
}
