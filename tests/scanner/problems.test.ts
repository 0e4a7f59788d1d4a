import { scannerOf } from "./scan.ts";

const COMPLAINS = '%%\nx yyerror("no x");\n.|\\n ;\n';

function problemsOf(module, input: string) {
  const problems = [];
  module.createScanner(input, { onError: (problem) => problems.push(problem) }).yylex();
  return problems;
}

test("onError takes what yyerror reports, in place of standard error", () => {
  const module = scannerOf(COMPLAINS);
  expect(problemsOf(module, "a\n x")).toMatchObject([
    { message: "no x", location: { first_line: 2, first_column: 2 } },
  ]);
  expect(module.stderr()).toBe("");
});

test("a scanner of bytes draws its line as text, with the caret under the match", () => {
  const module = scannerOf(`%option bytes\n${COMPLAINS}`);
  const [problem] = problemsOf(module, "é ß x");
  const drawn = "1:7: error: no x\n 1 | é ß x\n   |     ^";
  expect(module.formatProblem(problem)).toBe(drawn);
  expect(module.formatProblem(problem, "é ß x")).toBe(drawn);
});

test("an unmatched byte is named by its code", () => {
  const { outputOf } = scannerOf("%option bytes nodefault\n%%\na ;\n");
  expect(() => outputOf("aé")).toThrow("unexpected character '\\xc3'");
});
