import type { Location } from "./dts.tokens.js";
import type { Cell, Piece } from "./syntax.js";

type Complain = (message: string) => void;

const CONTROLS: Record<string, string> = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

/** Undoes C's escapes. Each character of the text and of the result is a byte. */
export function unescape(text: string, complain: Complain): string {
  return text.replace(/\\(?:([0-7]{1,3})|x([\da-fA-F]{1,2})|([^]))/g, (_, octal, hex, other) => {
    if (other === "x") complain("\\x must be followed by a hexadecimal digit");
    if (other !== undefined) return CONTROLS[other] ?? other;
    return String.fromCharCode((octal ? parseInt(octal, 8) : parseInt(hex, 16)) & 0xff);
  });
}

export function integerOf(literal: string, complain: Complain): bigint {
  const match = /^(?:0([0-7]+)|(0x[\da-f]+|[1-9]\d*|0))U?L{0,2}$/i.exec(literal);
  if (!match) complain(`${literal} is not a decimal, octal or hexadecimal number`);
  const value = match ? BigInt(match[2] ?? `0o${match[1]}`) : 0n;
  if (value === wrap(value)) return value;
  complain(`${literal} does not fit in 64 bits`);
  return 0n;
}

export function wrap(value: bigint): bigint {
  return BigInt.asUintN(64, value);
}

export function bigEndian(value: bigint | number, bits: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(8);
  bytes.writeBigUInt64BE(BigInt(value));
  return bytes.subarray(8 - bits / 8);
}

export function encodeCells(
  cells: readonly Cell[],
  bits: number,
  complain: (location: Location, message: string) => void,
): Piece[] {
  return cells.map((cell) => {
    if (cell.kind === "phandle" && bits !== 32) {
      complain(cell.word.place.location, "a reference needs an array of 32-bit elements");
    }
    if (cell.kind !== "integer") return cell;
    // The bits that are cut off are all ones in a negative number.
    const fits = [cell.value, wrap(~cell.value)].some((value) => value >> BigInt(bits) === 0n);
    if (!fits) complain(cell.location, `this value does not fit in ${bits} bits`);
    return bigEndian(cell.value, bits);
  });
}
