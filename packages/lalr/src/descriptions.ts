import { INVALID_TOKEN, rulesByLhs, type Rule, type SymbolId } from "@tsbison/grammar";
import { firstAndFollow } from "./first-and-follow.ts";
import type { Automaton, Description, State, StateId } from "./model.ts";

/** Finds where each nonterminal that `%nterm` describes is the largest such thing that can start. */
export function findDescriptions(automaton: Automaton): Description[] {
  const { grammar, states } = automaton;
  const described = grammar.symbols.filter(({ description }) => description !== undefined);
  if (described.length === 0) return [];

  const sets = firstAndFollow(grammar);
  const rulesOf = rulesByLhs(grammar);
  const places = new Map(described.map(({ id }): [SymbolId, StateId[][]] => [id, []]));
  for (const state of states) {
    // The closure of the state, which stops at each described nonterminal.
    const ahead = new Set(
      state.kernel.flatMap(({ rule, dot }) => grammar.rules[rule].rhs[dot] ?? []),
    );
    for (const symbol of ahead) {
      const found = places.get(symbol);
      if (!found) for (const { rhs } of rulesOf[symbol]) rhs.slice(0, 1).forEach(ahead.add, ahead);
      else {
        const run = statesAtNextRead(state, automaton);
        found.push([state.id], ...(run.length > 1 ? [run] : []));
      }
    }
  }
  return described.map(({ id }) => ({
    symbol: id,
    first: sets[id - grammar.tokenCount].first.filter(
      (token) => token === 0 || token > INVALID_TOKEN,
    ),
    places: places.get(id)!,
  }));
}

/** A state and those that empty rules put above it before the parser asks for a token. */
function statesAtNextRead({ id }: State, { grammar, states }: Automaton): StateId[] {
  const run = [id];
  const forcedRule = ({
    reductions,
    transitions,
    errors,
    defaultReduction,
  }: State): Rule | undefined => {
    const hasChoice =
      errors.length > 0 ||
      transitions.some(({ symbol }) => symbol < grammar.tokenCount) ||
      reductions.some(({ rule, lookaheads }) => rule !== defaultReduction && lookaheads?.length);
    return hasChoice || defaultReduction === undefined
      ? undefined
      : grammar.rules[defaultReduction];
  };
  // A cyclic grammar may reduce for ever.
  for (let budget = states.length; budget > 0; budget--) {
    const rule = forcedRule(states[run.at(-1)!]);
    if (!rule || rule.rhs.length >= run.length) break;
    run.length -= rule.rhs.length;
    run.push(states[run.at(-1)!].transitions.find(({ symbol }) => symbol === rule.lhs)!.target);
  }
  return run;
}
