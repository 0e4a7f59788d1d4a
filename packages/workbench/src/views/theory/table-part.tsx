import type { SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import {
  lrStepsTable,
  lrTable,
  nodesOn,
  parseLr,
  stateSpan,
  symbolColumns,
  words,
} from "@tsbison/report/figures";
import type { LrMachine, LrParse } from "@tsbison/report/figures";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { replaceRoute } from "../../ui/route.ts";
import { counted } from "../../ui/text.ts";
import type { Context } from "./context.ts";
import type { Telling } from "./controls.tsx";
import { ParseLayout, stepAt, tellEnding } from "./parse-layout.tsx";
import { hrefOf } from "./places.ts";
import { TablePanel } from "./table-panel.tsx";
import { useTokens } from "./use-tokens.ts";

export function TablePart(context: Context): VNode {
  const { study, place, linker } = context;
  const { notation, grammar } = study;
  const machine = study.machine(place.type);
  const start = grammar.starts[context.start];
  const input = useTokens(context);
  const parse = useMemo(
    () => parseLr(machine, input.tokens, start),
    [machine, input.tokens, start],
  );
  const table = useMemo(() => lrTable(machine, notation), [machine]);
  const at = stepAt(context, parse);
  const symbols = symbolColumns(notation);
  const picked = machine.states.indexOf(place.row as StateId);
  const [row, symbol] =
    picked >= 0
      ? [picked, place.column]
      : [machine.numberOf(parse.steps[at].stack.top.state), tokenAt(parse, at)];
  const { conflicts } = machine.automaton;
  const showConflict = (): void => {
    const next =
      conflicts[
        (conflicts.findIndex(({ state, token }) => state === place.row && token === place.column) +
          1) %
          conflicts.length
      ];
    replaceRoute(hrefOf({ ...place, row: next.state, column: next.token }));
  };
  const note =
    conflicts.length === 0 ? (
      "no conflicts"
    ) : (
      <button class="badge bad" title="Show the next one" onClick={showConflict}>
        {counted(conflicts.length, "conflict")}
      </button>
    );
  const isShown = ({ symbol }: { symbol: SymbolId }): boolean => symbol !== start.switchToken;
  return (
    <ParseLayout
      {...{ context, input, parse }}
      stepsTable={(most) => lrStepsTable(machine, parse, notation, most)}
      what="steps"
      class="lr"
      telling={tell(context, machine, parse, at)}
      treesAt={(step) => nodesOn(parse.steps[step].stack).filter(isShown)}
    >
      <TablePanel
        {...{ table, note, linker, row }}
        area="table"
        what="table"
        column={symbols.indexOf(symbol as SymbolId) + 1 || undefined}
        onSelect={(row, column) =>
          replaceRoute(hrefOf({ ...place, row: machine.states[row], column: symbols[column - 1] }))
        }
      />
    </ParseLayout>
  );
}

function tokenAt({ tokens, steps }: LrParse, step: number): SymbolId {
  return tokens[Math.min(steps[step].position, tokens.length - 1)].symbol;
}

function tell(context: Context, machine: LrMachine, parse: LrParse, at: number): Telling {
  const { notation, grammar } = context.study;
  const { stack, action, isConflict } = parse.steps[at];
  const token = notation.symbol(tokenAt(parse, at));
  const cell = words`ACTION[${stateSpan(machine, stack.top.state)}, ${token}]`;
  const lead = isConflict
    ? words`${cell} is a conflict, and its first action is taken:`
    : words`By ${cell},`;
  if (action.kind === "shift") {
    return {
      verb: "Shift",
      hue: "shift",
      sentence: words`${lead} push ${token} and state ${stateSpan(machine, action.state)}.`,
    };
  }
  if (action.kind !== "reduce") return tellEnding(parse, context);
  const { lhs, rhs } = grammar.rules[action.rule];
  const { top, below } = parse.steps[at + 1].stack;
  const goto = words`GOTO[${stateSpan(machine, below!.top.state)}, ${notation.symbol(lhs)}] = ${stateSpan(machine, top.state)}`;
  const sentence = words`${lead} reduce by ${notation.rule(action.rule)}: pop ${counted(rhs.length, "symbol")}, and push ${goto}.`;
  return { verb: "Reduce", hue: "reduce", sentence };
}
