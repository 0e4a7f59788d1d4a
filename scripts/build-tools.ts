// How the bundles come by Babel, sucrase, TypeScript and the runtime's text, all of which are large.
import type { Plugin } from "esbuild";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";

/** For JSON, or for code that has other characters only in strings and regular expressions. */
export function asAscii(text: string): string {
  return text.replace(
    /[\x80-\uffff]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Keeps the runtime's text in a file beside the bundle, and so out of the cache that each start reads. */
export function runtimeTextPlugin(dist: string): Plugin {
  return {
    name: "runtime-text",
    setup(build) {
      build.onLoad({ filter: /runtime[/\\]dist[/\\](?:typed|erased)\.ts$/ }, ({ path }) => {
        const name = `runtime-${basename(path, ".ts")}.txt`;
        copyFileSync(path.replace(/ts$/, "txt"), join(dist, name));
        const contents = `let bytes;
          const read = () => require("node:fs").readFileSync(__dirname + "/${name}");
          export default (start, end) => (bytes ??= read()).toString("latin1", start, end);`;
        return { contents };
      });
    },
  };
}

/** An `import` of one of Node's own modules would load all of its lazy parts, such as `fs.promises`. */
export const builtinModulesPlugin: Plugin = {
  name: "builtin-modules",
  setup(build) {
    build.onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace: "builtin" }));
    build.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule("${path}");`,
    }));
  },
};

/**
 * Leaves out the Babel parser's plugins for other languages, which are a third of it, and makes
 * each of its hundreds of errors only when it is raised.
 */
export const slimBabelPlugin: Plugin = {
  name: "slim-babel",
  setup(build) {
    build.onLoad({ filter: /@babel[/\\]parser[/\\]lib[/\\]index\.js$/ }, ({ path }) => {
      // As an ES module, so that esbuild drops what is no longer named.
      const edits: [RegExp, string][] = [
        [/^const mixinPlugins = \{[^}]*\}/m, "const mixinPlugins = { typescript }"],
        [
          /^( +const template = argument\[reasonCode\];[^]*?)(ParseErrorConstructors\[reasonCode\] =)([^;]*;)/m,
          "$2 (...given) => (() => { $1 return $3 })()(...given);",
        ],
        [/^Object\.defineProperty\(exports, '__esModule'[^;]*;/m, ""],
        [/^exports\.parse = parse;[^]*/m, "export { parse, parseExpression };"],
      ];
      const contents = edits.reduce(
        (text, [old, replacement]) => {
          if (!old.test(text)) throw new Error(`${path} no longer matches ${old}`);
          return text.replace(old, replacement);
        },
        readFileSync(path, "utf8"),
      );
      return { contents };
    });
  },
};

const sucraseLoader = new URL(
  "../packages/compiler/src/javascript/load-sucrase.cjs",
  import.meta.url,
);

/** What the command line loads on its first use of sucrase. The ES modules run faster, once bundled. */
export const sucraseEntry = `
  const exports = module.exports;
  ${readFileSync(sucraseLoader, "utf8").replaceAll("sucrase/dist/", "sucrase/dist/esm/")}
  exports.transform = (...args) => require("sucrase").transform(...args);`;

/** Makes sucrase, regexpp and the translator of C bundles of their own, which are loaded on first use. */
export function lazyBundlesPlugin(imports = ""): Plugin {
  const contents = `${imports}
    let bundle;
    const sucrase = () => (bundle ??= loadBundle("sucrase"));
    export const loadSucrase = () => sucrase().loadSucrase();
    export const transform = (...args) => sucrase().transform(...args);`;
  const loader = (name: string, bundle: string): string => `${imports}
    let bundle;
    export const ${name} = () => (bundle ??= loadBundle("${bundle}"));`;
  const modules: Record<string, string> = {
    sucrase: contents,
    importer: loader("loadImporter", "stray-c"),
    regexpp: loader("loadRegexpp", "regexpp"),
  };
  return {
    name: "lazy-bundles",
    setup(build) {
      const lazy = { namespace: "lazy", path: "sucrase" };
      build.onResolve({ filter: /^sucrase$|\/load-sucrase\.cjs$/ }, () => lazy);
      build.onResolve({ filter: /\/load-importer\.cjs$/ }, () => ({ ...lazy, path: "importer" }));
      build.onResolve({ filter: /\/load-regexpp\.cjs$/ }, () => ({ ...lazy, path: "regexpp" }));
      build.onLoad({ filter: /./, namespace: "lazy" }, ({ path }) => ({ contents: modules[path] }));
    },
  };
}

/** Has the command take TypeScript from bin/launch.cjs, which keeps its compiled code. */
export const cachedTypeScriptPlugin: Plugin = {
  name: "cached-typescript",
  setup(build) {
    build.onResolve({ filter: /^typescript$/ }, ({ path }) => ({ path, namespace: "cached" }));
    build.onLoad({ filter: /./, namespace: "cached" }, () => ({
      contents: "module.exports = requireTypeScript();",
    }));
  },
};

/** Puts `path` in the place of the compiler's load-typescript.cjs. */
export function typeScriptPlugin(path: string, external: boolean): Plugin {
  return {
    name: "typescript",
    setup(build) {
      build.onResolve({ filter: /\/load-typescript\.cjs$/ }, () => ({ path, external }));
    },
  };
}

const LIBRARY_LOADER = `exports.loadTypeScript = () => {
  // In a bundle, TypeScript may be unable to reach Node's files, and must not try as it loads.
  const host = globalThis.process;
  const hidesNode = host !== undefined && !host.browser && typeof module.filename !== "string";
  if (hidesNode) host.browser = true;
  try {
    return require("typescript");
  } finally {
    if (hidesNode) delete host.browser;
  }
};
exports.readStandardLibrary = (name) => require("./standard-library.json")[name];
`;

/** A load-typescript.cjs that reads no file, so that a user's bundler can follow it. Gives its name. */
export function writeTypeScriptLoader(dist: string): string {
  writeFileSync(join(dist, "standard-library.json"), JSON.stringify(standardLibrary()));
  writeFileSync(join(dist, "load-typescript.cjs"), LIBRARY_LOADER);
  return "load-typescript.cjs";
}

const BUNDLE_LOADER = `const bundles = {
  sucrase: () => require("./sucrase.cjs"),
  regexpp: () => require("./regexpp.cjs"),
  "stray-c": () => require("./stray-c.cjs"),
};
exports.loadBundle = (name) => {
  const loaded = { exports: {} };
  bundles[name]()(loaded);
  return loaded.exports;
};
`;

/** The same for the `loadBundle` of bin/launch.cjs. */
export function writeBundleLoader(dist: string): string {
  writeFileSync(join(dist, "load-bundle.cjs"), BUNDLE_LOADER);
  return "./load-bundle.cjs";
}

/** The default `lib.*.d.ts` files, without the documentation that is most of their size. */
function standardLibrary(): Record<string, string> {
  const folder = dirname(createRequire(import.meta.url).resolve("typescript"));
  const files: Record<string, string> = {};
  const names = new Set(["lib.esnext.full.d.ts"]);
  for (const name of names) {
    const text = readFileSync(join(folder, name), "utf8");
    files[name] = text.replace(/^[ \t]*\/\*[*!][^]*?\*\/\r?\n|^[ \t]+/gm, "");
    for (const [, lib] of text.matchAll(/^\/\/\/ <reference lib="(.+)"/gm))
      names.add(`lib.${lib}.d.ts`);
  }
  return files;
}
