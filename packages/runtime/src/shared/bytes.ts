// Under `%option bytes`, text is held as a string with one character for each byte.
import { yyhost } from "./host.ts";

export function yybyteString(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let at = 0; at < bytes.length; at += 8192) {
    pieces.push(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + 8192)));
  }
  return pieces.join("");
}

export function yybytesOf(text: string): Uint8Array {
  return Uint8Array.from(text, (byte) => byte.charCodeAt(0));
}

export function yyencode(text: string): string {
  return yybyteString(new yyhost.TextEncoder().encode(text));
}

/** Under `%option bytes`: the text that some bytes, such as `yytext`, spell in UTF-8. */
export function yydecode(bytes: string): string {
  return new yyhost.TextDecoder("utf-8", { ignoreBOM: true }).decode(yybytesOf(bytes));
}
