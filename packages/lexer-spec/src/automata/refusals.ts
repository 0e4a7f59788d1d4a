import { indexRange, raiseLimit, type Diagnostics, type Limits } from "@tsbison/core";
import type { RuleNumber, ScannerRule, ScannerSpec } from "../model.ts";
import { scramble, type KernelTable } from "./kernel-table.ts";
import type { DfaStateId } from "./model.ts";
import type { Nfa } from "./nfa.ts";
import { expandedSize } from "./pattern-facts.ts";
import type { Budget } from "./subsets.ts";

/** Real scanners stay far below these shares; a few huge states cost as much as many small ones. */
const MEMORY_PER_STATE = 128;
const WORK_PER_STATE = 1000;
const STATES_SAMPLED = 2000;

export function budgetFor({ dfaStates }: Limits): Budget {
  return {
    states: dfaStates,
    memory: dfaStates * MEMORY_PER_STATE,
    work: dfaStates * WORK_PER_STATE,
  };
}

export function sizeOfRule({ pattern, trailing }: ScannerRule): number {
  return expandedSize(pattern) + (trailing ? expandedSize(trailing) : 0) + 1;
}

export function largestRule(
  spec: ScannerSpec,
  measure: (rule: ScannerRule) => number = sizeOfRule,
): ScannerRule {
  return spec.rules.reduce((best, rule) => (measure(rule) > measure(best) ? rule : best));
}

export function refuseNfa(spec: ScannerSpec, limits: Limits, diagnostics: Diagnostics): void {
  const limit = `more than ${grouped(limits.nfaStates)} NFA states`;
  const tooLargeAlone = spec.rules.filter((rule) => sizeOfRule(rule) > limits.nfaStates);
  const details = {
    notes: [{ message: "each use of a definition, and each count in r{n}, makes a copy" }],
    fix: {
      message: `match with * or + and check the length in the action, or ${raiseLimit("nfaStates", limits)}`,
    },
  };
  for (const { span } of tooLargeAlone) {
    diagnostics.error(
      "nfa-too-large",
      span,
      `this pattern is too large: it expands to ${limit}`,
      details,
    );
  }
  if (tooLargeAlone.length > 0) return;
  const message = `the patterns together expand to ${limit}; this one is the largest`;
  diagnostics.error("nfa-too-large", largestRule(spec).span, message, details);
}

export function refuseDfa(
  culprit: ScannerRule,
  exhausted: keyof Budget,
  limits: Limits,
  diagnostics: Diagnostics,
): void {
  const count = grouped(limits.dfaStates);
  const excess =
    exhausted === "states"
      ? `more than ${count} states`
      : `more ${exhausted} than the limit of ${count} states allows`;
  diagnostics.error(
    "dfa-too-large",
    culprit.span,
    `the scanner's DFA needs ${excess}, most of all for this rule`,
    {
      notes: [
        {
          message:
            "a DFA needs a state for each combination of places in the patterns that a text can reach",
        },
      ],
      fix: {
        message: `match a simpler pattern and check the rest in the action, or ${raiseLimit("dfaStates", limits)}`,
      },
    },
  );
}

/** The rule whose own NFA states appear in the most combinations among the latest DFA states. */
export function mostVariedRule(spec: ScannerSpec, nfa: Nfa, kernels: KernelTable): ScannerRule {
  const combinations = new Map<RuleNumber, Set<number>>();
  const sums = new Int32Array(spec.rules.length + 1);
  const firstSampled = Math.max(0, kernels.count - STATES_SAMPLED);
  for (const state of indexRange<DfaStateId>(firstSampled, kernels.count)) {
    const present: RuleNumber[] = [];
    for (const member of kernels.kernelOf(state)) {
      if (sums[nfa.ruleOf[member]] === 0) present.push(nfa.ruleOf[member]);
      sums[nfa.ruleOf[member]] += scramble(member);
    }
    for (const rule of present) {
      combinations.set(rule, (combinations.get(rule) ?? new Set<number>()).add(sums[rule]));
      sums[rule] = 0;
    }
  }
  return largestRule(spec, (rule) => combinations.get(rule.number)?.size ?? 0);
}

function grouped(count: number): string {
  return count.toLocaleString("en-US");
}
