// What the LR and the predictive parse both show, around their tables.
import { parseTree, plain, refuseDeepTree, TooLarge, whyRejected } from "@tsbison/report/figures";
import type { LrParse, ParseNode, PredictiveParse, Table } from "@tsbison/report/figures";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Forest } from "../../diagrams/tree.tsx";
import { attempt } from "../../theory/attempt.ts";
import type { ReadInput } from "../../theory/read-input.ts";
import { Empty, Panel, Select } from "../../ui/controls.tsx";
import { replaceRoute } from "../../ui/route.ts";
import { EarlierMenu } from "../stepper/input-panel.tsx";
import type { Context } from "./context.ts";
import { Controls, type Telling } from "./controls.tsx";
import { ExportMenu } from "./export-menu.tsx";
import { FigurePanel } from "./figure-panel.tsx";
import { hrefOf } from "./places.ts";
import { TablePanel } from "./table-panel.tsx";
import { Refusal } from "./words.tsx";

type AnyParse = LrParse | PredictiveParse;

/** Past so many steps the tree is not drawn, but can still be exported. */
const MOST_DRAWN = 1500;
/** Of the stack and of the input in one row, so that the action stays in view. */
const MOST_SYMBOLS = 8;

export function stepAt({ step }: Context, { steps }: AnyParse): number {
  const conflict = steps.findIndex(({ isConflict }) => isConflict);
  const wanted =
    typeof step === "number" ? step : step === "conflict" && conflict >= 0 ? conflict : Infinity;
  return Math.min(wanted, steps.length - 1);
}

interface Props {
  readonly context: Context;
  readonly input: ReadInput & { readonly isWaiting: boolean };
  readonly parse: AnyParse;
  /** With so many symbols of the stack and of the input at most. */
  readonly stepsTable: (most?: number) => Table;
  readonly what: string;
  readonly telling: Telling;
  /** The trees that there are before a step. */
  readonly treesAt: (step: number) => readonly ParseNode[];
  readonly class: string;
  /** The table that drives the parse. */
  readonly children: ComponentChildren;
}

export function ParseLayout(props: Props): VNode {
  const { context, input, parse, stepsTable, telling, treesAt } = props;
  const { study, place, linker, choose } = context;
  const at = stepAt(context, parse);
  const steps = useMemo(() => stepsTable(MOST_SYMBOLS), [parse]);
  const last = parse.steps.length - 1;
  const frames = useMemo(() => parse.steps.map(({ action }) => ({ step: action })), [parse]);
  const conflicts = new Map(
    parse.steps.flatMap(({ isConflict }, step) => (isConflict ? [[step, true]] : [])),
  );
  const goTo = (step: number): void => {
    // A cell that the reader has picked gives way to the one that the step uses.
    replaceRoute(hrefOf({ part: place.part, type: place.type }));
    choose({ step: step === last ? "end" : step });
  };
  const treeAt = (step: number): ReturnType<typeof parseTree> =>
    parseTree(treesAt(step), study.notation);
  const { roots } = treeAt(at <= MOST_DRAWN ? at : 0);
  const refusal =
    at > MOST_DRAWN
      ? new TooLarge("the tree has too many nodes", "")
      : attempt(() => refuseDeepTree(roots));
  const rejection = whyRejected(parse, study.notation);
  const treeMenu = !rejection && <ExportMenu what="tree" kind="tree" figure={() => treeAt(last)} />;
  return (
    <div class={`view theory-parse ${props.class}`} aria-busy={input.isWaiting}>
      <InputField
        {...context}
        problem={input.problem?.message}
        rejection={rejection && plain(rejection)}
      />
      <Controls {...{ frames, conflicts, at, goTo, telling, linker }} />
      {props.children}
      <TablePanel
        area="steps"
        what={props.what}
        title="Steps"
        table={steps}
        whole={stepsTable}
        linker={linker}
        row={at}
        reached={at + 1}
        onSelect={goTo}
      />
      <FigurePanel area="tree" title="Tree" tools={treeMenu}>
        {refusal ? (
          <Refusal error={refusal} advice="Type a shorter input." />
        ) : roots.length > 0 ? (
          <Forest label="The parse tree" roots={roots} />
        ) : (
          <Empty>The tree grows here as the parser shifts and reduces.</Empty>
        )}
      </FigurePanel>
    </div>
  );
}

function InputField(props: Context & { problem?: string; rejection?: string }): VNode {
  const { page, study, inputs, start, choose, problem, rejection } = props;
  const starts = study.grammar.starts.map(({ symbol }) => study.notation.name(symbol));
  const tools = [
    starts.length > 1 && (
      <Select
        label="Start symbol"
        options={starts}
        selected={start}
        onSelect={(start) => choose({ start, step: "end" })}
      />
    ),
    <EarlierMenu inputs={inputs} onChange={() => choose({ step: "end" })} />,
    <span class={`badge ${problem || rejection ? "bad" : "good"}`} title={problem ?? rejection}>
      {problem ? "unreadable" : rejection ? "rejected" : "accepted"}
    </span>,
  ];
  const onInput = (text: string): void => {
    inputs.type(text);
    choose({ step: 0 });
  };
  return (
    <Panel
      area="input"
      title="Input"
      note={
        problem ? (
          <span class="recovery" title={problem}>
            {problem}
          </span>
        ) : (
          !page.scanner && "token names"
        )
      }
      tools={tools}
    >
      <textarea
        class="theory-input"
        aria-label="Input"
        spellcheck={false}
        autocapitalize="off"
        value={inputs.text}
        onInput={(event) => onInput(event.currentTarget.value)}
        onKeyDown={(event) => event.key === "Escape" && event.currentTarget.blur()}
      />
    </Panel>
  );
}

/** For the step at which a parse ends. */
export function tellEnding(parse: AnyParse, { study }: Context): Telling {
  const why = whyRejected(parse, study.notation);
  if (!why)
    return {
      verb: "Accept",
      hue: "accept",
      sentence: ["The whole input is read, and is a sentence of the grammar."],
    };
  return { verb: "Error", hue: "error", sentence: ["The parse stops: ", ...why, "."] };
}
