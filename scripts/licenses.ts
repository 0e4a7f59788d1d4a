import type { Metafile } from "esbuild";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** Packages that ship with another built into them. */
const HOLDS = new Map([["node_modules/@dagrejs/dagre", "node_modules/@dagrejs/graphlib"]]);

/** The licences of bundled packages ask that their text travel with them. */
export function licensesOf(root: string, metafiles: readonly Metafile[]): string {
  const folders = metafiles
    .flatMap(({ inputs }) => Object.keys(inputs))
    // A package that a `browser` field turns off is listed, but none of it is bundled.
    .filter((input) => !input.startsWith("(disabled):"))
    .flatMap((input) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? [])
    .flatMap((folder) => [folder, HOLDS.get(folder) ?? folder]);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const files = readdirSync(join(root, folder)).filter((name) => /^licen[cs]e/i.test(name));
    const texts = files.map((name) => readFileSync(join(root, folder, name), "utf8"));
    return [`== ${folder.replace(/.*node_modules\//, "")} ==`, ...texts].join("\n\n");
  });
  return notices.join("\n");
}
