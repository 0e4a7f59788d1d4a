import type { Diagnostics } from "@tsbison/core";
import { INITIAL, type ScannerSpec, type StartCondition } from "../model.ts";
import { quoteText } from "./describe.ts";
import { DEAD_STATE, type Dfa, type DfaStateId } from "./model.ts";
import { readableClasses } from "./readable.ts";
import { walk } from "./walk.ts";

export const UNMATCHED_INPUT = "unmatched-input";

/** When a character is unmatched, as the message puts it; the plainest case comes first. */
const OCCASIONS = { always: "", alone: " on its own", last: " at the end of the input" };

interface Gap {
  readonly character: string;
  readonly occasion: keyof typeof OCCASIONS;
}

/** Every input is matched exactly when every single character is: the input may end after it. */
export function checkCoverage(spec: ScannerSpec, dfa: Dfa, diagnostics: Diagnostics): void {
  const characters = ["\n", " ", ...readableClasses(dfa.alphabet).values()];
  let initialIsReported = false;
  for (const condition of spec.conditions) {
    // The rule that mends INITIAL mends the inclusive conditions too.
    if (initialIsReported && !condition.isExclusive) continue;
    const { midLine, atLineStart } = dfa.starts[condition.id];
    // A condition with no rules is one in which the scanner is not meant to read.
    if (atLineStart === DEAD_STATE && spec.conditions.length > 1) continue;
    // Input that stops short inside a string or comment is an error in any case.
    const mayStopShort = condition.isExclusive && spec.settings.echoUnmatched !== false;
    const gaps = characters
      .flatMap((character) => gapAt(dfa, midLine, character) ?? [])
      .filter(({ occasion }) => !(mayStopShort && occasion === "last"));
    if (gaps.length === 0) continue;
    initialIsReported ||= condition.id === INITIAL;
    reportGaps(gaps, condition, spec, dfa, diagnostics);
  }
}

function gapAt(dfa: Dfa, start: DfaStateId, character: string): Gap | undefined {
  const state = walk(dfa, start, character)[1];
  if (dfa.accepts[state] !== 0) return undefined;
  if (state === DEAD_STATE) return { character, occasion: "always" };
  const { classCount } = dfa.alphabet;
  const row = dfa.next.subarray(state * classCount, (state + 1) * classCount);
  return { character, occasion: row.every((to) => dfa.accepts[to] !== 0) ? "last" : "alone" };
}

function reportGaps(
  gaps: readonly Gap[],
  condition: StartCondition,
  spec: ScannerSpec,
  dfa: Dfa,
  diagnostics: Diagnostics,
): void {
  const missesNewline = gaps[0].character === "\n";
  const missesOthers = gaps.some(({ character }) => character !== "\n");
  const [plainest] = Object.keys(OCCASIONS).flatMap((occasion) =>
    gaps.filter((gap) => gap.occasion === occasion),
  );
  const { character, occasion } = missesNewline ? gaps[0] : plainest;

  const where = spec.conditions.length > 1 ? ` in start condition ${condition.name}` : "";
  const message = `no rule matches ${quoteText(character, dfa.alphabet)}${OCCASIONS[occasion]}${where}`;
  const prefix = condition.id === 0 ? "" : `<${condition.name}>`;
  const pattern = missesOthers ? (missesNewline ? ".|\\n" : ".") : "\\n";
  const action = missesOthers ? "{ /* report it, or return it as a token */ }" : ";";
  const notes = [{ message: "such input is an error when the scanner runs" }];
  if (!missesOthers) notes.push({ message: "`.` matches every character except a newline" });
  diagnostics.warn(
    "unmatched-input",
    condition.id === 0 ? spec.rulesMark : condition.span,
    message,
    {
      notes,
      fix: { message: `add a last rule: ${prefix}${pattern}  ${action}` },
    },
  );
}
