import type { SymbolId } from "@tsbison/grammar";
import {
  CAUSE_NAMES,
  ll1Table,
  ll1Witnesses,
  parsePredictively,
  placeOf,
} from "@tsbison/report/figures";
import { predictiveStepsTable, treeBefore, explainLl1, words } from "@tsbison/report/figures";
import type { Ll1Conflict, PredictiveParse } from "@tsbison/report/figures";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { IconButton, Panel } from "../../ui/controls.tsx";
import { replaceRoute } from "../../ui/route.ts";
import type { Context } from "./context.ts";
import type { Telling } from "./controls.tsx";
import { ParseLayout, stepAt, tellEnding } from "./parse-layout.tsx";
import { hrefOf } from "./places.ts";
import { TablePanel } from "./table-panel.tsx";
import { useTokens } from "./use-tokens.ts";
import { Witnesses } from "./witnesses.tsx";
import { Words } from "./words.tsx";

/** Of one cell, in which every keyword of a language may meet a name. */
const MOST_EXPLAINED = 8;

export function Ll1Part(context: Context): VNode {
  const { study, place, linker } = context;
  const { notation, grammar, predictiveTable, ll1Conflicts } = study;
  const { nonterminals, tokens } = notation;
  const start = grammar.starts[context.start];
  const input = useTokens(context);
  const parse = useMemo(
    () => parsePredictively(predictiveTable, input.tokens, start),
    [study, input.tokens, start],
  );
  const table = useMemo(() => ll1Table(predictiveTable, ll1Conflicts, notation), [study]);
  const at = stepAt(context, parse);
  const { stack, position } = parse.steps[at];
  const isPicked = nonterminals.includes(place.row as SymbolId);
  const [symbol, token] = (
    isPicked ? [place.row, place.column] : [stack.top.symbol, parse.tokens[position].symbol]
  ) as SymbolId[];
  return (
    <ParseLayout
      {...{ context, input, parse }}
      stepsTable={(most) => predictiveStepsTable(parse, notation, most)}
      what="ll1-steps"
      class={ll1Conflicts.length > 0 ? "ll has-conflicts" : "ll"}
      telling={tell(context, parse, at)}
      treesAt={(step) => [treeBefore(parse, step)]}
    >
      <TablePanel
        {...{ table, linker }}
        area="table"
        what="ll1"
        note={ll1Conflicts.length === 0 && "no conflicts"}
        row={nonterminals.indexOf(symbol)}
        column={tokens.indexOf(token) + 1 || undefined}
        onSelect={(row, column) =>
          replaceRoute(hrefOf({ ...place, row: nonterminals[row], column: tokens[column - 1] }))
        }
      />
      {ll1Conflicts.length > 0 && <Conflicts context={context} symbol={symbol} token={token} />}
    </ParseLayout>
  );
}

/** Those of the marked cell; or if it has none, of the first cell that has. */
function Conflicts(props: { context: Context; symbol: SymbolId; token: SymbolId }): VNode {
  const { context, symbol, token } = props;
  const { study, place } = context;
  const all = study.ll1Conflicts;
  const inCell = (row: SymbolId, column: SymbolId): Ll1Conflict[] =>
    all.filter(({ nonterminal, tokens }) => nonterminal === row && tokens.includes(column));
  const cells = useMemo(
    () => [...new Map(all.map((each) => [`${each.nonterminal} ${each.tokens[0]}`, each])).values()],
    [all],
  );
  const own = inCell(symbol, token);
  const shown = own.length > 0 ? own : inCell(all[0].nonterminal, all[0].tokens[0]);
  const at = cells.findIndex(
    ({ nonterminal, tokens }) =>
      nonterminal === shown[0].nonterminal &&
      tokens[0] === (own.length > 0 ? token : shown[0].tokens[0]),
  );
  const turn = (by: number) => (): void => {
    const from = at >= 0 ? at : cells.findIndex(({ nonterminal }) => nonterminal === symbol);
    const { nonterminal, tokens } = cells.at((from + by) % cells.length)!;
    replaceRoute(hrefOf({ ...place, row: nonterminal, column: tokens[0] }));
  };
  const tools = cells.length > 1 && [
    <IconButton icon="back" label="Previous conflict" class="quiet" onClick={turn(-1)} />,
    <IconButton icon="forward" label="Next conflict" class="quiet" onClick={turn(1)} />,
  ];
  return (
    <Panel area="conflicts" title="Conflicts" note={all.length} tools={tools}>
      <div class="scroll">
        {shown.slice(0, MOST_EXPLAINED).map((conflict) => (
          <Explanation context={context} conflict={conflict} />
        ))}
      </div>
    </Panel>
  );
}

function Explanation({ context, conflict }: { context: Context; conflict: Ll1Conflict }): VNode {
  const { study, place, linker } = context;
  const witnesses = useMemo(() => ll1Witnesses(study, conflict), [conflict]);
  return (
    <article class="verdict">
      <h3>
        <span>
          <Words text={placeOf(conflict, study.notation)} linker={linker} />
        </span>
        <span class="badge bad">{CAUSE_NAMES[conflict.cause.kind]}</span>
      </h3>
      <p>
        <Words text={explainLl1(conflict, study.notation)} linker={linker} />
      </p>
      <Witnesses
        context={context}
        witnesses={witnesses}
        place={{ part: "ll1", type: place.type }}
      />
    </article>
  );
}

function tell(context: Context, parse: PredictiveParse, at: number): Telling {
  const { notation } = context.study;
  const { stack, position, action, isConflict } = parse.steps[at];
  const [top, token] = [stack.top, parse.tokens[position]].map(({ symbol }) =>
    notation.symbol(symbol),
  );
  if (action.kind === "match") {
    return {
      verb: "Match",
      hue: "shift",
      sentence: words`${token} is on top of the stack and next in the input, so both are passed.`,
    };
  }
  if (action.kind !== "expand") return tellEnding(parse, context);
  const { id, rhs } = action.rule;
  const holds = isConflict ? "is a conflict, of which this parse takes" : "is";
  const change =
    rhs.length > 0 ? words`replace ${top} by ${notation.string(rhs)}` : words`pop ${top}`;
  return {
    verb: "Predict",
    hue: "reduce",
    sentence: words`M[${top}, ${token}] ${holds} ${notation.rule(id)}, so ${change}.`,
  };
}
