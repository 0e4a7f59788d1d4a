// A report can be far larger than its automaton, since each item repeats its whole rule and each
// reduction lists its tokens. Its size is estimated first, so that a refusal is quick.
import { raiseLimit, type Diagnostics, type Limits } from "@tsbison/core";
import type { Rule, SymbolId } from "@tsbison/grammar";
import { closureOf, type Automaton, type State } from "@tsbison/lalr";
import { wants, type ReportThing } from "./things.ts";

export interface ReportRequest {
  readonly kind: "output" | "graph" | "xml" | "page";
  readonly things: readonly ReportThing[];
  readonly explainsConflicts: boolean;
}

/** A report is one string, and Node's longest has about 2²⁹ characters. */
const LARGEST_LIMIT = 500_000_000;

/** The characters that each format spends, beside the names in it. */
const COSTS = {
  output: { name: "report", state: 20, item: 14, action: 38, lookahead: 2, symbol: 8 },
  graph: { name: "graph", state: 160, item: 14, action: 44, lookahead: 2, symbol: 0 },
  xml: { name: "XML report", state: 280, item: 52, action: 76, lookahead: 30, symbol: 28 },
  page: { name: "page", state: 200, item: 24, action: 0, lookahead: 0, symbol: 4 },
};
/** Splitting a shorter rule than this would not help. */
const LONG_RULE = 100;
const RESOLUTION_COST = 100;
/** An explained conflict, and each symbol of its rule, which the examples have to draw. */
const EXPLANATION_COST = { text: 450, page: 1000, symbol: 40 };

/** Refuses a report that would pass the limit, and blames one rule if that takes much of the room. */
export function checkReportSize(
  automaton: Automaton,
  request: ReportRequest,
  limits: Limits,
  diagnostics: Diagnostics,
): void {
  const limit = Math.min(limits.reportSize, LARGEST_LIMIT);
  const { total, byRule } = estimateSize(automaton, request, limit);
  if (total <= limit) return;

  const { rules, symbols, starts, rulesMark } = automaton.grammar;
  const largest = rules
    .slice(starts.length)
    .reduce((most, rule) => (byRule[rule.id] > byRule[most.id] ? rule : most));
  const isOneRule = largest.rhs.length >= LONG_RULE && byRule[largest.id] > total / 4;
  const { name } = COSTS[request.kind];
  const cause = isOneRule
    ? `this rule for ${symbols[largest.lhs].name} has ${largest.rhs.length} symbols, and is written out again at each of them`
    : `the parser has ${automaton.states.length} states, ${symbols.length} symbols and ${automaton.conflicts.length} conflicts`;
  const remedy = isOneRule ? "split the rule" : `leave the ${name} out, or ask for less in it`;
  diagnostics.error(
    "report-too-large",
    isOneRule ? largest.span : rulesMark,
    `the ${name} may need more than ${limit.toLocaleString("en-US")} characters`,
    {
      notes: [{ message: cause }],
      fix: {
        message:
          limit < LARGEST_LIMIT ? `${remedy}, or ${raiseLimit("reportSize", limits)}` : remedy,
      },
    },
  );
}

/** Stops counting once the total has passed `limit`. */
export function estimateSize(
  automaton: Automaton,
  { kind, things, explainsConflicts }: ReportRequest,
  limit: number = Infinity,
): { total: number; byRule: Float64Array } {
  const { grammar, states, conflicts } = automaton;
  const cost = COSTS[kind];
  const byRule = new Float64Array(grammar.rules.length);
  const widths = grammar.symbols.map(({ name }) => (kind === "page" ? 0 : name.length));
  const sumOf = (symbols: readonly SymbolId[], extra: number): number =>
    symbols.reduce((sum, symbol) => sum + widths[symbol] + extra, 0);
  const spellsItems = kind === "output" || kind === "graph";
  const itemCost = grammar.rules.map(
    ({ lhs, rhs }) => cost.item + (spellsItems ? widths[lhs] + sumOf(rhs, 1) : 0),
  );
  const listsClosure = kind === "xml" || (spellsItems && wants(things, "itemsets"));
  const listsLookaheads = kind === "xml" || (spellsItems && wants(things, "lookaheads"));
  const listsResolutions = !spellsItems || (kind === "output" && wants(things, "solved"));

  const costOfActions = ({ transitions, errors, reductions, defaultReduction }: State): number => {
    // The text report pads a paragraph's names to the widest.
    const rows = (symbols: readonly SymbolId[], extra: number): number =>
      kind === "output"
        ? symbols.length * (extra + symbols.reduce((most, each) => Math.max(most, widths[each]), 0))
        : sumOf(symbols, extra);
    let sum = rows([...transitions.map(({ symbol }) => symbol), ...errors], cost.action);
    for (const { rule, lookaheads = [] } of reductions) {
      const action = cost.action + widths[grammar.rules[rule].lhs];
      sum += action;
      if (kind === "page") continue;
      if (listsLookaheads) sum += sumOf(lookaheads, cost.lookahead);
      if (rule !== defaultReduction) sum += rows(lookaheads, kind === "graph" ? 2 : action);
    }
    return sum;
  };

  const costOfRule = ({ rhs }: Rule): number => 100 + sumOf(rhs, cost.symbol);
  let total = grammar.rules.reduce((sum, rule) => sum + costOfRule(rule), 0);
  total += grammar.symbols.reduce((sum, { name }) => sum + 120 + name.length, 0);
  const explanation = kind === "page" ? EXPLANATION_COST.page : EXPLANATION_COST.text;
  for (const { token, rules } of conflicts) {
    // Even the default reduction is spelled out where it loses.
    total += (kind === "graph" ? 0 : cost.action + cost.item) + widths[token];
    for (const rule of explainsConflicts ? rules : []) {
      total += explanation + EXPLANATION_COST.symbol * grammar.rules[rule].rhs.length;
    }
  }
  for (const state of states) {
    if (total > limit) break;
    for (const { rule } of listsClosure ? closureOf(grammar, state) : state.kernel) {
      byRule[rule] += itemCost[rule];
      total += itemCost[rule];
    }
    total += cost.state + costOfActions(state);
    if (listsResolutions) total += RESOLUTION_COST * state.resolutions.length;
  }
  return { total, byRule };
}
