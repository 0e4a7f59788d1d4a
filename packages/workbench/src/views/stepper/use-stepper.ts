import type { Conflict } from "@tsbison/lalr";
import type { ConflictData } from "@tsbison/report";
import { useMemo } from "preact/hooks";
import type { Page } from "../../page/page.ts";
import type { OutputPiece, Program, SourceLine } from "../../running/protocol.ts";
import { useRun } from "../../running/use-run.ts";
import { conflictsMet, frameMeeting } from "../../stepping/conflicts-met.ts";
import type { Recording } from "../../stepping/events.ts";
import { simulate } from "../../stepping/simulate.ts";
import { buildTimeline, type Frame } from "../../stepping/timeline.ts";

/** What the reader has chosen. It outlives the view, so that following a link loses nothing. */
export interface Choices {
  /** Counts the grammar's start symbols. */
  readonly start: number;
  readonly showsCharacters: boolean;
  readonly runsActions: boolean;
  /** Steps a second. */
  readonly speed: number;
  /** A frame's number, the conflict to stop at, or the end, which stays so through edits. */
  readonly place: number | Pick<Conflict, "state" | "token"> | "end";
}

export const FIRST_CHOICES: Choices = {
  start: 0,
  showsCharacters: true,
  runsActions: true,
  speed: 2,
  place: "end",
};

export interface Stepping {
  readonly recording: Recording;
  readonly frames: readonly Frame[];
  readonly at: number;
  /** By the frame whose next step settles it. */
  readonly conflicts: ReadonlyMap<number, ConflictData>;
  /** The actions keep the parser from the conflict that it is to stop at. */
  readonly missesConflict: boolean;
  /** Present when the actions ran. */
  readonly output?: readonly OutputPiece[];
  /** Why they could not. */
  readonly failure?: string;
  /** Where the program failed, or stopped the recording. */
  readonly places?: readonly SourceLine[];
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
  const conflicts = useMemo(() => conflictsMet(page.parser, frames), [frames]);
  const last = frames.length - 1;
  const wanted = typeof place === "object" ? frameMeeting(conflicts, place) : place;
  const at = wanted === "end" ? last : Math.min(wanted ?? 0, last);
  const isWaiting = program !== undefined && !run;
  const output = ran ? run?.output : isWaiting ? [] : undefined;
  const missesConflict = ran !== undefined && wanted === undefined;
  const failure = run?.failure;
  return {
    recording,
    frames,
    at,
    conflicts,
    missesConflict,
    output,
    failure,
    places: run?.places,
    isWaiting,
  };
}
