import { indexRange } from "@tsbison/core";
import type { RuleNumber } from "@tsbison/lexer-spec";
import {
  minimalGraph,
  MOST_ROUTED,
  nfaGraph,
  partitionsTable,
  placeGraph,
} from "@tsbison/report/figures";
import { subsetsGraph, subsetsTable, TooLarge } from "@tsbison/report/figures";
import type { GraphEdge, PatternStudy } from "@tsbison/report/figures";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { ScannerModel } from "../../page/scanner-model.ts";
import { attempt } from "../../theory/attempt.ts";
import { patternStudyOf } from "../../theory/studies.ts";
import { Select } from "../../ui/controls.tsx";
import { useKept } from "../../ui/kept.ts";
import { classes, counted, shorten, visible } from "../../ui/text.ts";
import { Controls } from "./controls.tsx";
import { GraphPanel, hueOf } from "./graph-panel.tsx";
import { stepsOf, tellPatternStep, type PatternStep } from "./pattern-steps.ts";
import { TablePanel } from "./table-panel.tsx";
import { Refusal } from "./words.tsx";

/** So few rules are shown together at first. */
const FEW_RULES = 3;
const MOST_NFA_STATES = 2000;

/** Each rule alone, and then all those of each start condition that has several. */
function choicesOf({ data }: ScannerModel): { title: string; rules: RuleNumber[] }[] {
  const numbers = indexRange<RuleNumber>(1, data.rules.length + 1);
  const alone = numbers.map((rule) => {
    return {
      title: `${rule}: ${visible(shorten(data.rules[rule - 1].pattern, 40))}`,
      rules: [rule],
    };
  });
  const together = data.conditions.map(({ name }, id) => {
    const rules = numbers.filter((rule) =>
      data.rules[rule - 1].conditions.some((each) => each === id),
    );
    return { title: `All the rules of ${name}`, rules };
  });
  return [...alone, ...together.filter(({ rules }) => rules.length > 1)];
}

export function usePatternChoice(scanner: ScannerModel | undefined): {
  menu?: VNode;
  rules: RuleNumber[];
} {
  const choices = useMemo(() => (scanner ? choicesOf(scanner) : []), [scanner]);
  const count = scanner?.data.rules.length ?? 0;
  const [kept, setChoice] = useKept("theory pattern", count <= FEW_RULES ? count : 0);
  const choice = kept < choices.length ? kept : 0;
  const options = choices.map(({ title }) => title);
  const menu = <Select label="Pattern" options={options} selected={choice} onSelect={setChoice} />;
  return { menu, rules: choices[choice]?.rules ?? [] };
}

export function PatternsPart({
  scanner,
  rules,
}: {
  scanner: ScannerModel;
  rules: RuleNumber[];
}): VNode {
  const made = useMemo(
    () =>
      attempt(() => {
        const study = patternStudyOf(scanner, rules);
        if (study.nfa.stateCount > MOST_NFA_STATES) {
          throw new TooLarge(`the NFA has ${counted(study.nfa.stateCount, "state")}`, "");
        }
        return { study, steps: stepsOf(study) };
      }),
    [scanner, rules],
  );
  if (made instanceof TooLarge)
    return <Refusal error={made} advice="Choose one smaller pattern." />;
  return <Construction {...made} />;
}

interface Props {
  readonly study: PatternStudy;
  readonly steps: readonly PatternStep[];
}

