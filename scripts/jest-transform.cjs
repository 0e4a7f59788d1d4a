/* eslint-disable @typescript-eslint/no-require-imports -- jest loads transformers with require */
const { transformSync } = require("esbuild");

module.exports = {
  /** @type {(source: string, sourcefile: string) => { code: string }} */
  process(source, sourcefile) {
    const options = { loader: "ts", format: "cjs", target: "node20", sourcemap: "inline" };
    return {
      code: transformSync(source, { ...options, sourcefile }).code,
    };
  },
};
