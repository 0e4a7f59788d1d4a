// The two builds of the library: one for Node, and one that holds all that it needs.
import { buildSync } from "esbuild";
import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { binOf, execute, folderWith, readIn, root, tsbison } from "./support/cli.ts";

const grammar = {
  name: "a.y",
  text: `%%\ns: 'a';\n%%\nnamespace A { export const n = 2 * 512; }
export const n = A.n, url = new URL("a:b"), sizes = new Map([["a", [n].at(0)]]);`,
};
const GENERATE = `generate({ grammar: ${JSON.stringify(grammar)}, target: "js", sourceMaps: false })`;

function projectWith(files) {
  binOf("tsbison");
  const cwd = folderWith(files);
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(root, join(cwd, "node_modules/tsbison"));
  return cwd;
}

test("bundles, with Node around them or not, Node and the command all give the same files", () => {
  const cwd = projectWith({
    "a.y": grammar.text,
    "main.mjs": `import { generate } from "tsbison"; console.log(JSON.stringify(${GENERATE}.files));`,
    "bare.cjs": `require("vm").runInNewContext(require("fs").readFileSync("bundle.js", "utf8"),
      { console, btoa, TextEncoder, TextDecoder });`,
  });
  const bundle = (options) =>
    buildSync({ absWorkingDir: cwd, entryPoints: ["main.mjs"], bundle: true, ...options });
  bundle({ outfile: "bundle.js" });
  bundle({ outfile: "for-node.mjs", platform: "node", format: "esm" });
  const [inNode, ...others] = ["main.mjs", "bare.cjs", "bundle.js", "for-node.mjs"].map((file) => {
    const { stdout, stderr } = execute(process.execPath, [file], { cwd });
    expect(stderr).toBe("");
    return JSON.parse(stdout);
  });
  for (const files of others) expect(files).toEqual(inNode);
  tsbison(["a.y", "--target=js", "-l"], { cwd });
  expect(inNode).toEqual(inNode.map(({ name }) => ({ name, text: readIn(cwd, name) })));
  expect(readIn(cwd, "a.parser.d.ts")).toContain(
    "n: number, url: URL, sizes: Map<string, number | undefined>;",
  );
});

test("the tools that Node loads on first use are also in a bundle of it", () => {
  const scanners = ["%option first-match\n%%\n/a+/ return 1;\n", "%%\na { int n = 1; }\n"];
  const cwd = projectWith({
    "main.mjs": `import { generate } from "tsbison";
      for (const text of ${JSON.stringify(scanners)}) {
        const { files, diagnostics } = generate({ scanner: { name: "a.l", text } });
        console.log(files.length, diagnostics.map(({ code, fix }) => [code, fix?.edits?.[0].text]).join());
      }`,
  });
  const options = { absWorkingDir: cwd, entryPoints: ["main.mjs"], bundle: true };
  buildSync({ ...options, outfile: "for-node.mjs", platform: "node", format: "esm" });
  const [inNode, bundled] = ["main.mjs", "for-node.mjs"].map(
    (file) => execute(process.execPath, [file], { cwd }).stdout,
  );
  expect(inNode).toMatch(/^2 \n0 c-syntax,let n = 1;/);
  expect(bundled).toBe(inNode);
});

test("Node loads TypeScript only for JavaScript's declarations", () => {
  const cwd = projectWith({
    "main.cjs": `const isLoaded = () => Object.keys(require.cache).some((path) => path.endsWith("lib/typescript.js"));
      import("tsbison").then(({ generate }) => {
        for (const target of ["ts", "js"]) {
          generate({ grammar: { name: "a.y", text: "%%\\ns: 'a';" }, target });
          console.log(isLoaded());
        }
      });`,
  });
  expect(execute(process.execPath, ["main.cjs"], { cwd }).stdout).toBe("false\ntrue\n");
});
