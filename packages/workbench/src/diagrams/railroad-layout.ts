import type { SymbolId } from "@tsbison/grammar";
import type { ParserModel } from "../page/parser-model.ts";
import { textWidth } from "../ui/text.ts";
import { railroadOf, type Junction, type Line } from "./railroad-tracks.ts";

export interface Station {
  readonly symbol: SymbolId;
  /** Of the middle of its left side. */
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

export interface Railroad {
  readonly width: number;
  readonly height: number;
  readonly track: string;
  readonly stations: readonly Station[];
}

interface Size {
  readonly width: number;
  readonly height: number;
}

export const TRACK_SPACING = 30;
const RADIUS = 9;
const GAP = 14;
/** Room for the bends on each side of a junction. */
const SIDE = 3 * RADIUS + 4;
/** A short line is centred, but not out of sight beside a very long one. */
const MOST_INDENT = 160;

/** A junction's first line is level with the line that it stands on, and the others hang below. */
export function layOutRailroad(parser: ParserModel, nonterminal: SymbolId): Railroad {
  const sizes = new Map<Line, Size>();
  const sizeOf = (part: SymbolId | Junction): Size => {
    if (typeof part === "number") {
      return { width: textWidth(parser.name(part)) + 18, height: TRACK_SPACING };
    }
    const lines = [...part.forward, ...part.back].map(sizeOfLine);
    return {
      width: Math.max(GAP, ...lines.map(({ width }) => width)) + 2 * SIDE,
      height: lines.reduce((sum, { height }) => sum + height, 0),
    };
  };
  const sizeOfLine = (line: Line): Size => {
    if (!sizes.has(line)) {
      const parts = line.map(sizeOf);
      sizes.set(line, {
        width: parts.reduce((sum, { width }, at) => sum + width + gapBefore(line, at), 0),
        height: Math.max(TRACK_SPACING, ...parts.map(({ height }) => height)),
      });
    }
    return sizes.get(line)!;
  };

  const stations: Station[] = [];
  const track: string[] = [];
  const place = (line: Line, x: number, y: number, isBackward: boolean): void => {
    const parts = isBackward ? line.toReversed() : line;
    for (const [at, part] of parts.entries()) {
      const { width } = sizeOf(part);
      x += gapBefore(parts, at);
      if (typeof part === "number") stations.push({ symbol: part, x, y, width });
      else branch(part, x, x + width, y, isBackward);
      x += width;
    }
  };
  const branch = (
    junction: Junction,
    left: number,
    right: number,
    main: number,
    isBackward: boolean,
  ): void => {
    let y = main;
    for (const [row, line] of [...junction.forward, ...junction.back].entries()) {
      const leadsBack = row >= junction.forward.length;
      if (leadsBack) track.push(loop(left, right, main, y), arrow(left, right, y, isBackward));
      else if (row > 0) track.push(siding(left, right, main, y));
      const { width, height } = sizeOfLine(line);
      const margin = Math.min((right - left - width) / 2, SIDE + MOST_INDENT);
      place(line, left + margin, y, isBackward !== leadsBack);
      y += height;
    }
  };

  const whole = railroadOf(parser, nonterminal);
  const { width, height } = sizeOfLine(whole);
  const main = TRACK_SPACING / 2;
  place(whole, 2, main, false);
  track.push(`M2 ${main - 6}v12M2 ${main}h${width}m0 -6v12`);
  return { width: width + 4, height, track: track.join(""), stations };
}

/** A junction brings its own margins. */
function gapBefore(line: Line, at: number): number {
  return typeof line[at - 1] === "number" && typeof line[at] === "number" ? GAP : 0;
}

/** A quarter circle. */
function bend(right: number, down: number, isClockwise: boolean): string {
  return `a${RADIUS} ${RADIUS} 0 0 ${Number(isClockwise)} ${right * RADIUS} ${down * RADIUS}`;
}

function siding(left: number, right: number, main: number, y: number): string {
  return (
    `M${left + 6} ${main}${bend(1, 1, true)}V${y - RADIUS}${bend(1, 1, false)}` +
    `H${right - 6 - 2 * RADIUS}${bend(1, -1, false)}V${main + RADIUS}${bend(1, -1, true)}`
  );
}

function loop(left: number, right: number, main: number, y: number): string {
  return (
    `M${right - 2 * RADIUS} ${main}${bend(1, 1, true)}V${y - RADIUS}${bend(-1, 1, true)}` +
    `H${left + 2 * RADIUS}${bend(-1, -1, true)}V${main + RADIUS}${bend(1, -1, true)}`
  );
}

/** Shows that a loop runs against the line that it leaves. */
function arrow(left: number, right: number, y: number, pointsRight: boolean): string {
  if (pointsRight) return `M${left + 2 * RADIUS + 2} ${y - 4}l5 4 -5 4`;
  return `M${right - 2 * RADIUS - 2} ${y - 4}l-5 4 5 4`;
}
