/** Absent for text that is not UTF-16. */
export function utf16OrderOf(bytes: Uint8Array): "little" | "big" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "little";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "big";
  if (!bytes.includes(0)) return undefined;
  // Without a mark: source text is largely ASCII, whose high bytes are zero.
  const zeros = [0, 0];
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === 0) zeros[at & 1]++;
  if (Math.max(...zeros) < bytes.length / 16) return undefined;
  return zeros[1] > zeros[0] ? "little" : "big";
}
