import { nameFiles, type TextFile } from "@tsbison/compiler";
import { playgroundPage, workbenchPage, type Project } from "@tsbison/workbench";
import type { CompiledTarget } from "../compile-target.ts";
import { distFile } from "../packages.ts";
import { specsOf, type Target } from "../target.ts";
import { importedFiles } from "./imported-files.ts";
import { chosenPath, modulesFolderOf } from "./placement.ts";
import { readSpecs, sourcesOf } from "./read-specs.ts";
import { readText } from "./read-text.ts";

/** The page of `--html`. */
export function pageFiles(compiled: CompiledTarget, target: Target): TextFile[] {
  if (!target.html) return [];
  const { options, grammar, spec, sources, folder } = compiled;
  const imported = importedFiles(sources, folder);
  const name = chosenPath(target.html, `${nameFiles(options, grammar, spec).stem}.html`, target);
  return [{ name, text: workbenchPage(compiled, imported, templateOf("workbench")) }];
}

/** Files with errors are welcome: the page is where they are mended. */
export function playgroundFile(target: Target): TextFile {
  const project = specsOf(target).length > 0 ? projectOf(target) : undefined;
  return {
    name: chosenPath(target.output, "playground.html", { outDir: target.outDir }),
    text: playgroundPage(project, templateOf("playground")),
  };
}

function projectOf(target: Target): Project {
  const { grammar, scanner, actions, define, forceDefine, yacc, warnings, limits } = target;
  const files = readSpecs({ grammar, scanner });
  return {
    grammar: files.grammar,
    scanner: files.scanner,
    imported: importedFiles(sourcesOf(files), modulesFolderOf({ grammar, scanner })),
    options: { actions, define, forceDefine, yacc, warnings, limits },
  };
}

function templateOf(page: "workbench" | "playground"): string {
  return readText(distFile(`${page}.html`)).text;
}
