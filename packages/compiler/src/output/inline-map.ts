// tsx and esbuild read only a map that is inside the file. Such tools also lose their place on a
// line that a map leaves out, so this one leads from tsbison's own code to the module itself.
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { CodeLines } from "./code-lines.ts";

interface Mapped {
  readonly sources: string[];
  readonly mappings: string;
}

/** The end of a TypeScript module. `self` is its name as a URL. */
export function inlineMapOf(text: string, map: Mapped, self: string): string {
  const mappings = withOwnLines(map, new CodeLines(text).starts.length);
  const json = JSON.stringify({ version: 3, sources: [...map.sources, self], names: [], mappings });
  const ascii = json.replace(/[^ -~]/g, (unit) => `\\u${hexOf(unit)}`);
  return [
    `//# sourceMappingURL=data:application/json;base64,${btoa(ascii)}`,
    "export type {}; // tsc drops this line, and with it the maps, which do not fit its output.",
  ].join("\n");
}

/** Column 0 comes from the line below the previous segment's, in the same file and column. */
const NEXT_LINE = ";AACA";

/** Encoded here, since most lines take the same few characters and every start pays for this. */
function withOwnLines(map: Mapped, lineCount: number): string {
  const lines = decodedMappings(new TraceMap({ ...map, version: 3, names: [], sources: [] }));
  const self = map.sources.length;
  const last = [0, 0, 0, 0];
  const encode = (segment: readonly number[]): string => {
    let text = "";
    for (let at = 0; at < 4; at++) {
      text += vlq(segment[at] - last[at]);
      last[at] = segment[at];
    }
    return text;
  };
  let mappings = "";
  for (let line = 0; line < lineCount;) {
    const given = lines[line] ?? [];
    const segments = given.map((each) => (each.length > 1 ? each : [each[0], self, line, 0]));
    if (given[0]?.[0] !== 0) segments.unshift([0, self, line, 0]);
    last[0] = 0;
    mappings += (line > 0 ? ";" : "") + segments.map(encode).join(",");
    const start = ++line;
    while (given.length === 0 && line < lineCount && !lines[line]?.length) line++;
    mappings += NEXT_LINE.repeat(line - start);
    last[2] += line - start;
  }
  return mappings;
}

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

/** The sign, then the number from its lowest bits up: five to a digit, and a sixth for "more". */
function vlq(number: number): string {
  let text = "";
  let rest = number < 0 ? -2 * number + 1 : 2 * number;
  for (; rest >= 32; rest >>= 5) text += DIGITS[32 + (rest & 31)];
  return text + DIGITS[rest];
}

function hexOf(unit: string): string {
  return unit.charCodeAt(0).toString(16).padStart(4, "0");
}
