/* eslint-disable @typescript-eslint/no-require-imports -- jest loads transformers with require */
const { transformSync } = require("esbuild");

/** Makes `import text from "./file.ts?raw"` give the file's text, as it does in the build. */
const RAW_IMPORT = /^import (\w+) from "(.*)\?raw";$/gm;
const READ = 'const $1 = require("node:fs").readFileSync(require.resolve("$2"), "utf8");';

module.exports = {
  /** @type {(source: string, sourcefile: string) => { code: string }} */
  process(source, sourcefile) {
    const options = { loader: "ts", format: "cjs", target: "node20", sourcemap: "inline" };
    return {
      code: transformSync(source.replace(RAW_IMPORT, READ), { ...options, sourcefile }).code,
    };
  },
};
