// Encoded here, since nearly all lines of a module take the same few characters, and a general
// encoder's loops cost every start more than the rest of the map does.
import type { DecodedSourceMap } from "@jridgewell/gen-mapping";

type Lines = DecodedSourceMap["mappings"];

/** What the lines do not map leads to the module itself, as this source. */
export interface OwnSource {
  readonly index: number;
  readonly lineCount: number;
}

/** Column 0 comes from the line below the previous segment's, in the same file and column. */
const NEXT_LINE = ";AACA";

/** The `mappings` of a source map that has no names. */
export function encodeMappings(lines: Lines, own?: OwnSource): string {
  const lineCount = own?.lineCount ?? lines.length;
  const last = [0, 0, 0, 0];
  const encode = (segment: readonly number[]): string => {
    let text = "";
    for (let at = 0; at < segment.length; at++) {
      text += vlq(segment[at] - last[at]);
      last[at] = segment[at];
    }
    return text;
  };
  let mappings = "";
  for (let line = 0; line < lineCount;) {
    const given = lines[line] ?? [];
    const segments = own ? withOwn(given, own.index, line) : given;
    last[0] = 0;
    mappings += (line > 0 ? ";" : "") + segments.map(encode).join(",");
    const start = ++line;
    while (given.length === 0 && line < lineCount && !lines[line]?.length) line++;
    mappings += (own ? NEXT_LINE : ";").repeat(line - start);
    if (own) last[2] += line - start;
  }
  return mappings;
}

function withOwn(given: Lines[number], source: number, line: number): (readonly number[])[] {
  const segments = given.map((each) => (each.length > 1 ? each : [each[0], source, line, 0]));
  return given[0]?.[0] === 0 ? segments : [[0, source, line, 0], ...segments];
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The sign, then the number from its lowest bits up: five to a digit, and a sixth for "more". */
function vlq(number: number): string {
  let text = "";
  let rest = number < 0 ? -2 * number + 1 : 2 * number;
  for (; rest >= 32; rest >>= 5) text += DIGITS[32 + (rest & 31)];
  return text + DIGITS[rest];
}
