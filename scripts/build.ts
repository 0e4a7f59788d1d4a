// Bundles the packages into dist/, which with bin/ is all that the published package runs.
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildPages } from "./build-pages.ts";
import { licensesOf } from "./licenses.ts";
import { rawTextPlugin } from "./raw-text-plugin.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

const common = {
  absWorkingDir: root,
  bundle: true,
  metafile: true,
  logLevel: "warning",
  plugins: [rawTextPlugin],
} satisfies BuildOptions;

/** Puts off setting up sucrase, which most runs never call, until its first call. */
const lazySucrasePlugin: Plugin = {
  name: "lazy-sucrase",
  setup(build) {
    build.onResolve({ filter: /^sucrase$/ }, ({ namespace, path }) =>
      namespace === "lazy" ? undefined : { namespace: "lazy", path },
    );
    build.onLoad({ filter: /./, namespace: "lazy" }, () => ({
      contents: `export const transform = (...args) => require("sucrase").transform(...args);`,
      resolveDir: root,
    }));
  },
};

/** One function expression, which bin/launch.cjs compiles through the code cache and calls. */
async function buildCommandLine(): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    ...common,
    entryPoints: ["packages/cli/src/index.ts"],
    platform: "node",
    format: "cjs",
    target: "node20",
    mainFields: ["module", "main"],
    external: ["ajv", "prettier", "typescript", "yargs"],
    // Cached code cannot use `import()`; what must be imported goes through `importModule`.
    supported: { "dynamic-import": false },
    minifyWhitespace: true,
    legalComments: "none",
    plugins: [...common.plugins, lazySucrasePlugin],
    write: false,
  });
  const body = outputFiles[0].text;
  const hash = createHash("sha256").update(body).digest("hex").slice(0, 16);
  const head = `(function (module, require, __dirname, importModule) {"use strict";`;
  writeFileSync(join(dist, "cli.cjs"), `${head}\n${body}})\n// ${hash}\n`);
  return metafile;
}

/** A module of its own, since Node loads hooks by URL, on another thread. */
async function buildRunHooks(): Promise<Metafile> {
  const { metafile } = await build({
    ...common,
    entryPoints: ["packages/cli/src/run/hooks.ts"],
    outfile: join(dist, "run-hooks.js"),
    platform: "node",
    format: "esm",
    target: "node20",
    mainFields: ["module", "main"],
    plugins: [lazySucrasePlugin],
  });
  return metafile;
}

async function buildLibrary(): Promise<Metafile> {
  const { metafile } = await build({
    ...common,
    entryPoints: ["packages/cli/src/library.ts"],
    outfile: join(dist, "index.js"),
    platform: "browser",
    format: "esm",
    target: "es2022",
  });
  const types = readFileSync(join(root, "packages/compiler/src/api.ts"), "utf8");
  const entry = [
    "/** Generates the modules for a grammar, a scanner or both. It touches no file system. */",
    "export declare function generate(options: GenerateOptions): GenerateResult;",
    "",
    "/** Draws a diagnostic as the command line does, with its lines from `sources`. */",
    "export declare function formatDiagnostic(",
    "  diagnostic: Diagnostic,",
    "  sources?: readonly TextFile[],",
    "  options?: FormatOptions,",
    "): string;",
  ];
  writeFileSync(join(dist, "index.d.ts"), `${types}\n${entry.join("\n")}\n`);
  return metafile;
}

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
const bundles = [buildCommandLine(), buildRunHooks(), buildLibrary(), buildPages(root, dist)];
const metafiles = (await Promise.all(bundles)).flat();
writeFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), licensesOf(root, metafiles));
writeFileSync(join(dist, ".built"), "");
