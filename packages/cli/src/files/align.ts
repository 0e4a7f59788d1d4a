// A formatter keeps a text's words in order and changes what lies between them. Lining the words
// up therefore tells where each character went.
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import type { SourceMapInput } from "@jridgewell/remapping";
import { CodeLines } from "@tsbison/compiler";

interface Piece {
  readonly text: string;
  readonly offset: number;
}

/** How far to look for a word that moved, as one in a comment may. */
const REACH = 200;

/** Numbers, whose spelling may change, are all alike; so are the two kinds of quote. */
function piecesOf(text: string): Piece[] {
  const piece = /(\.?\d[\w.]*)|[\p{L}_$][\p{L}\p{N}_$]*|(["'])|[^\s\\,;]/gu;
  return Array.from(text.matchAll(piece), (match) => ({
    text: match[1] ? "0" : match[2] ? '"' : match[0],
    offset: match.index,
  }));
}

function isWord({ text }: Piece): boolean {
  return /^[\p{L}\p{N}_$]/u.test(text);
}

/** Pairs of offsets, in the old text and the new, of the pieces that both have. */
function align(before: Piece[], after: Piece[]): [number, number][] {
  const pairs: [number, number][] = [];
  const distance = (pieces: Piece[], from: number, { text }: Piece): number => {
    const found = pieces.slice(from, from + REACH).findIndex((piece) => piece.text === text);
    return found < 0 ? REACH : found;
  };
  for (let i = 0, j = 0; i < before.length && j < after.length;) {
    const [old, now] = [before[i], after[j]];
    if (old.text === now.text) {
      pairs.push([before[i++].offset, after[j++].offset]);
    } else if (isWord(old) !== isWord(now)) {
      // Punctuation was added or dropped.
      if (isWord(old)) j++;
      else i++;
    } else if (distance(after, j, old) < distance(before, i, now)) j++;
    else i++;
  }
  return pairs;
}

/** A source map from the formatted text back to the text that it was made from. */
export function mapFormatted(name: string, original: string, formatted: string): SourceMapInput {
  const map = new GenMapping();
  const [oldLines, newLines] = [new CodeLines(original), new CodeLines(formatted)];
  for (const [oldOffset, newOffset] of align(piecesOf(original), piecesOf(formatted))) {
    const from = oldLines.placeOf(oldOffset);
    const to = newLines.placeOf(newOffset);
    addSegment(map, to.line, to.column, name, from.line, from.column);
  }
  return toEncodedMap(map) as SourceMapInput;
}
