const ESCAPES: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
const PART = /\\(?:([0-7]{1,3})|x([\da-fA-F]+)|u([\da-fA-F]{4})|U([\da-fA-F]{8})|(.))|[^\\]+/gs;

/** The bytes of a string or character literal, as a string with a character for each. */
export function bytesOf(literal: string): string {
  const convert = (all: string, ...[octal, hex, short, long, letter]: string[]): string => {
    if (octal ?? hex) return String.fromCharCode(parseInt(octal ?? hex, octal ? 8 : 16) & 255);
    if (short ?? long) return encode(String.fromCodePoint(parseInt(short ?? long, 16) % 0x110000));
    if (letter === "\n") return "";
    return letter in ESCAPES ? String.fromCharCode(ESCAPES[letter]) : encode(letter ?? all);
  };
  return literal.slice(1, -1).replace(PART, convert);
}

function encode(text: string): string {
  return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
}

/** The text that these bytes spell in UTF-8, if they spell any. */
export function decode(bytes: string): string | undefined {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(
    Uint8Array.from(bytes, (byte) => byte.charCodeAt(0)),
  );
  return encode(text) === bytes ? text : undefined;
}

/** As gcc has it: a `char` is signed, and several characters are packed into an `int`. */
export function characterValue(literal: string): number {
  const codes = [...bytesOf(literal)].map((byte) => byte.charCodeAt(0));
  return codes.length === 1 ? (codes[0] << 24) >> 24 : codes.reduce((a, b) => (a << 8) | b, 0);
}

/** The digits of an integer literal, as TypeScript writes them. */
export function digitsOf(literal: string): string {
  return literal.replace(/[uUlL]+$/, "").replace(/^0(?=\d)/, "0o");
}
