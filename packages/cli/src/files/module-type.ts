// `npm init` writes "type": "commonjs", under which Node refuses the modules of `--target js`.
import { policyOf, publishAll, targetOf } from "@tsbison/compiler";
import type { Diagnostic, TextFile } from "@tsbison/compiler";
import { Diagnostics, normalizeSource, spanOf } from "@tsbison/core";
import { basename, dirname, relative, resolve } from "node:path";
import type { CompiledTarget } from "../compile-target.ts";
import { readJson } from "../config/read-json.ts";
import { findUpward } from "../packages.ts";
import type { Target } from "../target.ts";
import { pathOf } from "./placement.ts";
import { readText } from "./read-text.ts";

export const BECOME_MODULE = "run `npm pkg set type=module`";

export function checkModuleType(
  { modules, options }: CompiledTarget,
  target: Target,
): { diagnostics: Diagnostic[]; sources: TextFile[] } {
  const main = modules.find(({ kind }) => kind === "parser") ?? modules.at(0);
  const isPlainJs = main?.name.endsWith(".ts") && targetOf(options) === "js";
  const path =
    main && isPlainJs && findUpward(dirname(resolve(pathOf(main.name, target))), "package.json");
  if (!path) return { diagnostics: [], sources: [] };

  const file = normalizeSource(readText(relative(".", path)));
  const { value, valueSpans } = readJson(file, new Diagnostics());
  const found = new Diagnostics(policyOf(options).isEnabled);
  if ((value as { type?: unknown } | undefined)?.type === "commonjs") {
    const name = basename(main.name, ".ts");
    const span = valueSpans.get("/type") ?? spanOf(file, 0);
    found.warn("module-type", span, `Node cannot load ${name}.js, an ES module, in this package`, {
      fix: { message: `${BECOME_MODULE}, or write .mjs files with -o ${name}.mjs` },
    });
  }
  return { diagnostics: publishAll(found.list, options), sources: [file] };
}
