import { playgroundPage, type Project } from "@tsbison/workbench";
import { importedFiles } from "../files/imported-files.ts";
import { packedTypeScript } from "../files/packed-typescript.ts";
import { templateOf } from "../files/pages.ts";
import { chosenPath, modulesFolderOf } from "../files/placement.ts";
import { readSpecs, sourcesOf } from "../files/read-specs.ts";
import { writeFiles } from "../files/write-files.ts";
import { inputsOf, specsOf, type Target } from "../target.ts";
import { show, STDERR } from "../terminal.ts";

/** Files with errors are welcome: the page is where they are mended. */
export async function writePlayground([target]: Target[]): Promise<boolean> {
  const [spec] = specsOf(target);
  const project = spec === undefined ? undefined : projectOf(target);
  const name = chosenPath(target.output, "playground.html", { outDir: target.outDir });
  const text = playgroundPage(project, templateOf("playground"), packedTypeScript(spec ?? name));
  await writeFiles([{ name, text }], inputsOf(target));
  show(STDERR, `Wrote ${name}: open it in a browser.\n`);
  return true;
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
