// The values of GraphQL's two kinds of string, from the text between their quotes.

const CONTROLS: Record<string, string> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t" };

/** A surrogate pair in two escapes, one character by its code, or one by a letter. */
const ESCAPE = /\\u([dD][89abAB]..)\\u([dD][c-fC-F]..)|\\u(?:\{(\w+)\}|(....))|\\(.)/g;

/** Undefined if an escape is of no Unicode scalar value. */
export function stringValue(raw: string): string | undefined {
  let isValid = true;
  const value = raw.replace(ESCAPE, (_, ...[high, low, braced, fixed, letter]: string[]) => {
    if (letter) return CONTROLS[letter] ?? letter;
    if (high && low) return String.fromCharCode(parseInt(high, 16), parseInt(low, 16));
    const code = parseInt(braced ?? fixed ?? "", 16);
    if (code < 0xd800 || (code > 0xdfff && code <= 0x10ffff)) return String.fromCodePoint(code);
    isValid = false;
    return "";
  });
  return isValid ? value : undefined;
}

/** Takes away the indentation that the lines share, and the blank lines at both ends. */
export function blockStringValue(raw: string): string {
  if (raw.includes('\\"""')) raw = raw.replace(/\\"""/g, '"""');
  if (raw.includes("\r")) raw = raw.replace(/\r\n?/g, "\n");

  // Where the first line that is not blank starts, and where the last one ends.
  let first = -1;
  let last = -1;
  let common = Infinity;
  for (let start = 0, end; start <= raw.length; start = end + 1) {
    end = endOfLine(raw, start);
    let at = start;
    while (at < end && isBlank(raw.charCodeAt(at))) at++;
    if (at === end) continue;
    if (start > 0) common = Math.min(common, at - start);
    if (first < 0) first = start;
    last = end;
  }

  let value = "";
  for (let start = first, end; start < last; start = end + 1) {
    end = endOfLine(raw, start);
    const line = raw.slice(start === 0 ? 0 : start + common, end);
    value = start === first ? line : `${value}\n${line}`;
  }
  return value;
}

function endOfLine(text: string, start: number): number {
  const end = text.indexOf("\n", start);
  return end < 0 ? text.length : end;
}

function isBlank(code: number): boolean {
  return code === 0x20 || code === 0x09;
}
