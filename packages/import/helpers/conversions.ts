import { toInt } from "./arithmetic.ts";

/** The integer at the start of a text, and how many characters spell it. Base 0 reads 0x and 0. */
export function leadingInteger(text: string, base: number): [value: bigint, length: number] {
  const [head = "", sign] = /^[ \t-\r]*([-+]?)/.exec(text)!;
  const isHex = (base === 0 || base === 16) && /^0x[\da-f]/i.test(text.slice(head.length));
  const radix = isHex ? 16 : base || (text[head.length] === "0" ? 8 : 10);
  const start = head.length + (isHex ? 2 : 0);
  let [value, end] = [0n, start];
  for (let digit; !Number.isNaN((digit = parseInt(text[end] ?? "", radix))); end++)
    value = value * BigInt(radix) + BigInt(digit);
  return [sign === "-" ? -value : value, end > start ? end : 0];
}

export function leadingNumber(text: string): [value: number, length: number] {
  const found =
    /^[ \t-\r]*([-+]?)(?:0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?|((?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)|(inf(?:inity)?)|nan)/i.exec(
      text,
    );
  if (!found) return [0, 0];
  const [all, sign, whole, fraction = "", power = "0", decimal, infinity] = found;
  let value = infinity ? Infinity : Number(decimal);
  if (whole !== undefined)
    value = Number(`0x${whole}${fraction}`) * 2 ** (Number(power) - 4 * fraction.length);
  return [sign === "-" ? -value : value, all.length];
}

/** `setEnd` is told how many characters were read. */
export function strtol(text: string, base: number, setEnd?: (length: number) => void): bigint {
  const [value, length] = leadingInteger(text, base);
  setEnd?.(length);
  const limit = 2n ** 63n;
  return value >= limit ? limit - 1n : value < -limit ? -limit : value;
}

export function strtoul(text: string, base: number, setEnd?: (length: number) => void): bigint {
  const [value, length] = leadingInteger(text, base);
  setEnd?.(length);
  return BigInt.asUintN(64, value >= 2n ** 64n || value <= -(2n ** 64n) ? -1n : value);
}

export function strtod(text: string, setEnd?: (length: number) => void): number {
  const [value, length] = leadingNumber(text);
  setEnd?.(length);
  return value;
}

export function atoi(text: string): number {
  return toInt(strtol(text, 10));
}

export function atof(text: string): number {
  return strtod(text);
}
