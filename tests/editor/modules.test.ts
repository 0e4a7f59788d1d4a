import { generate } from "@tsbison/compiler";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { execute, readIn, tsbison } from "../support/cli.ts";
import { optionsOf } from "../support/load.ts";
import { longTest } from "../support/scale.ts";
import { typeScriptProject } from "../support/type-check.ts";
import { STATEMENTS, WORDS } from "./languages.ts";

const grammar = `%define api.editor\n${STATEMENTS}`;
const scanner = `%%\n"#".*  return COMMENT;\n\\"  return STR;\n${WORDS}\n.  return YYUNDEF;`;
const namesOf = (texts) =>
  generate(optionsOf({ sourceMaps: false, ...texts })).files.map(({ name }) => name);

test("the module is written only when it is asked for, and needs a scanner", () => {
  expect(namesOf({ grammar, scanner, filePrefix: "out/x" })).toContain("out/x.editor.ts");
  expect(namesOf({ grammar: STATEMENTS, scanner })).not.toContain("test.editor.ts");
  const { files, diagnostics } = generate(optionsOf({ grammar }));
  expect(files.map(({ name }) => name)).not.toContain("test.editor.ts");
  expect(diagnostics).toMatchObject([{ code: "editor-without-scanner", line: 1 }]);
});

longTest("a config writes it as JavaScript, with kinds that are typed", () => {
  const config = { targets: [{ grammar: "a.y", scanner: "a.l", outDir: "out", target: "js" }] };
  const cwd = typeScriptProject({
    "package.json": '{ "type": "module" }',
    "tsbison.config.json": JSON.stringify(config),
    "a.y": grammar,
    "a.l": scanner,
    "use.ts": `import { createDocument, type Document, type SyntaxNode } from "./out/a.editor.js";
const document: Document = createDocument("let a = 1", { actions: false });
const node: SyntaxNode | undefined = document.tree.field("body");
// @ts-expect-error: there is no such kind.
void (node?.kind === "Lett");
console.log(node?.kind === "Let", document.errors[0]?.repairs?.[0]?.description);`,
  });
  expect(tsbison([], { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(tsbison(["check"], { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(existsSync(join(cwd, "out/a.editor.ts"))).toBe(false);
  expect(readIn(cwd, "out/a.editor.d.ts")).toContain('"Argument"');
  const tsc = [join(cwd, "node_modules/typescript/bin/tsc"), "--strict", "--module", "nodenext"];
  expect(execute(process.execPath, [...tsc, "use.ts"], { cwd })).toMatchObject({ stdout: "" });
  expect(execute(process.execPath, ["use.js"], { cwd }).stdout).toBe("true insert ';'\n");
});
