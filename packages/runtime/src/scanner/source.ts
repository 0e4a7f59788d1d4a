import { yyuses } from "../features.ts";
import { yyhost, type YYHost } from "../shared/host.ts";
import type { Source } from "./types.ts";

export const YYCHUNK_SIZE = 65536;

/** Gives the text of a source in chunks that are never empty and never split a character. */
export function yyreaderOf(source: Source): () => string | null {
  const next = yychunksOf(source);
  const decode = yydecoder();
  let held = "";
  let hasEnded = false;
  let isDecoded = false;
  return () => {
    for (let tries = 0; !hasEnded; tries++) {
      const chunk = next() ?? null;
      if (chunk !== null) yycheckChunk(chunk, tries);
      hasEnded = chunk === null;
      if (typeof chunk === "string") held += chunk;
      else if (chunk || isDecoded) {
        isDecoded = true;
        held += decode(chunk ?? new Uint8Array(), hasEnded);
      }
      const last = held.charCodeAt(held.length - 1);
      const mayContinue = !hasEnded && (last >> 10 === 0x36 || (isDecoded && last === 13));
      let text = mayContinue ? held.slice(0, -1) : held;
      held = held.slice(text.length);
      if (yyuses.bytes && !isDecoded) text = yyencode(text);
      if (!yyuses.keepsCarriageReturns && isDecoded) text = text.split("\r\n").join("\n");
      if (text) return text;
    }
    return null;
  };
}

export function yycheckChunk(chunk: unknown, emptyBefore: number): void {
  if (typeof chunk !== "string" && !ArrayBuffer.isView(chunk)) {
    const given = Object.prototype.toString.call(chunk).slice(8, -1);
    throw new TypeError(`a chunk must be a string, a Uint8Array or null, not a ${given}`);
  }
  if (emptyBefore > 1_000_000) {
    throw new TypeError("the input gives only empty chunks: return null at its end");
  }
}

export function yychunksOf(source: Source): () => string | Uint8Array | null {
  if (typeof source === "function") return source;
  let at = 0;
  if (typeof source === "string") return () => (at++ ? null : source);
  if (!ArrayBuffer.isView(source)) {
    throw new TypeError("the input must be a string, a Uint8Array or a function that gives chunks");
  }
  return () => (at < source.length ? source.subarray(at, (at += YYCHUNK_SIZE)) : null);
}

/** Reads UTF-8, or UTF-16 after its byte-order mark; under `%option bytes`, a byte a character. */
export function yydecoder(): (chunk: Uint8Array, isLast: boolean) => string {
  if (yyuses.bytes) {
    return yybyteString;
  } else {
    let decoder: InstanceType<YYHost["TextDecoder"]> | undefined;
    let isUtf16 = false;
    let rest: number[] = [];
    return (chunk, isLast) => {
      const bytes = rest.length > 0 ? Uint8Array.from([...rest, ...chunk]) : chunk;
      let end = bytes.length;
      // A decoder that streams is several times slower, so a split character is held back here.
      for (let back = 1; back < 4 && !isUtf16 && !isLast; back++) {
        const byte = bytes[bytes.length - back] ?? 0;
        if (byte >= 256 - (64 >> (back - 1))) end -= back;
        if (byte >> 6 !== 2) break;
      }
      const mark = decoder ? 0 : (bytes[0]! << 8) | bytes[1]!;
      isUtf16 ||= mark === 0xfffe || mark === 0xfeff;
      if (isUtf16) end = bytes.length;
      rest = [...bytes.subarray(end)];
      if (end === 0 && !isLast) return "";
      const isFirst = !decoder;
      const encoding = isUtf16 ? `utf-16${mark === 0xfffe ? "le" : "be"}` : "utf-8";
      decoder ??= new yyhost.TextDecoder(encoding, { ignoreBOM: true });
      const text = decoder.decode(bytes.subarray(0, end), { stream: isUtf16 && !isLast });
      return isFirst && text[0] === "\ufeff" ? text.slice(1) : text;
    };
  }
}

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
