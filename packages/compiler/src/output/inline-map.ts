// tsx and esbuild read only a map that is inside the file. Such tools also lose their place on a
// line that a map leaves out, so this one leads from tsbison's own code to the module itself.
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { CodeLines } from "./code-lines.ts";

/** The end of a TypeScript module. `self` is its name as a URL. */
export function inlineMapOf(
  text: string,
  map: { sources: string[]; mappings: string },
  self: string,
): string {
  const whole = new GenMapping();
  const segments = decodedMappings(new TraceMap({ ...map, version: 3, names: [] }));
  const indentation = /[ \t]*/y;
  new CodeLines(text).starts.forEach((start, line) => {
    indentation.lastIndex = start;
    const indent = indentation.exec(text)![0].length;
    const ofLine = segments[line] ?? [];
    const isOwn = ofLine.length === 0 || ofLine[0][0] > indent;
    if (isOwn && text[start] !== "\n") addSegment(whole, line, indent, self, line, indent);
    for (const [column, source, oldLine, oldColumn] of ofLine) {
      if (source === undefined) addSegment(whole, line, column, self, line, column);
      else addSegment(whole, line, column, map.sources[source], oldLine!, oldColumn!);
    }
  });
  const { sources, mappings } = toEncodedMap(whole);
  const json = JSON.stringify({ version: 3, sources, names: [], mappings });
  const ascii = json.replace(/[^ -~]/g, (unit) => `\\u${hexOf(unit)}`);
  return [
    `//# sourceMappingURL=data:application/json;base64,${btoa(ascii)}`,
    "export type {}; // tsc drops this line, and with it the maps, which do not fit its output.",
  ].join("\n");
}

function hexOf(unit: string): string {
  return unit.charCodeAt(0).toString(16).padStart(4, "0");
}
