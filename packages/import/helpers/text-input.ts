import { toChar, toShort } from "./arithmetic.ts";
import { strtod, strtol } from "./conversions.ts";
import { stdin, Stream } from "./streams.ts";

/** Takes a converted value: a string for `%s` and `%[`, a bigint for `%ld`, and else a number. */
export type Store = (value: never) => unknown;

/** Gives the number of values stored, or -1 if the input ends before the first. */
export function fscanf(stream: Stream | null, template: string, ...stores: Store[]): number {
  const input = stream!;
  const directive = /([ \t-\r]+)|%(\*?)(\d*)(hh?|ll?|z|)(\[\^?\]?[^\]]*\]|[^%])|%?([^])/g;
  let count = 0;
  for (const [, blanks, skips, width, size = "", letter, mark] of template.matchAll(directive)) {
    if (blanks ?? (mark === "%" || /^[^c[]/.test(letter ?? ""))) input.take(Infinity, /[ \t-\r]/);
    if (blanks) continue;
    if (input.peek() === "") return count || -1;
    if (letter === undefined) {
      if (input.peek() !== mark) return count;
      input.take(1);
      continue;
    }
    const value = scanValue(input, letter, Number(width) || Infinity, size);
    if (value === undefined) return count;
    if (!skips) stores[count++]!(value as never);
  }
  return count;
}

export function scanf(template: string, ...stores: Store[]): number {
  return fscanf(stdin, template, ...stores);
}

export function sscanf(text: string, template: string, ...stores: Store[]): number {
  return fscanf(Object.assign(new Stream(-1), { ahead: text, isAtEnd: true }), template, ...stores);
}

function scanValue(
  input: Stream,
  letter: string,
  width: number,
  size: string,
): string | number | bigint | undefined {
  let text = "";
  const take = (accepted: RegExp, most = Infinity): boolean => {
    const taken = input.take(Math.min(most, width - text.length), accepted);
    text += taken;
    return taken !== "";
  };
  if (letter === "c") return toChar(input.take(1).charCodeAt(0));
  if (letter === "s") return take(/[^ \t-\r]/) ? text : undefined;
  if (letter[0] === "[") {
    const set = new RegExp(`[${letter.slice(1, -1).replace(/[\\\]]/g, "\\$&")}]`);
    return take(set) ? text : undefined;
  }
  take(/[-+]/, 1);
  if (/[efg]/i.test(letter)) {
    const hasDigits = [take(/\d/), take(/\./, 1) && take(/\d/)].includes(true);
    if (!hasDigits) return undefined;
    if (take(/e/i, 1)) [/[-+]/, /\d/].forEach((part, at) => take(part, at ? Infinity : 1));
    return size === "l" ? strtod(text) : Math.fround(strtod(text));
  }
  let base = letter === "o" ? 8 : /x/i.test(letter) ? 16 : 10;
  if (/[ix]/i.test(letter) && take(/0/, 1)) base = take(/x/i, 1) || letter !== "i" ? 16 : 8;
  take(base === 16 ? /[\da-f]/i : base === 8 ? /[0-7]/ : /\d/);
  if (!/[\da-f]/i.test(text)) return undefined;
  const value = strtol(text, base);
  if (size[0] === "l") return value;
  const int = Number(BigInt.asIntN(32, value));
  return size === "h" ? toShort(int) : size === "hh" ? toChar(int) : int;
}
