import { nameFiles, type TextFile } from "@tsbison/compiler";
import { workbenchPage } from "@tsbison/workbench";
import type { CompiledTarget } from "../compile-target.ts";
import { distFile } from "../packages.ts";
import type { Target } from "../target.ts";
import { inModulesFolder } from "./moved-specs.ts";
import { chosenPath } from "./placement.ts";
import { readText } from "./read-text.ts";

/** The page of `--html`. */
export function pageFiles(compiled: CompiledTarget, target: Target): TextFile[] {
  if (!target.html) return [];
  const { options, grammar, spec } = compiled;
  const name = chosenPath(target.html, `${nameFiles(options, grammar, spec).stem}.html`, target);
  return [{ name, text: workbenchPage(...inModulesFolder(compiled), templateOf("workbench")) }];
}

export function templateOf(page: "workbench" | "playground"): string {
  return readText(distFile(`${page}.html`)).text;
}
