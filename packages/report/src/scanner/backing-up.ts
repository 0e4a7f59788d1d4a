import { indexRange, positionAt } from "@tsbison/core";
import {
  DEAD_STATE,
  describeClasses,
  quoteText,
  shortestTexts,
  type ClassId,
  type Dfa,
  type DfaStateId,
  type ScannerSpec,
} from "@tsbison/lexer-spec";

/**
 * The states in which a scanner may have to give characters back: those that accept nothing, after
 * two characters or more. After one, the default rule matches.
 */
export function backingUpStates(dfa: Dfa): DfaStateId[] {
  const starts = new Set(dfa.starts.flatMap(({ midLine, atLineStart }) => [midLine, atLineStart]));
  const reached = shortestTexts(dfa).states;
  const afterOne = successorsOf(dfa, reached);
  const afterTwo = successorsOf(
    dfa,
    reached.filter((state) => !starts.has(state) || afterOne.has(state)),
  );
  return [...afterTwo].filter((state) => dfa.accepts[state] === 0).sort((a, b) => a - b);
}

/** The `lex.backup` of flex's `-b`, with a text that leads to each state. */
export function writeBackupReport(spec: ScannerSpec, dfa: Dfa): string {
  const states = backingUpStates(dfa);
  if (states.length === 0) return "No backing up.\n";
  const lines = linesAhead(spec, dfa);
  const { textTo } = shortestTexts(dfa);
  const classes = indexRange<ClassId>(0, dfa.alphabet.classCount);
  const entries = states.map((state) => {
    const row = rowOf(dfa, state);
    const out = classes.filter((id) => row[id] !== DEAD_STATE);
    const jam = classes.filter((id) => row[id] === DEAD_STATE);
    const jammed = jam.length > 0 ? ` ${describeClasses(dfa.alphabet, jam)}` : "";
    return [
      `State #${state} is non-accepting -`,
      " associated rule line numbers:",
      `\t${lines[state].join("\t")}`,
      ` reached by: ${quoteText(textTo(state), dfa.alphabet)}`,
      ` out-transitions: ${describeClasses(dfa.alphabet, out)}`,
      ` jam-transitions: EOF${jammed}`,
      "\n",
    ].join("\n");
  });
  return `${entries.join("")}${states.length} backing up (non-accepting) states.\n`;
}

/** For each state, the lines of the rules that may yet win from it. */
function linesAhead(spec: ScannerSpec, dfa: Dfa): number[][] {
  const predecessors = Array.from(dfa.accepts, (): DfaStateId[] => []);
  const accepting = spec.rules.map((): DfaStateId[] => []);
  for (const state of shortestTexts(dfa).states) {
    for (const target of successorsOf(dfa, [state])) predecessors[target].push(state);
    accepting[dfa.accepts[state] - 1]?.push(state);
  }
  const lines = predecessors.map((): number[] => []);
  spec.rules.forEach(({ span }, index) => {
    const { line } = positionAt(span.file, span.start);
    const leadingHere = new Set(accepting[index]);
    for (const state of leadingHere) {
      lines[state].push(line);
      for (const predecessor of predecessors[state]) leadingHere.add(predecessor);
    }
  });
  return lines;
}

function successorsOf(dfa: Dfa, states: readonly DfaStateId[]): Set<DfaStateId> {
  const successors = new Set<DfaStateId>();
  for (const state of states) for (const target of rowOf(dfa, state)) successors.add(target);
  successors.delete(DEAD_STATE);
  return successors;
}

function rowOf({ next, alphabet: { classCount } }: Dfa, state: DfaStateId): Dfa["next"] {
  return next.subarray(state * classCount, (state + 1) * classCount);
}
