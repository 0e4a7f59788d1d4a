// What counts of a run: its output, then its errors.
import type { Lab } from "./lab/model.ts";
import type { Outcome } from "./running/runner-process.ts";

/** As tsbison writes one, `FILE:LINE:COLUMN: error: MESSAGE`, where any part of the place may be missing. */
const ERROR = /^(?:(?!\d+:)[^\s:]+:)?(?:(\d+(?::\d+)?):)? ?error: (.*)/gm;

export function transcriptOf({ stdout, stderr, status }: Outcome, mode: Lab["stderr"]): string {
  const errors = [...(mode === "errors" || mode === "places" ? stderr.matchAll(ERROR) : [])].map(
    ([, place, message]) => {
      // What a syntax error expects depends on how the grammar is written, so only its place counts.
      const kept = mode === "errors" && message.replace(/^(syntax error).*/, "$1");
      return ["error", place, kept].filter(Boolean).join(" ");
    },
  );
  const exit = status !== 0 && errors.length === 0 ? `exit ${status}` : "";
  const parts = [stdout, mode === "all" ? stderr : "", ...errors, exit].filter(Boolean);
  return tidied(parts.map((part) => part.replace(/\n$/, "")).join("\n"));
}

/** Blanks at the end of a line, and lines at the end, cannot be seen, and so make no difference. */
export function tidied(text: string): string {
  return text
    .split(/\r?\n/)
    .map((line) => line.trimEnd())
    .join("\n")
    .trimEnd();
}

/** Why the run has no transcript, if it has none. */
export function mishapOf(
  { breach, crash }: Outcome,
  { limits }: Lab,
  isOutOfTime = false,
): string | undefined {
  switch (breach) {
    case "time":
      return isOutOfTime
        ? outOfTime(limits.seconds)
        : `It was still running after ${secondsText(limits.caseSeconds)}.`;
    case "memory":
      return `It took more than ${limits.megabytes} MB of memory.`;
    case "output":
      return `It printed more than ${limits.outputKilobytes} KB.`;
    default:
      return crash === undefined ? undefined : `It crashed: ${crash}`;
  }
}

export function outOfTime(seconds: number): string {
  return `The submission has used up its ${secondsText(seconds)}.`;
}

function secondsText(seconds: number): string {
  return `${seconds} second${seconds === 1 ? "" : "s"}`;
}
