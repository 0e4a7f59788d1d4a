import { defaultLimits } from "@tsbison/core";
import schema from "../../../config.schema.json";
import { filesIn } from "../../../tests/support/cli.ts";
import { project, quiet, specs } from "./sum.ts";

const CONFIG = "tsbison.config.json";
const pair = { grammar: "sum.y", scanner: "sum.l" };
const configOf = (...targets) => JSON.stringify({ targets }, null, 1);
const parsers = (cwd) => filesIn(cwd).filter((name) => /parser\.[jt]s$/.test(name));

test("generates every target, with its own options", () => {
  const targets = [pair, { grammar: "sum.y", outDir: "js", target: "js", report: ["states"] }];
  const { cwd, tsbison } = project({ [CONFIG]: configOf(...targets) });
  expect(tsbison([])).toEqual(quiet);
  expect(parsers(cwd)).toEqual(["js/sum.parser.js", "sum.parser.ts"]);
  expect(filesIn(cwd)).toContain("js/sum.output");
});

test("counts paths from its own folder, and lets flags apply on top", () => {
  const config = configOf({ grammar: "../sum.y", outDir: "out" });
  const { cwd, tsbison } = project({ "sub/other.json": config });
  expect(tsbison(["--config", "sub/other.json", "--target=js"])).toEqual(quiet);
  expect(parsers(cwd)).toEqual(["sub/out/sum.parser.js"]);
});

test("takes paths as Windows spells them", () => {
  const config = configOf({ grammar: ".\\sum.y", outDir: "src\\gen" });
  const { cwd, tsbison } = project({ [CONFIG]: config });
  expect(tsbison([])).toEqual(quiet);
  expect(parsers(cwd)).toEqual(["src/gen/sum.parser.ts"]);
});

test("is not read when files are named", () => {
  expect(project({ [CONFIG]: "nonsense" }).tsbison(specs)).toEqual(quiet);
});

test("may hold comments and trailing commas", () => {
  const config = '// mine\n{ "targets": [{ "grammar": "sum.y", },], }';
  expect(project({ [CONFIG]: config }).tsbison([])).toEqual(quiet);
});

test("writes no target when one has an error", () => {
  const files = { [CONFIG]: configOf(pair, { grammar: "bad.y" }), "bad.y": "%%\ns: t;" };
  const { cwd, tsbison } = project(files);
  expect(tsbison([]).status).toBe(1);
  expect(parsers(cwd)).toEqual([]);
});

test.each([
  [
    configOf({ ...pair, outdir: "x" }),
    '6:4: error: unknown option "outdir"; did you mean "outDir"?',
  ],
  [configOf({ ...pair, target: "py" }), '6:14: error: "target" must be one of "ts", "js"'],
  [configOf({ ...pair, prettier: "yes" }), '6:16: error: "prettier" must be true or false'],
  [configOf({ outDir: "x" }), '3:3: error: a target needs a "grammar", a "scanner" or both'],
  [configOf({ grammar: "lost.y" }), "4:15: error: there is no file lost.y"],
  [configOf({ grammar: "sum.l" }), '4:15: error: sum.l is a scanner; name it under "scanner"'],
  [configOf({ ...pair, warnings: ["each"] }), "7:5: error: "],
  [configOf({ ...pair, scannerOptions: ["wrapp"] }), "7:5: error: unknown %option wrapp"],
  [configOf(), '2:13: error: "targets" must not be empty'],
  [
    JSON.stringify(pair),
    '1:2: error: unknown option "grammar"; it belongs in an item of "targets"',
  ],
  ["{ “targets”: [] }", "1:3: error: this file is not valid JSON: a curly double quote"],
  ["", "1:1: error: this file is not valid JSON: it is empty"],
])("locates the fault in config %#", (config, message) => {
  const { status, stderr } = project({ [CONFIG]: config }).tsbison([]);
  expect(stderr).toContain(`${CONFIG}:${message}`);
  expect(status).toBe(1);
});

test("the schema knows every limit", () => {
  const { properties } = schema.definitions.target.properties.limits;
  expect(Object.keys(properties)).toEqual(Object.keys(defaultLimits));
});
