// `npm run vsix [-- FILE]`: bundles editors/vscode, and packs it for `code --install-extension`.
import { createVSIX } from "@vscode/vsce";
import { build } from "esbuild";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { licensesOf } from "./licenses.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const source = join(root, "editors/vscode");
const packagePath = resolve(process.env.INIT_CWD ?? ".", process.argv[2] ?? "tsbison.vsix");
const folder = mkdtempSync(join(tmpdir(), "tsbison-vsix-"));
try {
  cpSync(source, folder, { recursive: true, filter: (path) => path !== join(source, "src") });
  cpSync(join(root, "LICENSE"), join(folder, "LICENSE"));
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: [join(source, "src/extension.ts")],
    outfile: join(folder, "extension.cjs"),
    ...{ bundle: true, minify: true, platform: "node", external: ["vscode"], metafile: true },
  });
  writeFileSync(join(folder, "THIRD-PARTY-LICENSES.txt"), licensesOf(root, [metafile]));
  writeFileSync(join(folder, ".vscodeignore"), "");
  await createVSIX({ cwd: folder, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
