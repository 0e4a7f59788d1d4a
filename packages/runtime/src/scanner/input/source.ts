import { yyrefuse } from "../../shared/arguments.ts";
import type { Source } from "../types.ts";
import { yychunkDecoder, yyisBytes } from "./decoder.ts";

export const YYCHUNK_SIZE = 65536;

/** Gives text that never splits a character; null at the end, and "" while a stream has no more. */
export type YYReader = () => string | null;

export function yyreaderOf(source: Source): YYReader {
  const { yyreader } = Object(source) as { yyreader?: YYReader };
  if (yyreader) return yyreader;
  const next = yychunksOf(source);
  const decode = yychunkDecoder();
  let hasEnded = false;
  return () => {
    for (let tries = 0; !hasEnded; tries++) {
      const chunk = next() ?? null;
      hasEnded = chunk === null;
      const text = decode(chunk);
      if (text) return text;
      if (tries > 1_000_000) {
        throw new TypeError("the input gives only empty chunks: return null at its end");
      }
    }
    return null;
  };
}

export function yychunksOf(source: Source): () => string | Uint8Array | null {
  if (typeof source === "function") return source;
  let at = 0;
  if (typeof source === "string") return () => (at++ ? null : source);
  if (!yyisBytes(source)) {
    yyrefuse("the input", "a string, a Uint8Array or a function that gives chunks", source);
  }
  return () => (at < source.length ? source.subarray(at, (at += YYCHUNK_SIZE)) : null);
}
