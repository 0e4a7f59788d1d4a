// Bundles the packages into dist/, which with bin/ is all that the published package runs.
import { build, type BuildOptions, type Metafile, type Plugin } from "esbuild";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildPages } from "./build-pages.ts";
import { buildPlugins } from "./build-plugins.ts";
import {
  asAscii,
  builtinModulesPlugin,
  cachedTypeScriptPlugin,
  lazyBundlesPlugin,
  runtimeTextPlugin,
  slimBabelPlugin,
  sucraseEntry,
  typeScriptPlugin,
  writeBundleLoader,
  writeTypeScriptLoader,
} from "./build-tools.ts";
import { licensesOf } from "./licenses.ts";

const root = fileURLToPath(new URL("..", import.meta.url));
const dist = join(root, "dist");

const common = {
  absWorkingDir: root,
  bundle: true,
  metafile: true,
  logLevel: "warning",
} satisfies BuildOptions;

const forNode = {
  ...common,
  platform: "node",
  target: "node20",
  mainFields: ["module", "main"],
} satisfies BuildOptions;

/** The value of a bundle as a script, and its export when the library requires it. */
const EXPORTED = `((bundle) => (typeof module === "object" ? (module.exports = bundle) : bundle))`;

/** One function expression, which bin/launch.cjs compiles through the code cache and calls. */
async function buildBundle(name: string, options: BuildOptions): Promise<Metafile> {
  const { outputFiles, metafile } = await build({
    ...forNode,
    format: "cjs",
    // Cached code cannot use `import()`; what must be imported goes through `importModule`.
    supported: { "dynamic-import": false },
    minifyWhitespace: true,
    legalComments: "none",
    ...options,
    metafile: true,
    write: false,
  });
  // ASCII is read fastest; esbuild leaves other characters only in regular expressions.
  const body = asAscii(outputFiles[0].text);
  const hash = createHash("sha256").update(body).digest("hex").slice(0, 16);
  const head = `${EXPORTED}(function (module, require, __dirname, importModule, loadBundle, requireTypeScript) {"use strict";`;
  writeFileSync(join(dist, `${name}.cjs`), `${head}\n${body}})\n// ${hash}\n`);
  return metafile;
}

const noCommandsPlugin: Plugin = {
  name: "no-commands",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ kind, importer }) => {
      const isCommand = kind === "dynamic-import" && basename(importer) === "tsbison.ts";
      return isCommand ? { external: true } : undefined;
    });
  },
};

/** `generate` is `cli` without the commands, such as `run`, and so starts sooner. */
function buildCommandLine(): Promise<Metafile>[] {
  const commandLine = (name: string, hasCommands: boolean): Promise<Metafile> =>
    buildBundle(name, {
      entryPoints: ["packages/cli/src/index.ts"],
      external: ["ajv", "prettier", "yargs"],
      define: { HAS_COMMANDS: String(hasCommands) },
      minify: !hasCommands,
      plugins: [
        slimBabelPlugin,
        lazyBundlesPlugin(),
        cachedTypeScriptPlugin,
        runtimeTextPlugin(dist),
        ...(hasCommands ? [] : [noCommandsPlugin]),
      ],
    });
  return [
    buildBundle("stray-c", { entryPoints: ["packages/import/src/c/stray.ts"] }),
    buildBundle("regexpp", {
      stdin: { contents: `export * from "@eslint-community/regexpp";`, resolveDir: root },
    }),
    buildBundle("sucrase", { stdin: { contents: sucraseEntry, resolveDir: root } }),
    commandLine("cli", true),
    commandLine("generate", false),
  ];
}

/** The bundler plugin and the language server, which no other command needs. */
function buildServices(): Promise<Metafile> {
  const contents = `
    export { pluginFactory, withWholeMessages } from "@tsbison/plugin";
    export const loadLanguageServer = () => import("@tsbison/lsp");`;
  buildPlugins(dist);
  return buildBundle("services", {
    stdin: { contents, resolveDir: root },
    external: ["ajv", "prettier", "typescript"],
    plugins: [slimBabelPlugin, lazyBundlesPlugin(), runtimeTextPlugin(dist)],
  });
}

/** A module of its own, since Node loads hooks by URL, on another thread. */
async function buildRunHooks(): Promise<Metafile> {
  const launcher = "../bin/launch.cjs";
  const { metafile } = await build({
    ...forNode,
    entryPoints: ["packages/cli/src/run/hooks.ts"],
    outfile: join(dist, "run-hooks.js"),
    format: "esm",
    define: { __dirname: "import.meta.dirname" },
    external: [launcher, "typescript"],
    banner: {
      js: `const require = process.getBuiltinModule("module").createRequire(import.meta.url);`,
    },
    plugins: [builtinModulesPlugin, lazyBundlesPlugin(`import { loadBundle } from "${launcher}";`)],
  });
  return metafile;
}

/** A script of its own, since a submission's process may read no other file of ours. */
async function buildGradeRunner(): Promise<Metafile> {
  const { metafile } = await build({
    ...forNode,
    entryPoints: ["packages/cli/src/grade/running/runner.ts"],
    outfile: join(dist, "grade-runner.cjs"),
    format: "cjs",
    external: ["typescript"],
  });
  return metafile;
}

/** For Node, which loads each large tool when it is wanted, and with those built in for all other hosts. */
async function buildLibrary(): Promise<Metafile[]> {
  const loader = writeTypeScriptLoader(dist);
  const bundleLoader = writeBundleLoader(dist);
  const bundle = async (name: string, options: BuildOptions): Promise<Metafile> => {
    const { metafile, outputFiles } = await build({
      ...common,
      entryPoints: ["packages/cli/src/library.ts"],
      platform: "browser",
      format: "esm",
      target: "es2022",
      ...options,
      metafile: true,
      write: false,
    });
    writeFileSync(join(dist, name), asAscii(outputFiles[0].text));
    return metafile;
  };
  const metafiles = await Promise.all([
    bundle("node.js", {
      plugins: [
        slimBabelPlugin,
        typeScriptPlugin(`./${loader}`, true),
        lazyBundlesPlugin(`import { loadBundle } from "${bundleLoader}";`),
      ],
      external: [bundleLoader],
      minifyWhitespace: true,
    }),
    bundle("index.js", {
      plugins: [slimBabelPlugin, typeScriptPlugin(join(dist, loader), false)],
      minify: true,
    }),
  ]);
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
  return metafiles;
}

rmSync(dist, { recursive: true, force: true });
mkdirSync(dist);
const bundles = [
  ...buildCommandLine(),
  buildServices(),
  buildRunHooks(),
  buildGradeRunner(),
  buildLibrary(),
  buildPages(root, dist),
];
const metafiles = (await Promise.all(bundles)).flat();
writeFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), licensesOf(root, metafiles));
writeFileSync(join(dist, ".built"), "");
