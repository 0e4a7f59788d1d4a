// The generated modules as a student, a linter and a bundler meet them.
import { generate } from "@tsbison/compiler";
import { buildSync } from "esbuild";
import { Linter } from "eslint";
import ts from "typescript";
import { folderWith, readIn, root, writeInto } from "../support/cli.ts";
import { load, optionsOf } from "../support/load.ts";

function modulesOf(texts) {
  const { files } = generate(optionsOf({ ...texts, sourceMaps: false }));
  return Object.fromEntries(files.map(({ name, text }) => [name, text]));
}

const [grammar, scanner] = ["y", "l"].map((kind) => readIn(root, `examples/calc/calc.${kind}`));
const calculator = modulesOf({ grammar, scanner });

describe("the calculator", () => {
  test("starts with the user's actions", () => {
    const firstOf = (name: string) =>
      ts
        .createSourceFile(name, calculator[name], ts.ScriptTarget.Latest, true)
        .statements.find((statement) => !ts.isImportDeclaration(statement))
        .getText();
    expect(firstOf("test.parser.ts")).toContain("{ $$ = $1 + $3; }");
    expect(firstOf("test.scanner.ts")).toContain("return 259 /* NAME */;");
  });

  test("has its tables as rows, under their symbols and characters", () => {
    expect(calculator["test.parser.ts"]).toMatch(
      /\/\/ state +\$end +error +\$undefined +NUMBER .*\n +\/\* +0 \*\//,
    );
    expect(calculator["test.parser.ts"]).toMatch(/\/\/ state +\$accept +input +line +end +expr\n/);
    expect(calculator["test.scanner.ts"]).toMatch(
      /\/\/ state +other +\\t' ' +\\n +# +\. +0-9 +A-Z_a-z\n/,
    );
  });

  test("imports each thing under its own name", () => {
    const renamed = [
      ...Object.values(calculator)
        .join()
        .matchAll(/^ {2}(_\w+) as (\w+),$/gm),
    ];
    expect(renamed.length).toBeGreaterThan(10);
    expect(renamed.filter(([, outer, inner]) => outer !== `_${inner}`)).toEqual([]);
  });

  test("has no word of the features that it lacks", () => {
    const text = Object.values(calculator).join();
    expect(text.match(/yyuses|@when|unput|REJECT|\bLAC\b|%destructor|yywrap/g)).toBeNull();
  });
});

test("a heading stays text", () => {
  const { parse } = load({
    grammar: `%%\ns: "*/\u2028</script>" '\\n' ;`,
    scanner: '%%\n"*" return "*/\\u2028</script>";\n"/"|\\n|\u2028 return yytext;\n',
    warnings: ["none"],
  });
  expect(parse("*\n")).toBe("*");
});

test("linters are told that the modules are generated", () => {
  const config = { rules: { "no-constant-condition": "error", curly: "error" } };
  for (const text of Object.values(calculator)) {
    const { outputText } = ts.transpileModule(text, { compilerOptions: { target: "es2022" } });
    const unmarked = outputText.replace("/* eslint-disable */", "");
    expect(new Linter().verify(unmarked, config).length).toBeGreaterThan(0);
    expect(text.split("\n", 4)).toEqual(
      expect.arrayContaining(["/* eslint-disable */", "// @generated"]),
    );
  }
});

test("a bundle that uses no stream carries no code for one", () => {
  const bundleOf = (name: string) => {
    const stdin = {
      contents: `export { ${name} } from "./test.parser.ts";`,
      resolveDir: folderWith(calculator),
    };
    return buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles[0].text;
  };
  expect(
    [bundleOf("parse"), bundleOf("parseAsync")].map((text) => /getReader|async /.test(text)),
  ).toEqual([false, true]);
});

test("types narrow on ok, and a call without the parameters is deprecated", () => {
  const folder = folderWith(
    modulesOf({
      grammar: "%param { n: number } %type <{ x: number }> s\n%%\ns: 'a' { $$ = { x: n }; } ;",
      scanner: "%%\n. return yytext;\n",
    }),
  );
  writeInto(folder, {
    "use.ts": `import { parse, parseAsync, tryParse, yyparse, type Outcome } from "./test.parser.js";
const outcome = tryParse("a", { params: { n: 1 } });
if (outcome.ok) void outcome.value.x;
void outcome.value.x;
export const released: Outcome = outcome;
export const made: Outcome = { ok: true, value: undefined, errors: [] };
parse("a", { params: { n: 1 } });
parse("a");
void [yyparse(7), yyparse({ params: { n: 7 } }), yyparse()];
void parseAsync(new Blob(["a"]).stream(), { params: { n: 1 } }).then(({ x }) => x);`,
  });
  const file = `${folder}/use.ts`;
  const options = { strict: true, lib: ["lib.es2020.d.ts", "lib.dom.d.ts"], types: [] };
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name)),
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const linesOf = (all) =>
    all.map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line + 1);
  expect(linesOf(service.getSemanticDiagnostics(file))).toEqual([4]);
  expect(
    linesOf(service.getSuggestionDiagnostics(file).filter((each) => each.reportsDeprecated)),
  ).toEqual([8]);
});
