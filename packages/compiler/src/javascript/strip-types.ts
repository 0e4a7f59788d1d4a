import { GenMapping, maybeAddSegment, toEncodedMap } from "@jridgewell/gen-mapping";
import type { SourceMapInput } from "@jridgewell/remapping";
import { blankTypeExports } from "@tsbison/actions";
import { transform } from "sucrase";
import { withText, type Module } from "../output/module.ts";
import { WORDS } from "../output/source-map.ts";
import { lowerNamespaces } from "./namespaces.ts";

export function toJavaScript(module: Module): Module {
  const { code } = transform(lowerNamespaces(blankTypeExports(module.text)), {
    transforms: ["typescript"],
    disableESTransforms: true,
  });
  const stripped = withText(module, code, () => mapStripped(module.text, code));
  return { ...stripped, name: module.name.replace(/ts$/, "js") };
}

/**
 * Stripping keeps each line in its place and drops words from it, so the words that remain line up.
 * sucrase's own map loses its columns from the first template that starts or ends with a `${}`.
 */
function mapStripped(original: string, stripped: string): SourceMapInput {
  const map = new GenMapping();
  const oldLines = original.split("\n");
  stripped.split("\n").forEach((text, line) => {
    const old = [...(oldLines[line] ?? "").matchAll(WORDS)];
    const oldWords = old.map(([word]) => word);
    let next = 0;
    for (const { 0: word, index } of text.matchAll(WORDS)) {
      const found = oldWords.indexOf(word, next);
      if (found >= 0) next = found + 1;
      maybeAddSegment(map, line, index, "module.ts", line, old[Math.max(next - 1, 0)]?.index ?? 0);
    }
  });
  return toEncodedMap(map) as SourceMapInput;
}
