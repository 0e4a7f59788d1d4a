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

export function utf16OrderOf(bytes: Buffer): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  if (!bytes.includes(0)) return undefined;
  // Without a mark: source text is largely ASCII, whose high bytes are zero.
  const zeros = [0, 0];
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0) zeros[at & 1]++;
  if (Math.max(...zeros) < bytes.length / 16) return undefined;
  return zeros[1] > zeros[0] ? "little" : "big";
}
