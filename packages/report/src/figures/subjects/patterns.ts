import { groupBy } from "@tsbison/lalr";
import { liveSubsets, type Group, type Partition } from "../../theory/patterns/partitions.ts";
import type { NfaEdge } from "../../theory/patterns/thompson.ts";
import { layOutNfa } from "../layout/nfa-layout.ts";
import type { Arrow, Column, Graph, Table, Vertex } from "../model.ts";
import type { PatternStudy } from "../pattern-study.ts";
import { joinTexts, listed, plain, span, words, type Text } from "../text.ts";

/** Past so many moves, the working of each is left out. */
const MOST_WORKED = 60;

export function nfaGraph(study: PatternStudy): Graph {
  const { nfa } = study;
  const arrowOf = ({ from, to, set, role }: NfaEdge): Arrow => {
    if (set) return { from, to, label: study.label(set), class: "token" };
    return { from, to, label: role === "slash" ? "ε (/)" : "ε" };
  };
  const vertices = Array.from({ length: nfa.stateCount }, (_, id): Vertex => {
    const rule = nfa.accepts.get(id);
    const remark = study.ruleName(rule?.number);
    return { id, name: String(id), isStart: id === 0, isAccepting: rule !== undefined, remark };
  });
  return {
    kind: "graph",
    title: `Thompson's NFA of ${study.subject}`,
    vertices,
    arrows: nfa.edges.toSorted((a, b) => a.from - b.from || a.to - b.to).map(arrowOf),
    layOut: () => layOutNfa(nfa, vertices, arrowOf),
  };
}

export function nfaStates(states: readonly number[]): Text {
  return [span("code", `{${states.join(", ")}}`)];
}

/** How each cell of a subset's row comes about. */
export function workingOf(study: PatternStudy, subset: number): Text[] {
  const name = study.subset(subset);
  return study.table.subsets[subset].moves.flatMap((move, at) => {
    if (!move) return [];
    const input = span("token", study.inputLabel([at]));
    const target = study.subset(move.target);
    return [
      words`ε-closure(move(${name}, ${input})) = ε-closure(${nfaStates(move.reached)}) = ${target}`,
    ];
  });
}

export function subsetsTable(study: PatternStudy): Table {
  const { subsets, inputs } = study.table;
  const moveCount = subsets.flatMap(({ moves }) => moves).filter(Boolean).length;
  return {
    kind: "table",
    title: `The subset construction of ${study.subject}`,
    columns: [
      { heading: ["NFA states"] },
      { heading: ["DFA state"], align: "center" },
      ...inputs.map((_, at): Column => {
        return { heading: [span("token", study.inputLabel([at]))], align: "center" };
      }),
      { heading: ["Accepts"] },
    ],
    rowCount: subsets.length,
    row(index) {
      const { states, moves, rule } = subsets[index];
      const pattern = study.ruleName(rule);
      const accepts = pattern === undefined ? "yes" : span("code", pattern);
      return [
        nfaStates(states),
        [study.subset(index)],
        ...moves.map((move) => (move ? [study.subset(move.target)] : [])),
        rule === undefined ? [] : [accepts],
      ];
    },
    notes: () =>
      moveCount > MOST_WORKED
        ? []
        : [
            words`ε-closure(${nfaStates([0])}) = ${study.subset(0)}`,
            ...subsets.flatMap((_, at) => workingOf(study, at)),
          ],
  };
}

/** The DFA that the subset construction gives, before it is minimised. */
export function subsetsGraph(study: PatternStudy): Graph {
  const groups = study.table.subsets.map((_, state) => [state]);
  return quotientGraph(study, groups, `The DFA of ${study.subject}`);
}

function groupText(study: PatternStudy, group: Group): Text {
  const names = group.map((state) => study.subset(state));
  return words`{${joinTexts(names, ", ")}}`;
}

function groupsText(study: PatternStudy, { groups }: Partition): Text {
  const texts = groups.map((group) => groupText(study, group));
  return joinTexts(texts, " ");
}

export function whyPartition(study: PatternStudy, round: number): Text {
  if (round === 0) {
    const accepting =
      study.rules.length === 1 ? "The accepting states" : "The states that accept each rule";
    return [`${accepting}, and the others`];
  }
  const reasons = study.partitions[round].splits.map(({ group, inputs }) => {
    const names = inputs.map((at) => span("token", study.inputLabel([at])));
    return words`${groupText(study, group)} splits on ${listed(names, 4)}`;
  });
  return joinTexts(reasons, "; ");
}

export function partitionsTable(study: PatternStudy): Table {
  const { partitions } = study;
  return {
    kind: "table",
    title: `The partitions that minimise the DFA of ${study.subject}`,
    columns: [
      { heading: ["Round"], align: "right" },
      { heading: ["Groups"] },
      { heading: ["Why"] },
    ],
    rowCount: partitions.length,
    row: (round) => [
      [String(round)],
      groupsText(study, partitions[round]),
      whyPartition(study, round),
    ],
    notes: () => [["No character splits a group of the last round, so each group is one state."]],
  };
}

export function minimalGraph(study: PatternStudy): Graph {
  const { partitions } = study;
  const live = liveSubsets(study.table);
  const groups = partitions.at(-1)!.groups.filter(([first]) => first === 0 || live.has(first));
  return {
    ...quotientGraph(study, groups, `The minimal DFA of ${study.subject}`),
    notes: () =>
      partitions.map((each, round) => words`Partition ${round}: ${groupsText(study, each)}`),
  };
}

/** A state for each group, named after its first member. */
function quotientGraph(study: PatternStudy, groups: readonly Group[], title: string): Graph {
  const { subsets } = study.table;
  const firstOf = new Map(groups.flatMap((group) => group.map((state) => [state, group[0]])));
  const vertices = groups.map((group): Vertex => {
    const [id] = group;
    const { rule } = subsets[id];
    const members =
      group.length > 1 && group.length <= 6 ? plain(groupText(study, group)) : undefined;
    return {
      id,
      name: study.subset(id).text,
      isStart: id === 0,
      isAccepting: rule !== undefined,
      remark: study.ruleName(rule) ?? members,
    };
  });
  const arrows = groups.flatMap(([from]) => {
    const { moves } = subsets[from];
    const inputsTo = groupBy(moves.keys(), (at) => firstOf.get(moves[at]?.target ?? -1));
    return [...inputsTo].flatMap(([to, inputs]) =>
      to === undefined ? [] : { from, to, label: study.inputLabel(inputs), class: "token" },
    );
  });
  return { kind: "graph", title, vertices, arrows };
}
