import { textOf, type Diagnostics } from "@tsbison/core";
import type { ScannerRule, ScannerSpec } from "../model.ts";
import { quoteText } from "./describe.ts";
import type { Dfa, DfaStateId } from "./model.ts";
import { examplesOf } from "./pattern-example.ts";
import { headLength, walk } from "./walk.ts";

export const EMPTY_MATCH = "empty-match";

/** A jump, a hook that moves the scanner on, or the call of a function that may hold one. */
const WAY_OUT =
  /\b(?:BEGIN|REJECT|return|throw|goto|exit|[A-Z_]{2,}(?<!ECHO))\b|(?<![.\w])(?!(?:if|for|while|printf)\b)\w+\s*\(/;

/** Warns of a rule `r/s` that wins with an empty `r`, and then leaves all as it was. */
export function checkProgress(spec: ScannerSpec, dfa: Dfa, diagnostics: Diagnostics): void {
  if (spec.code.userAction || spec.code.postAction) return;
  for (const rule of spec.rules) {
    const ahead = textThatStalls(rule, dfa);
    const action = rule.action ?? rule.droppedAction;
    if (ahead === undefined || (action && WAY_OUT.test(textOf(action)))) continue;
    const text = quoteText(ahead, dfa.alphabet);
    diagnostics.warn("empty-match", rule.span, `this rule takes no text before ${text}`, {
      notes: [{ message: "trailing context is given back, so the rule would match there forever" }],
      fix: { message: "make it take a character, as + does in place of *, or switch with BEGIN" },
    });
  }
}

function textThatStalls(rule: ScannerRule, dfa: Dfa): string | undefined {
  if (!rule.trailing || examplesOf(rule.pattern).any !== "") return undefined;
  const ahead = examplesOf(rule.trailing).nonEmpty;
  if (ahead === undefined) return undefined;
  const winsFrom = (start: DfaStateId): boolean =>
    dfa.accepts[walk(dfa, start, ahead).at(-1)!] === rule.number;
  const wins = rule.conditions.some((id) => Object.values(dfa.starts[id]).some(winsFrom));
  return wins && headLength(dfa, dfa.splits.get(rule.number)!, [...ahead]) === 0
    ? ahead
    : undefined;
}
