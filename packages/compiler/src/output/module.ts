import type { DecodedSourceMap } from "@jridgewell/gen-mapping";
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import type { ModuleKind } from "@tsbison/codegen";
import { baseNameOf, percentEncoded } from "@tsbison/core";
import type { TextFile } from "../api.ts";
import { inlineMapOf } from "./inline-map.ts";
import { encodeMappings } from "./mappings.ts";
import { relativeTo } from "./paths.ts";

export interface Module extends TextFile {
  readonly kind: ModuleKind;
  /** Leads back to the .y and .l files, under the names they were given. Made on demand. */
  map(): DecodedSourceMap;
}

export interface MapOptions {
  readonly sourceMaps?: boolean;
  /** The path of a .y or .l file from the folder in which the module will be. */
  readonly sourcePath?: (name: string) => string;
}

/** The module after a rewrite; `rewriteMap` leads from the new text to the old. */
export function withText(module: Module, text: string, rewriteMap: () => SourceMapInput): Module {
  const map = (): DecodedSourceMap => {
    // Remapping would resolve the names as URLs, so they travel as numbers.
    const old = module.map();
    const numbered = { ...old, sources: old.sources.map((_, index) => String(index)) };
    const composed = remapping([rewriteMap(), numbered as SourceMapInput], () => null, {
      decodedMappings: true,
    });
    return {
      version: 3,
      names: [],
      sources: composed.sources.map((index) => old.sources[Number(baseNameOf(index!))]),
      sourcesContent: composed.sourcesContent as DecodedSourceMap["sourcesContent"],
      mappings: composed.mappings as DecodedSourceMap["mappings"],
    };
  };
  return { kind: module.kind, name: module.name, text, map };
}

/** The module's file, and that of its source map. */
export function filesOf(module: Module, options: MapOptions = {}): TextFile[] {
  const { name, text } = module;
  const { sourceMaps = true, sourcePath = (source) => relativeTo(name, source) } = options;
  if (!sourceMaps) return [{ name, text }];
  const { sources, sourcesContent, mappings: lines } = module.map();
  const mappings = encodeMappings(lines);
  const file = baseNameOf(name);
  const urls = sources.map((source) => asUrl(sourcePath(source!)));
  const map = { version: 3, file, sources: urls, sourcesContent, names: [], mappings };
  const code = `${text.trimEnd()}\n`;
  const url = asUrl(file).replace(/[\s"']/g, percentEncoded);
  const inline = name.endsWith("ts") ? `${inlineMapOf(code, urls, lines, asUrl(file))}\n` : "";
  return [
    { name, text: `${code}//# sourceMappingURL=${url}.map\n${inline}` },
    { name: `${name}.map`, text: `${JSON.stringify(map)}\n` },
  ];
}

/** A map's names are URLs, unless the user has made one a URL already. */
function asUrl(path: string): string {
  if (/^[A-Za-z][\w+.-]*:[/\\]/.test(path)) return path;
  return path.replace(/[%#?:\\\p{Cc}]/gu, percentEncoded);
}
