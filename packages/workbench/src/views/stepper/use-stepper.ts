import type { Conflict } from "@tsbison/lalr";
import { useMemo } from "preact/hooks";
import type { Page } from "../../page/page.ts";
import type { OutputPiece, Program } from "../../running/protocol.ts";
import { useRun } from "../../running/use-run.ts";
import type { Recording } from "../../stepping/events.ts";
import { simulate } from "../../stepping/simulate.ts";
import { buildTimeline, meetsConflict, type Frame } from "../../stepping/timeline.ts";

/** What the reader has chosen. It outlives the view, so that following a link loses nothing. */
export interface Choices {
  /** Counts the grammar's start symbols. */
  readonly start: number;
  readonly showsCharacters: boolean;
  readonly runsActions: boolean;
  /** Steps a second. */
  readonly speed: number;
  /** A frame's number, or the conflict to stop at. Infinity stays at the end through edits. */
  readonly place: number | Conflict;
}

export const FIRST_CHOICES: Choices = {
  start: 0,
  showsCharacters: true,
  runsActions: true,
  speed: 2,
  place: Infinity,
};

export interface Stepping {
  readonly recording: Recording;
  readonly frames: readonly Frame[];
  readonly at: number;
  /** Present when the actions ran. */
  readonly output?: readonly OutputPiece[];
  /** Why they could not. */
  readonly failure?: string;
  readonly isWaiting: boolean;
}

/** The generated program's own steps where it can run, and else those that the tables give. */
export function useStepping(
  page: Page,
  given: Program | undefined,
  input: string,
  choices: Choices,
): Stepping {
  const { showsCharacters, place } = choices;
  const start = choices.start < (page.parser?.data.starts.length ?? 0) ? choices.start : 0;
  const program = choices.runsActions ? given : undefined;
  const run = useRun("steps", page, program, input, start);
  const simulated = useMemo(() => simulate(page, input, start), [page, input, start]);
  // A misspelt token name is the reader's slip, not a syntax error.
  const ran = !page.scanner && simulated.stopped ? undefined : run?.recording;
  const recording = ran ?? simulated;
  const frames = useMemo(
    () => buildTimeline(page, input, recording.events, showsCharacters),
    [page, input, recording, showsCharacters],
  );
  const wanted =
    typeof place === "number" ? place : frames.findIndex((frame) => meetsConflict(frame, place));
  const at = Math.max(0, Math.min(wanted, frames.length - 1));
  const isWaiting = program !== undefined && !run;
  const output = ran ? run?.output : isWaiting ? [] : undefined;
  return { recording, frames, at, output, failure: run?.failure, isWaiting };
}
