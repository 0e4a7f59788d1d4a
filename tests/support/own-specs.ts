import type { TextFile } from "@tsbison/compiler";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Specs {
  grammar?: TextFile;
  scanner?: TextFile;
}

const root = join(__dirname, "..", "..");

/** The project's files below the folders whose names match, each named from the root. */
export function ownFiles(folders: string[], name: RegExp): TextFile[] {
  return folders
    .filter((folder) => existsSync(join(root, folder)))
    .flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
        .filter((path) => name.test(path) && !path.includes("node_modules"))
        .map((path) => join(folder, path)),
    )
    .sort()
    .map((path) => ({ name: path, text: readFileSync(join(root, path), "utf8") }));
}

/** A grammar goes with the scanner of its own name that comes with it; the rest stand alone. */
export function pairUp(files: TextFile[]): Specs[] {
  const byStem = new Map<string, Specs>();
  for (const file of files) {
    const stem = file.name.slice(0, -2);
    const kind = file.name.endsWith(".y") ? "grammar" : "scanner";
    byStem.set(stem, { ...byStem.get(stem), [kind]: file });
  }
  return [...byStem.values()];
}

export function exampleSpecs(): Specs[] {
  return pairUp(ownFiles(["examples", "grammars"], /\.[yl]$/));
}

/** The .y and .l files that the docs show, many of them wrong on purpose. */
export function documentedSpecs(): Specs[] {
  return ownFiles(["docs"], /\.md$/).flatMap((page) => {
    const fences = page.text.matchAll(/^```.*\btitle=(\S+\.[yl])\n([^]*?)^```$/gm);
    return pairUp([...fences].map(([, name, text]) => ({ name, text })));
  });
}
