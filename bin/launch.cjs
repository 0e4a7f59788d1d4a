// Loads the bundled command line through V8's code cache, which saves compiling it at each start.
// CommonJS, because starting Node's ES module loader costs more than a small grammar does.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const dist = path.join(__dirname, "..", "dist");
const bundle = path.join(dist, "cli.cjs");

function readCache(file) {
  try {
    return fs.readFileSync(file);
  } catch {
    return undefined;
  }
}

function writeCache(file, script) {
  const temporary = `${file}.${process.pid}`;
  try {
    fs.accessSync(dist, fs.constants.W_OK);
    fs.writeFileSync(temporary, script.createCachedData());
    fs.renameSync(temporary, file);
  } catch {
    // A read-only or full disk costs only speed.
    if (fs.existsSync(temporary)) fs.rmSync(temporary);
  }
}

module.exports = function launch(program) {
  const source = fs.readFileSync(bundle, "latin1");
  // V8 checks a cache only against the source's length, so the name carries the build's hash.
  const hash = source.slice(-17, -1);
  const cacheFile = path.join(dist, `${program}-${hash}-${process.version}-${process.arch}.cache`);
  const cachedData = readCache(cacheFile);
  const script = new vm.Script(source, { filename: bundle, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, require, dist, (specifier) => import(specifier));
  const { main, hasCompiled } = loaded.exports;
  main(program, process.argv.slice(2)).then(() => {
    // The cache holds only functions that have run, so it waits for a run that did real work.
    if ((!cachedData || script.cachedDataRejected) && hasCompiled()) writeCache(cacheFile, script);
  });
};