function Construction({ study, steps }: Props): VNode {
  const [kept, keep] = useKept("theory pattern step", { subject: "", at: 0 });
  const at =
    kept.subject === study.subject ? Math.min(kept.at, steps.length - 1) : steps.length - 1;
  const step = steps[at];
  const frames = useMemo(() => steps.map((step) => ({ step })), [steps]);
  const tables = useMemo(() => [subsetsTable(study), partitionsTable(study)], [study]);
  const goTo = (frame: number): void => keep({ subject: study.subject, at: frame });
  const firstOf = (stage: PatternStep["kind"]): number =>
    steps.findIndex(({ kind }) => kind === stage);
  const tableOf = (stage: "subsets" | "partitions", title: string, which: number): VNode => (
    <TablePanel
      area={stage}
      what={stage}
      title={title}
      table={tables[which]}
      row={step.kind === stage ? step.index : undefined}
      reached={at + 1 - firstOf(stage)}
      onSelect={(row) => goTo(firstOf(stage) + row)}
    />
  );
  return (
    <div class="view theory-patterns">
      <Controls {...{ frames, at, goTo }} telling={tellPatternStep(study, step)} />
      <NfaPanel study={study} step={step} />
      {tableOf("subsets", "Subsets", 0)}
      {tableOf("partitions", "Partitions", 1)}
      <DfaPanel study={study} step={step} />
    </div>
  );
}

/** It grows fragment by fragment. Then a subset's states are marked, with the edges that leave them. */
function NfaPanel({
  study,
  step: { kind, index },
}: {
  study: PatternStudy;
  step: PatternStep;
}): VNode {
  const graph = useMemo(() => nfaGraph(study), [study]);
  const layout = useMemo(() => placeGraph(graph), [graph]);
  const { fragments } = study.nfa;
  const fragment = kind === "nfa" ? fragments[index] : undefined;
  const subset = kind === "subsets" ? study.table.subsets[index] : undefined;
  const built = (fragment ? fragments.slice(0, index + 1) : fragments).flatMap(
    ({ edges }) => edges,
  );
  const keyOf = ({ from, to }: Pick<GraphEdge, "from" | "to">): string => `${from} ${to}`;
  const [drawn, added] = [built, fragment?.edges ?? []].map((edges) => new Set(edges.map(keyOf)));
  const present = new Set([0, ...built.flatMap(({ from, to }) => [from, to])]);
  const marked = new Set(fragment ? indexRange(fragment.start, fragment.end + 1) : subset?.states);
  return (
    <GraphPanel
      {...{ graph, layout }}
      area="nfa"
      what="nfa"
      title="Thompson's NFA"
      note={counted(study.nfa.stateCount, "state")}
      focus={fragment?.end ?? subset?.states.at(-1) ?? 0}
      classOf={(id) => classes(marked.has(id) && "current", !present.has(id) && "to-come")}
      isDrawn={(edge) => drawn.has(keyOf(edge))}
      isLit={(edge) =>
        subset ? marked.has(edge.from) && edge.class === "token" : added.has(keyOf(edge))
      }
    />
  );
}

/** It grows row by row, is coloured by each partition, and at last gives way to the minimal one. */
function DfaPanel({
  study,
  step: { kind, index },
}: {
  study: PatternStudy;
  step: PatternStep;
}): VNode {
  const isMinimal = kind === "minimal";
  const graph = useMemo(() => (isMinimal ? minimalGraph : subsetsGraph)(study), [study, isMinimal]);
  const layout = useMemo(() => placeGraph(graph), [graph]);
  const done = kind === "nfa" ? -1 : kind === "subsets" ? index : Infinity;
  const found = new Set(graph.arrows.filter(({ from }) => from <= done).map(({ to }) => to));
  const { groups = [] } =
    (kind === "partitions" ? study.partitions[index] : isMinimal && study.partitions.at(-1)) || {};
  const hues = new Map(groups.flatMap((group, at) => group.map((id) => [id, hueOf(at)])));
  return (
    <GraphPanel
      {...{ graph, layout }}
      area="dfa"
      what={isMinimal ? "dfa" : "subsets"}
      title={isMinimal ? "Minimal DFA" : "DFA"}
      note={
        counted(graph.vertices.length, "state") +
        (graph.arrows.length > MOST_ROUTED ? ", in columns" : "")
      }
      focus={kind === "subsets" ? index : 0}
      classOf={(id) =>
        classes(id === done && "current", id > done && !found.has(id) && "to-come", hues.get(id))
      }
      isDrawn={({ from }) => from <= done}
      isLit={({ from }) => from === done}
    />
  );
}
