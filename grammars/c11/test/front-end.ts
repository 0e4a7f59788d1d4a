import { buildSync } from "esbuild";
import { cpSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { folderWith, tsbison } from "../../../tests/support/cli.ts";

/** Generates the parser in a copy of the folder and bundles it, as an application would. */
export function loadFrontEnd() {
  const cwd = folderWith({ "entry.ts": 'export * from "./parse.js"; export * from "./print.js";' });
  cpSync(join(__dirname, ".."), cwd, { recursive: true });
  const { status, stderr } = tsbison(["c11.y", "c11.l"], { cwd });
  if (status !== 0) throw new Error(stderr);
  const outfile = join(cwd, "bundle.cjs");
  buildSync({ entryPoints: [join(cwd, "entry.ts")], bundle: true, platform: "node", outfile });
  const { parseC, print } = createRequire(outfile)(outfile);
  return (source: string) => {
    const { declarations, errors } = parseC(source, "test.c");
    return {
      declarations,
      files: Array.from(declarations, ({ at }) => `${at.filename}:${at.first_line}`),
      printed: declarations.map(print).join(" "),
      errors: Array.from(errors, ({ filename, location, message }) => {
        return `${filename}:${location.first_line}: ${message}`;
      }),
    };
  };
}
