// `run` links a runtime whose types the build has erased. It must run the code that users are given.
import { compile, erasedRuntime, toJavaScript } from "@tsbison/compiler";
import { transformSync } from "esbuild";
import { optionsOf } from "../support/load.ts";
import { documentedSpecs, exampleSpecs } from "../support/own-specs.ts";
import { caseCount, isLongRun } from "../support/scale.ts";
import { mixtures, withEditor } from "./strict-cases.ts";

/** esbuild reads it as JavaScript, and drops the layout and the imports that nothing uses. */
function codeOf(options, runtime?) {
  return compile(options, { runtime }).modules.map((module) => {
    const { text } = toJavaScript(module, { keepsPlaces: true, javaScript: module.javaScript });
    const plain = transformSync(text, { loader: "js", minifyWhitespace: true }).code;
    return transformSync(plain, { loader: "ts" }).code;
  });
}

const mixed = mixtures(caseCount({ quick: 4, long: 60 })).map(withEditor);

test.each(mixed.map((texts, index) => [index, texts]))("mixture %i of features", (_, texts) => {
  const options = optionsOf(texts);
  const expected = codeOf(options);
  expect(expected.length).toBeGreaterThanOrEqual(3);
  expect(codeOf(options, erasedRuntime)).toEqual(expected);
});

test("the project's own files", () => {
  const all = isLongRun ? [...exampleSpecs(), ...documentedSpecs()] : exampleSpecs().slice(0, 3);
  for (const specs of all) expect(codeOf(specs, erasedRuntime)).toEqual(codeOf(specs));
}, 600_000);

test("the runtime is most of a module, and none of it is parsed again", () => {
  const options = optionsOf({ scanner: "%%\na return 1;\n" });
  const [{ text, javaScript }] = compile(options, { runtime: erasedRuntime }).modules;
  const skipped = javaScript.reduce((sum, { start, end }) => sum + end - start, 0);
  expect(skipped / text.length).toBeGreaterThan(0.7);
  expect(compile(options).modules[0].javaScript).toEqual([]);
});
