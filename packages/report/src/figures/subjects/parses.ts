import { END_OF_INPUT, type SymbolId } from "@tsbison/grammar";
import type { PredictiveParse } from "../../theory/ll/predictive-parse.ts";
import type { LrParse } from "../../theory/lr/lr-parse.ts";
import { LR_NAMES, type LrMachine } from "../../theory/lr/machine.ts";
import {
  entriesOf,
  type Ending,
  type Parse,
  type ParseNode,
  type Step,
} from "../../theory/parse.ts";
import type { TreeNode } from "../layout/tree-layout.ts";
import type { Column, Table, Tree } from "../model.ts";
import type { Notation } from "../notation.ts";
import { joinTexts, listed, printable, span, words, type Text } from "../text.ts";
import { stateSpan } from "./lr-table.ts";

/** Each row repeats the stack and the input, so long ones are cut short. */
const MOST_SHOWN = 60;

function stepsTable<Entry, Move>(
  title: string,
  { tokens, steps }: Parse<Entry, Move>,
  notation: Notation,
  most: number,
  stackAlign: Column["align"],
  cellsOf: (step: Step<Entry, Move>) => [stack: Text, action: Text],
): Table {
  return {
    kind: "table",
    title,
    columns: [
      { heading: ["Stack"], align: stackAlign },
      { heading: ["Input"], align: "right" },
      { heading: ["Action"] },
    ],
    rowCount: steps.length,
    row(index) {
      const { position, isConflict } = steps[index];
      const [stack, action] = cellsOf(steps[index]);
      const unread = tokens.slice(position, position + most);
      const input = unread.map(({ symbol }) => notation.symbol(symbol));
      return [
        stack,
        joinTexts(tokens.length - position > most ? [...input, "…"] : input, " "),
        isConflict ? words`${action} ${span("conflict", "(conflict)")}` : action,
      ];
    },
  };
}

function endingText(ending: Ending, notation: Notation): Text {
  if (ending.kind === "accept") return [span("accept", "accept")];
  const error = span("conflict", "error");
  if (ending.kind === "endless") return words`${error}: this would repeat for ever`;
  return ending.expected.length > 0
    ? words`${error}: expected ${alternatives(ending.expected, notation)}`
    : [error];
}

function alternatives(tokens: readonly SymbolId[], notation: Notation): Text {
  const spans = notation.ordered(tokens).map((token) => notation.symbol(token));
  return listed(spans, 8, "or");
}

/** Absent for a parse that accepts. */
export function whyRejected(
  parse: LrParse | PredictiveParse,
  notation: Notation,
): Text | undefined {
  const { tokens, steps } = parse;
  const { action, position } = steps.at(-1)!;
  const { symbol } = tokens[Math.min(position, tokens.length - 1)];
  const token = symbol === END_OF_INPUT ? "end of input" : notation.symbol(symbol);
  const doubt = steps.some(({ isConflict }) => isConflict) ? ", after a conflict in the table" : "";
  if (action.kind === "endless") return words`the parser would go on for ever at ${token}${doubt}`;
  if (action.kind !== "error") return undefined;
  const { expected } = action;
  const wanted = expected.length > 0 ? words`, expecting ${alternatives(expected, notation)}` : [];
  return words`syntax error, unexpected ${token}${wanted}${doubt}`;
}

export function lrStepsTable(
  machine: LrMachine,
  parse: LrParse,
  notation: Notation,
  most = MOST_SHOWN,
): Table {
  const title = `${LR_NAMES[machine.type]} parse`;
  return stepsTable(title, parse, notation, most, undefined, ({ stack, action }) => {
    const entries = entriesOf(stack, most + 1);
    const shown = entries
      .slice(0, most)
      .reverse()
      .flatMap(({ node, state }) => [
        ...(node ? [notation.symbol(node.symbol)] : []),
        stateSpan(machine, state),
      ]);
    const stackText = joinTexts(entries.length > most ? ["…", ...shown] : shown, " ");
    if (action.kind === "shift") {
      return [stackText, words`${span("shift", "shift")} ${stateSpan(machine, action.state)}`];
    }
    if (action.kind !== "reduce") return [stackText, endingText(action, notation)];
    const verb = span("reduce", "reduce", { to: "rule", id: action.rule });
    return [stackText, words`${verb} by ${notation.rule(action.rule)}`];
  });
}

/** The top of the stack is at the left, so that the stack reads as what is still to come. */
export function predictiveStepsTable(
  parse: PredictiveParse,
  notation: Notation,
  most = MOST_SHOWN,
): Table {
  return stepsTable("LL(1) parse", parse, notation, most, "right", ({ stack, action }) => {
    const goals = entriesOf(stack, most + 1).map(({ symbol }) => notation.symbol(symbol));
    const stackText = joinTexts(goals.length > most ? [...goals.slice(0, -1), "…"] : goals, " ");
    if (action.kind === "match") return [stackText, words`${span("shift", "match")} ${goals[0]}`];
    if (action.kind !== "expand") return [stackText, endingText(action, notation)];
    const verb = span("reduce", "output", { to: "rule", id: action.rule.id });
    return [stackText, words`${verb} ${notation.rule(action.rule.id)}`];
  });
}

/** Built without recursion, since a list's tree is as deep as the list is long. */
export function parseTree(roots: readonly ParseNode[], notation: Notation): Tree {
  const top: TreeNode[] = [];
  const waiting = roots
    .filter(({ symbol }) => symbol !== END_OF_INPUT)
    .map((node) => ({ node, siblings: top }));
  for (const { node, siblings } of waiting) {
    const { text: label, style } = notation.symbol(node.symbol);
    const { alias, character } = notation.grammar.symbols[node.symbol];
    const spelling = character === undefined ? alias : String.fromCodePoint(character);
    const isTelling = node.text && node.text !== spelling && node.text !== label;
    const children: TreeNode[] = [];
    if (node.children?.length === 0) children.push({ label: "ε", class: "nothing", children: [] });
    for (const child of node.children ?? []) waiting.push({ node: child, siblings: children });
    const detail = isTelling ? printable(node.text!) : undefined;
    siblings.push({ label, detail, class: style, children });
  }
  return { kind: "tree", title: "Parse tree", roots: top };
}
