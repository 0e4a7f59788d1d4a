// The one way from TypeScript to JavaScript: for `run`, the files that it imports, and `--target js`.
import { GenMapping, addSegment, toDecodedMap } from "@jridgewell/gen-mapping";
import type { DecodedSourceMap, EncodedSourceMap } from "@jridgewell/gen-mapping";
import type { SourceMapInput } from "@jridgewell/remapping";
import type { TextRange } from "@tsbison/codegen";
import type { CompilerOptions } from "typescript";
import type { TextFile } from "../api.ts";
import { CodeLines } from "../output/code-lines.ts";
import { withText, type Module } from "../output/module.ts";
import { erase, isErasable } from "./erase.ts";
import { inPlace, tidy } from "./layout.ts";
import { linkageOf, typeExportsOf, type ReadImport } from "./linkage.ts";
import { ParsedModule } from "./parsed-module.ts";
import { transpile } from "./transpile.ts";

export interface JavaScript {
  readonly text: string;
  /** Each line is where it was. */
  readonly keepsLines?: boolean;
  /** Leads back to the TypeScript. Made on demand. */
  map(): DecodedSourceMap | EncodedSourceMap;
}

export interface JavaScriptOptions {
  /** Leave code on its line where that is possible, rather than close the gaps. */
  readonly keepsPlaces?: boolean;
  /** Write `require` and `exports` in place of `import` and `export`. */
  readonly isCommonJs?: boolean;
  readonly readImport?: ReadImport;
  /** Statements that are JavaScript already, and use no import that stands outside them. */
  readonly javaScript?: readonly TextRange[];
  /** Those of the project, which say how JSX and decorators are compiled. */
  readonly compilerOptions?: () => CompilerOptions | undefined;
}

/** The JavaScript runs on Node 20. Throws a CodeSyntaxError for text that is not TypeScript. */
export function toJavaScript(file: TextFile, options: JavaScriptOptions = {}): JavaScript {
  const { keepsPlaces, isCommonJs = false, readImport, compilerOptions } = options;
  const module = ParsedModule.of(file, options.javaScript);
  if (!module) return transpile(file, isCommonJs, compilerOptions?.());
  const linkage = linkageOf(module);
  const typeExports = typeExportsOf({ file, module, linkage }, readImport);
  if (!isErasable(module) || (isCommonJs && linkage.isEsModule)) {
    const text = typeExports.reduce(
      (all, { start, end, isType }) => (isType ? all : blank(all, module, start, end)),
      file.text,
    );
    return transpile({ name: file.name, text }, isCommonJs, compilerOptions?.());
  }
  const pieces = erase(module, linkage, typeExports);
  const gaps = (keepsPlaces ? inPlace : tidy)(module, pieces);
  const text = pieces.map((piece, at) => gaps[at] + piece).join("");
  return { text, keepsLines: keepsPlaces, map: () => mapOf(module, text, gaps, pieces) };
}

/** A generated module as JavaScript, under that name, with a map that leads to the .y and .l. */
export function javaScriptModule(module: Module, options?: JavaScriptOptions): Module {
  const { text, map } = toJavaScript(module, options);
  return {
    ...withText(module, text, () => map() as SourceMapInput),
    name: module.name.replace(/ts$/, "js"),
  };
}

function blank(text: string, { tokens }: ParsedModule, start: number, end: number): string {
  const [from, to] = [tokens[start].start, tokens[end - 1].end];
  return text.slice(0, from) + text.slice(from, to).replace(/[^\r\n]/g, " ") + text.slice(to);
}

function mapOf(
  module: ParsedModule,
  text: string,
  gaps: readonly string[],
  pieces: readonly string[],
): DecodedSourceMap {
  const map = new GenMapping();
  const [oldLines, newLines] = [new CodeLines(module.text), new CodeLines(text)];
  let offset = 0;
  pieces.forEach((piece, at) => {
    offset += gaps[at].length;
    if (piece === "") return;
    const from = newLines.placeOf(offset);
    const to = oldLines.placeOf(module.tokens[at].start);
    addSegment(map, from.line, from.column, "module.ts", to.line, to.column);
    offset += piece.length;
  });
  return toDecodedMap(map);
}
