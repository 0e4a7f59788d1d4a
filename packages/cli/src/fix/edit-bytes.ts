// Edits a file as it was saved. Every byte outside an edit stays, so its mark, its line ends and any
// text in a legacy encoding are kept; what is written takes the file's encoding and line end.
import type { Place } from "@tsbison/compiler";
import { isUtf8 } from "node:buffer";
import { utf16OrderOf } from "@tsbison/core";

export type Edit = Place & { readonly text: string };

/** What a byte of a legacy encoding is read as. */
const LOST = "\uFFFD";
const LINE_END = /\r+\n|\r|\n/g;

interface Decoded {
  readonly text: string;
  /** For each unit of the text, and for its end: the offset in the bytes. */
  readonly offsets: readonly number[];
  encode(text: string): Buffer;
}

/** The edits must not overlap. Undefined if one would lose a byte that could not be read. */
export function editBytes(bytes: Buffer, edits: readonly Edit[]): Buffer | undefined {
  const file = decodeWithOffsets(bytes);
  const { text, offsets } = file;
  const lineEnds = [...text.matchAll(LINE_END)];
  const marks = text.search(/[^\uFEFF]|$/);
  const lineStarts = [marks, ...lineEnds.map(({ 0: end, index }) => index + end.length)];
  const pieces: Buffer[] = [];
  let copied = 0;
  const inOrder = edits.toSorted(
    (a, b) =>
      a.line - b.line || a.column - b.column || a.endLine - b.endLine || a.endColumn - b.endColumn,
  );
  for (const edit of inOrder) {
    const start = lineStarts[edit.line - 1] + edit.column - 1;
    const end = lineStarts[edit.endLine - 1] + edit.endColumn - 1;
    const lineEnd = (lineEnds[edit.line - 1] ?? lineEnds.at(-1))?.[0] ?? "\n";
    // An edit that quotes the old text holds its lost characters in their order.
    const [first, ...rest] = edit.text.replaceAll("\n", lineEnd).split(LOST);
    const lost = Array.from(text.slice(start, end).matchAll(/\uFFFD/g), ({ index }) =>
      bytes.subarray(offsets[start + index], offsets[start + index + 1]),
    );
    if (rest.length > 0 && rest.length !== lost.length) return undefined;
    pieces.push(bytes.subarray(copied, offsets[start]), file.encode(first));
    rest.forEach((part, at) => pieces.push(lost[at], file.encode(part)));
    copied = offsets[end];
  }
  return Buffer.concat([...pieces, bytes.subarray(copied)]);
}

function decodeWithOffsets(bytes: Buffer): Decoded {
  const order = utf16OrderOf(bytes);
  if (!order) return { ...decodeUtf8(bytes), encode: (text) => Buffer.from(text) };
  const inOrder = (copy: Buffer): Buffer => (order === "big" ? copy.swap16() : copy);
  const text = inOrder(Buffer.from(bytes.subarray(0, bytes.length & ~1))).toString("utf16le");
  return {
    text,
    offsets: Array.from({ length: text.length + 1 }, (_, unit) => 2 * unit),
    encode: (text) => inOrder(Buffer.from(text, "utf16le")),
  };
}

function decodeUtf8(bytes: Buffer): Omit<Decoded, "encode"> {
  const offsets: number[] = [];
  for (let at = 0; at < bytes.length;) {
    const length = bytes[at] < 0x80 ? 1 : sequenceLength(bytes.subarray(at, at + 4));
    offsets.push(at);
    // Four bytes are two units of UTF-16.
    if (length === 4) offsets.push(at);
    at += length;
  }
  return { text: bytes.toString("utf8"), offsets: [...offsets, bytes.length] };
}

/** How many bytes the decoder takes as one character: a whole one, or the start of a broken one. */
function sequenceLength(bytes: Buffer): number {
  const start = (length: number): Buffer => bytes.subarray(0, length);
  const lengths = [2, 3, 4].filter((length) => length <= bytes.length);
  return (
    lengths.find((length) => isUtf8(start(length))) ??
    lengths.findLast((length) => start(length).toString() === LOST) ??
    1
  );
}
