import { filesIn } from "../../../tests/support/cli.ts";
import { grammar, project, specs } from "./sum.ts";

test("check answers as tsc -p does, whatever else the project has tsc do", () => {
  const compilerOptions = {
    ...{
      composite: true,
      isolatedDeclarations: true,
      declarationMap: true,
      declarationDir: "types",
    },
    ...{ explainFiles: true, listFiles: true, traceResolution: true, extendedDiagnostics: true },
    ...{ generateTrace: "trace", rootDir: ".", outDir: "dist", module: "nodenext", types: [] },
  };
  const prologue = '%{ import { ten } from "#lib"; %}\n';
  const { cwd, tsbison } = project({
    "package.json": '{ "type": "module", "imports": { "#lib": "./dist/lib.js" } }',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    "lib.ts": "export const ten: number = 10;",
    "sum.y": `${prologue}${grammar}%%\nexport const twenty = 2 * ten;\n`,
  });
  const before = filesIn(cwd);
  const { status, stdout } = tsbison(["check", ...specs, "--diagnostics=json"]);
  expect(JSON.parse(stdout)).toMatchObject([
    { file: "sum.y", line: 9, message: expect.stringContaining("--isolatedDeclarations") },
  ]);
  expect(JSON.parse(stdout)[0].notes).toEqual([]);
  expect([status, filesIn(cwd)]).toEqual([1, before]);
});
