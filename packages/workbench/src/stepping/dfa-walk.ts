import { DEAD_STATE, type DfaStateId, type TrailingSplit } from "@tsbison/lexer-spec";
import type { ScannerModel } from "../page/scanner-model.ts";

export interface Move {
  readonly character: string;
  readonly state: DfaStateId;
  /** The offset after the character. */
  readonly end: number;
}

/** Follows the DFA as far as it goes, past the longest match if it can. */
export function walkDfa(
  scanner: ScannerModel,
  from: DfaStateId,
  text: string,
  start: number,
): Move[] {
  const moves: Move[] = [];
  for (let state = from, end = start; end < text.length;) {
    const codePoint = text.codePointAt(end) ?? 0;
    state = scanner.next(state, codePoint);
    if (state === DEAD_STATE) break;
    const character = String.fromCodePoint(codePoint);
    moves.push({ character, state, end: (end += character.length) });
  }
  return moves;
}

/** The `r` in a match of `r/s`. */
export function headOf(scanner: ScannerModel, matched: string, split: TrailingSplit): string {
  const characters = [...matched];
  if (split.kind !== "variable") {
    const length = split.kind === "fixedHead" ? split.length : characters.length - split.length;
    return characters.slice(0, length).join("");
  }
  const lengthsAccepted = (from: DfaStateId, text: string): number[] =>
    [from, ...walkDfa(scanner, from, text, 0).map(({ state }) => state)].flatMap((state, length) =>
      scanner.accepts(state) ? [length] : [],
    );
  const tails = new Set(lengthsAccepted(split.reversedTail, characters.toReversed().join("")));
  const heads = lengthsAccepted(split.head, matched);
  return characters
    .slice(
      0,
      heads.findLast((head) => tails.has(characters.length - head)),
    )
    .join("");
}

/** The text as the scanner sees it: under `%option bytes`, one character for each byte. */
export function scannedText(scanner: ScannerModel | undefined, input: string): string {
  if (!scanner?.data.bytes) return input;
  return Array.from(new TextEncoder().encode(input), (byte) => String.fromCharCode(byte)).join("");
}

/** Where an offset of the scanned text lies in the input. */
export function inputOffset(scanner: ScannerModel | undefined, input: string, at: number): number {
  if (!scanner?.data.bytes) return at;
  return new TextDecoder().decode(new TextEncoder().encode(input).subarray(0, at)).length;
}
