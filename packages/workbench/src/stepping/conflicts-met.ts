import { ERROR_TOKEN, type SymbolId } from "@tsbison/grammar";
import type { Conflict } from "@tsbison/lalr";
import type { ConflictData } from "@tsbison/report";
import type { ParserModel } from "../page/parser-model.ts";
import type { Frame } from "./timeline.ts";

/**
 * The frames whose next step settles a conflict. Where one reduction has won all of a state's row,
 * the parser takes it without reading, so the token that counts is the next that it will read.
 */
export function conflictsMet(
  parser: ParserModel | undefined,
  frames: readonly Frame[],
): Map<number, ConflictData> {
  const met: [number, ConflictData][] = [];
  if (!parser || parser.data.conflicts.length === 0) return new Map();
  let upcoming: SymbolId | undefined;
  for (let at = frames.length - 2; at >= 0; at--) {
    const { stack, lookahead, isRecovering, step } = frames[at];
    const next = frames[at + 1].step;
    if (next.kind === "read") upcoming = next.symbol;
    const decides = isRecovering ? next.kind === "shift" : isTableStep(next.kind, step.kind);
    if (!decides) continue;
    const token = isRecovering ? ERROR_TOKEN : (lookahead?.symbol ?? upcoming);
    const conflict = parser.conflictsIn(stack.state).find((each) => each.token === token);
    if (conflict) met.push([at, conflict]);
  }
  return new Map(met.reverse());
}

/** A reduction whose action ends the parse, or gives up its rule, is seen only by that. */
function isTableStep(kind: string, before: string): boolean {
  return (
    ["shift", "reduce", "accept", "abort"].includes(kind) || (kind === "pop" && before !== "pop")
  );
}

export function frameMeeting(
  met: ReadonlyMap<number, Conflict>,
  { state, token }: Pick<Conflict, "state" | "token">,
): number | undefined {
  return [...met].find(([, each]) => each.state === state && each.token === token)?.[0];
}
