import { displayWidth } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import type { Resolution, State } from "@tsbison/lalr";
import { isAcceptRule, listedReductions, reasonFor, type ListedReduction } from "../listing.ts";
import { itemLines } from "../rule-text.ts";
import { wants, type ReportThing } from "../things.ts";

/** A symbol's name, and what the state does on it. */
type Row = readonly [name: string, action: string];

/** A state's items, shifts, errors, reductions, gotos and settled conflicts, a paragraph each. */
export function stateSection(
  grammar: Grammar,
  names: readonly string[],
  state: State,
  things: readonly ReportThing[],
): string {
  const shifts: Row[] = [];
  const gotos: Row[] = [];
  for (const { symbol, target } of state.transitions) {
    if (symbol < grammar.tokenCount)
      shifts.push([names[symbol], `shift, and go to state ${target}`]);
    else gotos.push([names[symbol], `go to state ${target}`]);
  }
  const errors = state.errors.map((token): Row => [names[token], "error (nonassociative)"]);
  const reductions = listedReductions(state).map((each) => reductionRow(grammar, names, each));
  const resolutions = wants(things, "solved") ? state.resolutions : [];

  const paragraphs = [
    [`State ${state.id}`],
    itemLines(grammar, names, state, things, "ε •").map((line) => `  ${line}`),
    ...[shifts, errors, reductions, gotos].map(alignRows),
    resolutions.map((resolution) => resolutionLine(grammar, resolution)),
  ];
  return paragraphs
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join("\n")}\n`)
    .join("\n");
}

function alignRows(rows: readonly Row[]): string[] {
  const widths = rows.map(([name]) => displayWidth(name));
  const column = widths.reduce((widest, width) => Math.max(widest, width), 0) + 2;
  return rows.map(([name, action], at) => `    ${name}${" ".repeat(column - widths[at])}${action}`);
}

function reductionRow(
  grammar: Grammar,
  names: readonly string[],
  { token, rule, isEnabled }: ListedReduction,
): Row {
  const action = isAcceptRule(grammar, rule)
    ? "accept"
    : `reduce using rule ${rule} (${names[grammar.rules[rule].lhs]})`;
  return [token === undefined ? "$default" : names[token], isEnabled ? action : `[${action}]`];
}

function resolutionLine(grammar: Grammar, resolution: Resolution): string {
  const { rule, token, outcome } = resolution;
  const conflict = `Conflict between rule ${rule} and token ${grammar.symbols[token].name}`;
  const choice = outcome === "error" ? "an error" : outcome;
  return `    ${conflict} resolved as ${choice} (${reasonFor(grammar, resolution)}).`;
}
