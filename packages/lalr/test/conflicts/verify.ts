import type { Grammar } from "@tsbison/grammar";
import type { Automaton, Choice, ConflictExplanation, Derivation } from "@tsbison/lalr";

/** Throws unless the explanation is true of the automaton. Shares no code with the search. */
export function verify(automaton: Automaton, explanation: ConflictExplanation) {
  const { conflict, choices, unifying, reachable, onlyFromMerging } = explanation;
  const [first, second] = choices;
  const starts = choices.map((choice) => {
    verifyTree(automaton.grammar, choice);
    const { rhs } = automaton.grammar.rules[choice.item.rule];
    if (choice.action === "shift") insist(rhs[choice.item.dot] === conflict.token, "shifts");
    else insist(conflict.rules.includes(choice.item.rule), "reduces by a rule of the conflict");
    insist((choice.action === "reduce") === (choice.item.dot === rhs.length), "has its dot right");
    return startStates(automaton, choice, conflict.state);
  });
  insist(JSON.stringify(first.item) !== JSON.stringify(second.item), "has two different items");
  if (!reachable) return;

  for (const { symbols, dot } of choices) {
    const endsAtDot = unifying && dot === symbols.length;
    insist(endsAtDot || symbols[dot] === conflict.token, "has the token after the dot");
  }
  const prefixes = choices.map(({ symbols, dot }) => symbols.slice(0, dot).join());
  insist((prefixes[0] !== prefixes[1]) === onlyFromMerging, "has one prefix, unless from merging");
  if (unifying) {
    insist(first.symbols.join() === second.symbols.join(), "has one sentence");
    insist(first.derivation.symbol === second.derivation.symbol, "has one root");
  }
  const common = starts[0].filter((state) => starts[1].includes(state));
  insist(unifying ? common.length > 0 : common.includes(0), "reaches the conflict's state");
}

function insist(holds: boolean, claim: string) {
  if (!holds) throw new Error(`it is not so that the counterexample ${claim}`);
}

function verifyTree(grammar: Grammar, choice: Choice) {
  const marked: unknown[] = [];
  const leaves: number[] = [];
  const visit = ({ symbol, rule, children, dot }: Derivation) => {
    if (!children) return void leaves.push(symbol);
    if (rule === undefined) return insist(isNullable(grammar, symbol), "erases only what can be");
    const { lhs, rhs } = grammar.rules[rule];
    insist(lhs === symbol && rhs.join() === children.map((c) => c.symbol).join(), "follows rules");
    if (dot !== undefined) marked.push([rule, dot, leaves.length + dot]);
    children.forEach(visit);
  };
  visit(choice.derivation);
  insist(leaves.join() === choice.symbols.join(), "is the leaves of its tree");
  const expected = [[choice.item.rule, choice.item.dot, choice.dot]];
  insist(JSON.stringify(marked) === JSON.stringify(expected), "has one dot");
}

function isNullable({ rules }: Grammar, symbol: number) {
  const nullable = new Set<number>();
  for (let size = -1; size < nullable.size;) {
    size = nullable.size;
    for (const { lhs, rhs } of rules) if (rhs.every((s) => nullable.has(s))) nullable.add(lhs);
  }
  return nullable.has(symbol);
}

/** The states that expect the tree's root, and from which its prefix leads to `goal`. */
function startStates({ states, grammar }: Automaton, choice: Choice, goal: number) {
  const step = (state: number | undefined, symbol: number) =>
    states[state ?? -1]?.transitions.find((transition) => transition.symbol === symbol)?.target;
  const root = choice.derivation.symbol;
  const prefix = choice.symbols.slice(0, choice.dot);
  return states
    .map(({ id }) => id)
    .filter((id) => (root === grammar.tokenCount ? id === 0 : step(id, root) !== undefined))
    .filter((id) => prefix.reduce(step, id) === goal);
}
