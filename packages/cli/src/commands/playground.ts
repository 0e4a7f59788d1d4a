import type { TextFile } from "@tsbison/compiler";
import { Diagnostics, normalizeSource, textOf } from "@tsbison/core";
import { playgroundPage, type Project } from "@tsbison/workbench";
import { importedFiles } from "../files/imported-files.ts";
import { withMovedImports } from "../files/moved-specs.ts";
import { packedTypeScript } from "../files/packed-typescript.ts";
import { templateOf } from "../files/pages.ts";
import { chosenPath, modulesFolderOf } from "../files/placement.ts";
import { readSpecs, sourcesOf } from "../files/read-specs.ts";
import { redirected } from "../files/redirect-imports.ts";
import { possibleImportsOf, specifiersOf } from "../files/specifiers.ts";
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
  const folder = modulesFolderOf({ grammar, scanner });
  const read = readSpecs({ grammar, scanner });
  const files = { grammar: read.grammar, scanner: read.scanner && movedInto(folder, read.scanner) };
  return {
    ...files,
    imported: importedFiles(sourcesOf(files), folder),
    options: { actions, define, forceDefine, yacc, warnings, limits },
  };
}

/** The page keeps the scanner beside the grammar. */
function movedInto(folder: string, scanner: TextFile): TextFile {
  if (possibleImportsOf(scanner).length === 0) return scanner;
  const specifiers = specifiersOf(normalizeSource(scanner), "scanner", new Diagnostics());
  return withMovedImports(scanner, specifiers, (span) =>
    redirected(textOf(span), scanner.name, folder),
  );
}
