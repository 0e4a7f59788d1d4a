// tsx and esbuild read only a map that is inside the file. Such tools also lose their place on a
// line that a map leaves out, so this one leads from tsbison's own code to the module itself.
import type { DecodedSourceMap } from "@jridgewell/gen-mapping";
import { CodeLines } from "./code-lines.ts";
import { encodeMappings } from "./mappings.ts";

/** The end of a TypeScript module. `self` is its name as a URL. */
export function inlineMapOf(
  text: string,
  sources: readonly string[],
  lines: DecodedSourceMap["mappings"],
  self: string,
): string {
  const lineCount = new CodeLines(text).starts.length;
  const mappings = encodeMappings(lines, { index: sources.length, lineCount });
  const json = JSON.stringify({ version: 3, sources: [...sources, self], names: [], mappings });
  const ascii = json.replace(/[^ -~]/g, (unit) => `\\u${hexOf(unit)}`);
  return [
    `//# sourceMappingURL=data:application/json;base64,${btoa(ascii)}`,
    "export type {}; // tsc drops this line, and with it the maps, which do not fit its output.",
  ].join("\n");
}

function hexOf(unit: string): string {
  return unit.charCodeAt(0).toString(16).padStart(4, "0");
}
