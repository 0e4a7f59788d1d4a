import { utf16OrderOf } from "@tsbison/core";

/**
 * UTF-8, or UTF-16 with or without its mark. A byte of a legacy encoding becomes U+FFFD, which is
 * harmless in a comment and which the readers report anywhere else.
 */
export function decode(bytes: Buffer): string {
  const order = utf16OrderOf(bytes);
  const even = (): Buffer => Buffer.from(bytes.subarray(0, bytes.length & ~1));
  const text = order
    ? (order === "big" ? even().swap16() : even()).toString("utf16le")
    : bytes.toString("utf8");
  return text.replace(/^\uFEFF+/, "");
}
