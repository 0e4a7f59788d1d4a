import type { SourceMapInput } from "@jridgewell/remapping";
import { transform } from "sucrase";
import { withText, type Module } from "../output/module.ts";

export function toJavaScript(module: Module): Module {
  const { code, sourceMap } = transform(module.text, {
    transforms: ["typescript"],
    disableESTransforms: true,
    filePath: "module.ts",
    sourceMapOptions: { compiledFilename: "module.js" },
  });
  const stripped = withText(module, code, sourceMap as SourceMapInput);
  return { ...stripped, name: module.name.replace(/ts$/, "js") };
}
