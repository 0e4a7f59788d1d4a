import { groupBy } from "@tsbison/lalr";
import { DEAD_STATE, NO_RULE, rangesOf } from "@tsbison/lexer-spec";
import type { Alphabet, ConditionStart, DfaStateId, RuleNumber } from "@tsbison/lexer-spec";
import type { Arrow, Graph, Vertex } from "../model.ts";
import { captionOf, edgeLabel } from "../pattern-study.ts";

export interface ScannerDfa {
  readonly alphabet: Alphabet;
  /** The next state for each class. */
  readonly rowOf: (state: DfaStateId) => ArrayLike<DfaStateId>;
  readonly accepts: (state: DfaStateId) => RuleNumber;
  readonly patternOf: (rule: RuleNumber) => string;
}

/** One start condition of the DFA that the generated scanner runs, with its numbers. */
export function scannerDfaGraph(dfa: ScannerDfa, start: ConditionStart, condition: string): Graph {
  const { alphabet } = dfa;
  const { midLine, atLineStart } = start;
  const states = new Set([midLine, atLineStart]);
  const labels = new Map<string, string>();
  const labelFor = (classes: readonly number[]): string => {
    const [key, wanted] = [classes.join(), new Set(classes)];
    if (!labels.has(key)) {
      const set = rangesOf(alphabet, (id) => wanted.has(id));
      labels.set(key, edgeLabel(set, alphabet.highest));
    }
    return labels.get(key)!;
  };
  const arrows: Arrow[] = [];
  for (const from of states) {
    const row = Array.from(dfa.rowOf(from));
    for (const [to, classes] of groupBy(row.keys(), (id) => row[id])) {
      if (to === DEAD_STATE) continue;
      states.add(to);
      arrows.push({ from, to, label: labelFor(classes), class: "token" });
    }
  }
  const vertexOf = (id: DfaStateId): Vertex => {
    const rule = dfa.accepts(id);
    const place = id === atLineStart && id !== midLine ? "line start" : undefined;
    return {
      id,
      name: String(id),
      isStart: id === midLine || id === atLineStart,
      isAccepting: rule !== NO_RULE,
      remark: rule === NO_RULE ? place : captionOf(dfa.patternOf(rule)),
    };
  };
  const vertices = [...states].sort((one, other) => one - other).map(vertexOf);
  return { kind: "graph", title: `The scanner's DFA in ${condition}`, vertices, arrows };
}
