// Names and keywords repeat. Giving each the string that it had before makes less garbage, a smaller
// tree, and keys that the engine has already hashed.
import type { YYBuffer } from "../input/buffer.ts";
import { yycodes } from "./codes.ts";

/** Part of a buffer's window, as a string. */
export type YYSlicer = (buffer: YYBuffer, from: number, to: number) => string;

export const yysliceWord: YYSlicer = yywordSlicer();

/** A word of up to twelve ASCII characters is known by its codes, as three numbers, and its length. */
export function yywordSlicer(): YYSlicer {
  const maskOf = (bytes: number): number => (bytes > 3 ? -1 : (1 << (8 * Math.max(bytes, 0))) - 1);
  const tables = {
    view: new DataView(yycodes.buffer),
    masks: Int32Array.from({ length: 21 }, (_, at) => maskOf(at - 8)),
    keys: new Int32Array(4 * 1024),
    words: Array<string>(1024).fill(""),
  };
  return ({ text, quick }, from, to) => {
    const { view, masks, keys, words } = tables;
    const length = to - from;
    if (length < 2 || length > 12 || from < quick.start || to > quick.end)
      return text.slice(from, to);
    const at = from - quick.start;
    const first = view.getInt32(at, true) & masks[length + 8]!;
    const second = view.getInt32(at + 4, true) & masks[length + 4]!;
    const third = view.getInt32(at + 8, true) & masks[length]!;
    const slot = Math.imul(first ^ Math.imul(second ^ (third << 3), 0x2c1b3c6d), 0x297a2d39) >>> 22;
    const key = 4 * slot;
    const difference = (keys[key]! ^ first) | (keys[key + 1]! ^ second) | (keys[key + 2]! ^ third);
    if ((difference | (keys[key + 3]! ^ length)) === 0) return words[slot]!;
    const word = text.slice(from, to);
    if (((first | second | third) & 0x80808080) === 0) {
      keys[key] = first;
      keys[key + 1] = second;
      keys[key + 2] = third;
      keys[key + 3] = length;
      words[slot] = word;
    }
    return word;
  };
}
