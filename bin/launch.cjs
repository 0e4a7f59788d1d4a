// Loads the bundled command line through V8's code cache, which saves compiling it at each start.
// CommonJS, because starting Node's ES module loader costs more than a small grammar does.
const fs = require("node:fs");
const path = require("node:path");
const vm = require("node:vm");

const USUAL_CACHE_BYTES = 1_700_000;

const dist = path.join(__dirname, "..", "dist");
/** The scripts that had no usable cache, by the file that is to hold it. */
const uncached = new Map();

/** Every file is read into this. More memory would cost page faults, and start a full collection. */
let buffer = Buffer.alloc(0);

/** The bytes last until the next file is read. */
function readBytes(file) {
  const descriptor = fs.openSync(file, "r");
  try {
    const { size } = fs.fstatSync(descriptor);
    if (buffer.length < size) buffer = Buffer.allocUnsafeSlow(Math.max(size, USUAL_CACHE_BYTES));
    let length = 0;
    for (let count = 1; count > 0 && length < size; length += count)
      count = fs.readSync(descriptor, buffer, length, size - length, length);
    return buffer.subarray(0, length);
  } finally {
    fs.closeSync(descriptor);
  }
}

function readCache(file) {
  try {
    return readBytes(file);
  } catch {
    return undefined;
  }
}

function writeCache(script, file) {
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

/** V8 checks a cache only against the source's length, so `key` must tell one source from another. */
function runCached(source, filename, key) {
  const cacheFile = path.join(dist, `${key}-${process.version}-${process.arch}.cache`);
  const cachedData = readCache(cacheFile);
  const script = new vm.Script(source, { filename, cachedData });
  if (!cachedData || script.cachedDataRejected) uncached.set(cacheFile, script);
  return script.runInThisContext();
}

/** A cache holds only the functions that have run, so each `use` of a bundle has its own. */
function loadBundle(name, use = name) {
  const filename = path.join(dist, `${name}.cjs`);
  const source = readBytes(filename).toString("latin1");
  const bundle = runCached(source, filename, `${use}-${source.slice(-17, -1)}`);
  const loaded = { exports: {} };
  const importModule = (specifier) => import(specifier);
  bundle(loaded, require, dist, importModule, loadBundle, () => requireTypeScript(use));
  return loaded.exports;
}

/** Compiling TypeScript takes longer than the work that it then does for a small grammar. */
function requireTypeScript(use) {
  const filename = require.resolve("typescript");
  const { version } = require("typescript/package.json");
  const source = `(function (module, require, __filename, __dirname) {${fs.readFileSync(filename)}\n})`;
  const loaded = { exports: {} };
  const run = runCached(source, filename, `${use.split("-")[0]}-typescript-${version}`);
  run(loaded, require("node:module").createRequire(filename), filename, path.dirname(filename));
  return loaded.exports;
}

function launch(program) {
  const words = process.argv.slice(2);
  // A bare word is a command. The smaller bundle hands on one that comes after a flag.
  const isCommand = program === "tsbison" && /^[a-z]+$/.test(words[0] ?? "");
  // A grammar and a scanner run different code, and one alone must not leave the cache for both.
  const kinds = ["y", "l"].filter((kind) => words.some((word) => word.endsWith(`.${kind}`)));
  const use = [isCommand ? words[0] : program, ...kinds].join("-");
  // The smaller bundle is minified, so its stack traces would say nothing.
  const bundle = isCommand || process.env.TSBISON_DEBUG ? "cli" : "generate";
  const { main, hasCompiled } = loadBundle(bundle, use);
  process.on("exit", () => {
    if (hasCompiled()) uncached.forEach(writeCache);
  });
  main(program, words);
}

module.exports = { launch, loadBundle };
