import { positionAt, textOf, type Diagnostics, type WarningCategory } from "@tsbison/core";
import type { RuleNumber, ScannerRule, ScannerSpec, StartCondition } from "../model.ts";
import { quoteText } from "./describe.ts";
import { DEAD_STATE, type Dfa } from "./model.ts";
import { examplesOf } from "./pattern-example.ts";
import { readableClasses } from "./readable.ts";
import { shortestTexts } from "./sample-text.ts";
import { walk } from "./walk.ts";

const UNMATCHABLE_RULE = "unmatchable-rule";
const UNMATCHED_INPUT = "unmatched-input";

export const matchingWarnings: WarningCategory[] = [
  { name: UNMATCHABLE_RULE, enabled: "default", summary: "a scanner rule that can never match" },
  { name: UNMATCHED_INPUT, enabled: "default", summary: "input that no scanner rule matches" },
];

/** Warns of rules that no input reaches, and of input that reaches no rule. */
export function checkMatching(
  spec: ScannerSpec,
  dfa: Dfa,
  { unmatchedIsError }: { readonly unmatchedIsError: boolean },
  diagnostics: Diagnostics,
): void {
  if (diagnostics.isEnabled(UNMATCHABLE_RULE)) {
    const matchable = matchableRules(dfa);
    for (const rule of spec.rules) {
      if (!matchable.has(rule.number)) explainUnmatchable(rule, spec, dfa, diagnostics);
    }
  }
  if (!unmatchedIsError) return;
  const characters = ["\n", " ", ...readableClasses(dfa.alphabet).values()];
  for (const condition of spec.conditions) {
    checkCoverage(condition, characters, spec, dfa, diagnostics);
  }
}

/** Any action may call a function that rejects, so under REJECT every runner-up counts. */
function matchableRules(dfa: Dfa): Set<RuleNumber> {
  const { states } = shortestTexts(dfa);
  const { accepts, acceptLists } = dfa;
  return new Set(
    acceptLists
      ? states.flatMap((state) => acceptLists[state])
      : states.map((state) => accepts[state]),
  );
}

function explainUnmatchable(
  rule: ScannerRule,
  spec: ScannerSpec,
  dfa: Dfa,
  diagnostics: Diagnostics,
): void {
  const { pattern, trailing, conditions, span } = rule;
  const { any, nonEmpty } = examplesOf({
    kind: "sequence",
    items: trailing ? [pattern, trailing] : [pattern],
  });
  // A rule has no condition only after an error in its list of them.
  if (conditions.length === 0) return;
  const start = dfa.starts[conditions[0]][rule.atLineStart ? "atLineStart" : "midLine"];
  const winner = spec.rules[dfa.accepts[walk(dfa, start, nonEmpty ?? "").at(-1)!] - 1];
  if (nonEmpty === undefined || !winner) {
    const cause =
      any === ""
        ? "it matches only the empty text, and a match takes at least one character"
        : "it needs a character from a class that has none";
    diagnostics.warn(UNMATCHABLE_RULE, span, `this rule can never match: ${cause}`);
    return;
  }
  const { line } = positionAt(winner.span.file, winner.span.start);
  const text = quoteText(nonEmpty, dfa.alphabet);
  const message = `this rule can never match: ${text} goes to the rule on line ${line}`;
  const isRepeated = textOf(winner.span) === textOf(span);
  diagnostics.warn(UNMATCHABLE_RULE, span, message, {
    notes: [
      {
        message: `this rule matches ${text} too, and of two matches of one length the earlier wins`,
        span: winner.span,
      },
    ],
    fix: {
      message: isRepeated
        ? "the two have the same pattern: remove one, or join their actions"
        : `move the rule above line ${line}, or remove it`,
    },
  });
}

/** Every input is matched exactly when every single character is: the input may end after it. */
function checkCoverage(
  condition: StartCondition,
  characters: readonly string[],
  spec: ScannerSpec,
  dfa: Dfa,
  diagnostics: Diagnostics,
): void {
  const stateAfter = (character: string): number =>
    walk(dfa, dfa.starts[condition.id].midLine, character)[1];
  const unmatched = characters.filter((character) => dfa.accepts[stateAfter(character)] === 0);
  if (unmatched.length === 0) return;
  const missesNewline = unmatched[0] === "\n";
  const example = missesNewline
    ? "\n"
    : (unmatched.find((character) => stateAfter(character) === DEAD_STATE) ?? unmatched[0]);

  const alone = stateAfter(example) === DEAD_STATE ? "" : " on its own";
  const where = spec.conditions.length > 1 ? ` in start condition ${condition.name}` : "";
  const message = `no rule matches ${quoteText(example, dfa.alphabet)}${alone}${where}`;
  const prefix = condition.id === 0 ? "" : `<${condition.name}>`;
  const missesOthers = unmatched.some((character) => character !== "\n");
  const pattern = missesOthers ? (missesNewline ? ".|\\n" : ".") : "\\n";
  const action = missesOthers ? "{ /* report it, or return it as a token */ }" : ";";
  const notes = [{ message: "such input is an error when the scanner runs" }];
  if (!missesOthers) notes.push({ message: "`.` matches every character except a newline" });
  diagnostics.warn(UNMATCHED_INPUT, condition.id === 0 ? spec.rulesMark : condition.span, message, {
    notes,
    fix: { message: `add a last rule: ${prefix}${pattern}  ${action}` },
  });
}
