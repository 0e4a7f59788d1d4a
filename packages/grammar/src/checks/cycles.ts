import type { Diagnostics } from "@tsbison/core";
import { nullableSymbols, rulesByLhs } from "../analysis.ts";
import type { Grammar, Rule, SymbolId } from "../model.ts";
import { isMidRuleSymbol, ruleText } from "../rule-text.ts";

/** A rule by which its left-hand side derives just the symbol at `position`. */
interface Step {
  readonly rule: Rule;
  readonly position: number;
}

const MOST_NOTES = 6;

/** Warns of each A ⇒+ A: such a grammar is ambiguous, and its parser may reduce for ever. */
export function checkCycles(grammar: Grammar, diagnostics: Diagnostics): void {
  const nullable = nullableSymbols(grammar);
  const rulesOf = rulesByLhs(grammar);
  const stepsOf = rulesOf.map((rules) => rules.flatMap((rule) => stepsBy(rule, nullable)));
  const nameOf = (symbol: SymbolId): string => grammar.symbols[symbol].name;

  for (const cycle of findCycles(stepsOf)) {
    const listStep = cycle.find((step) => repeatedItem(grammar, step) !== undefined);
    const { rule } = listStep ?? cycle[0];
    // A list of what can be empty has been reported as such.
    if (cycle.length === 1 && grammar.symbols[rule.lhs].form?.kind === "library") continue;
    const path = cycle.slice(0, MOST_NOTES).map((step) => nameOf(step.rule.lhs));
    if (cycle.length > MOST_NOTES) path.push("...");
    const derivation = [...path, path[0]].join(" -> ");
    const notes = cycle
      .filter((step) => step.rule !== rule)
      .slice(0, MOST_NOTES)
      .map((step) => ({
        message: `the cycle goes through ${ruleText(grammar, step.rule)}`,
        span: step.rule.span,
      }));

    const item = listStep && repeatedItem(grammar, listStep);
    if (item === undefined) {
      diagnostics.warn("cycle", rule.span, `${path[0]} derives itself: ${derivation}`, {
        notes,
        fix: { message: "remove a rule of the cycle, or make it read a token" },
      });
      continue;
    }
    const empty = rulesOf[item].find(({ rhs }) => rhs.every((symbol) => nullable[symbol]));
    const message = `${path[0]} derives itself, because ${nameOf(item)} can be empty: ${derivation}`;
    diagnostics.warn("cycle", rule.span, message, {
      notes: [...notes, { message: `${nameOf(item)} is empty by this rule`, span: empty?.span }],
      fix: {
        message:
          item === rule.lhs
            ? `make ${nameOf(item)} a list of items that each read a token`
            : `let the list be empty, and make each ${nameOf(item)} read a token`,
      },
    });
  }
}

function stepsBy(rule: Rule, nullable: readonly boolean[]): Step[] {
  const isNeeded = (symbol: SymbolId): boolean => !nullable[symbol];
  const position = rule.rhs.findIndex(isNeeded);
  if (position < 0) return rule.rhs.map((_, position) => ({ rule, position }));
  return position === rule.rhs.findLastIndex(isNeeded) ? [{ rule, position }] : [];
}

/** A symbol that the step leaves empty, other than a mid-rule action. */
function repeatedItem({ symbols }: Grammar, { rule, position }: Step): SymbolId | undefined {
  return rule.rhs.find((symbol, at) => at !== position && !isMidRuleSymbol(symbols[symbol]));
}

/** Cycles that share no symbol, found depth first on an explicit stack. */
function findCycles(stepsOf: readonly (readonly Step[])[]): Step[][] {
  const cycles: Step[][] = [];
  const stepsTaken = new Int32Array(stepsOf.length);
  const depthOnPath = new Map<SymbolId, number>();
  const path: Step[] = [];
  /** The steps of the path below this depth lead into a cycle already found. */
  let reportedDepth = 0;
  for (let root = 0 as SymbolId; root < stepsOf.length; root++) {
    for (let symbol: SymbolId | undefined = root; symbol !== undefined;) {
      const step: Step | undefined = stepsOf[symbol][stepsTaken[symbol]++];
      if (!step) {
        depthOnPath.delete(symbol);
        symbol = path.pop()?.rule.lhs;
        reportedDepth = symbol === undefined ? 0 : Math.min(reportedDepth, path.length + 1);
        continue;
      }
      depthOnPath.set(symbol, path.length);
      const next: SymbolId = step.rule.rhs[step.position];
      const depth = depthOnPath.get(next);
      if (depth === undefined) {
        path.push(step);
        symbol = next;
      } else if (depth >= reportedDepth) {
        cycles.push([...path.slice(depth), step]);
        reportedDepth = path.length + 1;
      }
    }
  }
  return cycles;
}
