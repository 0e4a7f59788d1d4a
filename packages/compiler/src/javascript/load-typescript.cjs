// TypeScript takes longer to load than a parser takes to generate, so it is loaded on first use.
// The library, which has no files to read, is built with another version of this module.
exports.loadTypeScript = () => require("typescript");

exports.readStandardLibrary = (name) => {
  const ts = require("typescript");
  const usual = ts.getDefaultLibFilePath({});
  return ts.sys.readFile(usual.slice(0, -ts.getDefaultLibFileName({}).length) + name);
};
