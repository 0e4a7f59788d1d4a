import type { SymbolId } from "@tsbison/grammar";
import type { ParserModel } from "../page/parser-model.ts";
import { textWidth } from "../ui/text.ts";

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

type Line = readonly SymbolId[];

/** Alternatives that run forward, and those that lead back to repeat them. */
interface Junction {
  readonly forward: readonly Line[];
  readonly back: readonly Line[];
}

export const TRACK_SPACING = 30;
const RADIUS = 9;
const GAP = 14;
/** Room for the bends on each side of a junction. */
const SIDE = 3 * RADIUS + 4;

/** Recursion at the left end only, as in `list: item | list ',' item`, is drawn as a loop. */
export function junctionsOf(parser: ParserModel, nonterminal: SymbolId): Junction[] {
  const isMidRuleAction = (symbol: SymbolId): boolean => /^\$?@\d/.test(parser.name(symbol));
  const lines = parser
    .rulesOf(nonterminal)
    .map((rule) => parser.data.rules[rule].rhs.filter((symbol) => !isMidRuleAction(symbol)));
  const bases = lines.filter((line) => line[0] !== nonterminal);
  const tails = lines.filter((line) => line[0] === nonterminal).map((line) => line.slice(1));
  if (tails.length === 0 || [...bases, ...tails].some((line) => line.includes(nonterminal))) {
    return [{ forward: lines, back: [] }];
  }
  const [base] = bases;
  const endsWithBase = (tail: Line): boolean => String(tail.slice(-base.length)) === String(base);
  if (bases.length === 1 && (base.length === 0 || tails.every(endsWithBase))) {
    return [
      { forward: bases, back: tails.map((tail) => tail.slice(0, tail.length - base.length)) },
    ];
  }
  return [
    { forward: bases, back: [] },
    { forward: [[]], back: tails },
  ];
}

export function trackCount(junctions: readonly Junction[]): number {
  return Math.max(...junctions.map(({ forward, back }) => forward.length + back.length));
}

export function layOutRailroad(parser: ParserModel, junctions: readonly Junction[]): Railroad {
  const widthOf = (symbol: SymbolId): number => textWidth(parser.name(symbol)) + 18;
  const lengthOf = (line: Line): number =>
    line.reduce((sum: number, symbol) => sum + widthOf(symbol) + GAP, -GAP);
  const main = TRACK_SPACING / 2;
  const stations: Station[] = [];
  const track = [`M2 ${main - 6}v12`];
  let left = 2;
  for (const { forward, back } of junctions) {
    const lines = [...forward, ...back.map((line) => line.toReversed())];
    const inner = Math.max(GAP, ...lines.map(lengthOf));
    const right = left + inner + 2 * SIDE;
    for (const [row, line] of lines.entries()) {
      const y = main + row * TRACK_SPACING;
      if (row === 0) track.push(`M${left} ${y}H${right}`);
      else track.push((row < forward.length ? siding : loop)(left, right, main, y));
      let x = left + SIDE + (inner - lengthOf(line)) / 2;
      for (const symbol of line) {
        stations.push({ symbol, x, y, width: widthOf(symbol) });
        x += widthOf(symbol) + GAP;
      }
    }
    left = right;
  }
  track.push(`M${left} ${main - 6}v12`);
  const height = trackCount(junctions) * TRACK_SPACING;
  return { width: left + 2, height, track: track.join(""), stations };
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

/** Runs from right to left, as its arrow shows. */
function loop(left: number, right: number, main: number, y: number): string {
  return (
    `M${right - 2 * RADIUS} ${main}${bend(1, 1, true)}V${y - RADIUS}${bend(-1, 1, true)}` +
    `H${left + 2 * RADIUS}${bend(-1, -1, true)}V${main + RADIUS}${bend(1, -1, true)}` +
    `M${right - 2 * RADIUS - 2} ${y - 4}l-5 4 5 4`
  );
}
