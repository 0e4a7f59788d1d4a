import * as fs from "node:fs";
import { join } from "node:path";
import { filesIn, folderWith, readIn, tsbison } from "../../../tests/support/cli.ts";
import { outputOf } from "../../../tests/support/fixes.ts";
import { applyFixes } from "../src/fix/apply-fixes.ts";

const OLD = "%error-verbose\n%%\ns: 'a';\n";
const NEW = "%define parse.error verbose\n%%\ns: 'a';\n";

/** The files after their safe fixes, in memory. */
function mend(files: Record<string, string | Buffer>, options = {}) {
  const paths = Object.keys(files);
  const [grammar, scanner] = [".y", ".l"].map((end) => paths.find((path) => path.endsWith(end)));
  const contents = new Map(paths.map((path) => [path, Buffer.from(files[path])]));
  return applyFixes({ ...options, grammar, scanner }, paths, contents);
}

const textAfter = (text: string, name = "a.y", options = {}) =>
  mend({ [name]: text }, options)
    .contents.get(name)
    .toString();

describe("a file keeps the way in which it was saved", () => {
  const before =
    '/* é€😀 */\n%{\nint f(int);\nlet n;\n%}\n%%\na /* é */ printf("é%s\\n", yytext);\nconst';
  const after = "/* é€😀 */\n%{\nlet n;\n%}\n%%\na /* é */ console.log(`é${yytext}`);\nconst";
  const utf16 = (text: string) => Buffer.from(text, "utf16le");
  test.each([
    ["UTF-8", (text) => Buffer.from(text)],
    ["a mark and CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["CR alone", (text) => Buffer.from(text.replaceAll("\n", "\r"))],
    ["CR CR LF", (text) => Buffer.from(text.replaceAll("\n", "\r\r\n"))],
    ["UTF-16 with its mark", (text) => utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["big-endian UTF-16 with none", (text) => utf16(text).swap16()],
    ["Latin-1", (text) => Buffer.from(text.replace("€😀", "ð\x9f\x98 Ã"), "latin1")],
  ])("%s", (_, save) => {
    expect(mend({ "a.l": save(before) }).contents.get("a.l")).toEqual(save(after));
  });

  test("a new line ends as its neighbour does", () => {
    expect(textAfter("%token A\ns: A;\r\n")).toBe("%token A\n%%\r\ns: A;\r\n");
  });
});

test("a pair with bits of C is mended round by round, into a program that does the same", () => {
  const { contents, left, fixed } = mend({
    "a.y": String.raw`%{
#include <stdio.h>
int yylex(void);
double total, last;
%}
%union { double value; }
%token <value> NUM
%%
list: | list NUM { total += $2; console.log(total.toFixed(1)); };
%%
void yyerror(const char *s) { fprintf(stderr, "%s\n", s); }
`,
    "a.l": "%%\n[0-9.]+ { yylval.value = Math.abs(atof(yytext)); return NUM; }\n.|\\n ;\n",
  });
  const [grammar, scanner] = [...contents.values()].map(String);
  expect(outputOf({ grammar, scanner }, "1 2.5")).toBe("1.0\n3.5\n");
  expect(left).toEqual([]);
  expect(fixed.map(({ line }) => line)).toEqual([2, 3, 6, 11, 11, 2]);
});

test.each([
  ["a guess", "%token NUMBER\n%%\ns: NUMBR;\n", "a.y", {}],
  ["a pattern that works", "%%\n[a|b|c] ECHO;\n", "a.l", {}],
  ["a warning that is off", OLD, "a.y", { warnings: ["no-deprecated"] }],
  ["C under --no-actions", '%{\nint n;\n%}\n%%\na printf("a");\n', "a.l", { actions: false }],
  ["the #include that a Makefile needs", '%{\n#include "y.tab.h"\n%}\n%%\n', "a.l", {}],
  ["a flag", "%%\ns: 'a';\n", "a.y", { define: { "lr.default-reductions": "most" } }],
  ["a lone scanner's token NULL", "%%\nnull return NULL;\n", "a.l", {}],
  ["a fix that would be an error", "%name-prefix \"a-b\"\n%%\ns: 'a';\n", "a.y", {}],
])("%s is left", (_, text, name, options) => {
  expect(textAfter(text, name, options)).toBe(text);
});

test("#line does not move an edit", () => {
  expect(textAfter(`#line 9 "b.y"\n${OLD}`)).toBe(`#line 9 "b.y"\n${NEW}`);
});

test("fix mends several files in place, through a link, and keeps their modes", () => {
  const cwd = folderWith({
    "real/a.y": OLD,
    "b.y": OLD,
    "c.y": NEW,
    "b.l": "%%\n/* c */\n.|\\n return yytext;\n",
  });
  fs.symlinkSync("real/a.y", join(cwd, "a.y"));
  fs.chmodSync(join(cwd, "b.y"), 0o640);
  const { status, stderr } = tsbison(["fix", "a.y", "b.y", "c.y", "b.l"], { cwd });
  expect(stderr).toContain("updated a.y, b.y, b.l; nothing left");
  expect([status, readIn(cwd, "real/a.y"), readIn(cwd, "b.y")]).toEqual([0, NEW, NEW]);
  expect(fs.lstatSync(join(cwd, "a.y")).isSymbolicLink()).toBe(true);
  expect(fs.statSync(join(cwd, "b.y")).mode & 0o777).toBe(0o640);
  expect(filesIn(cwd)).toEqual(["a.y", "b.l", "b.y", "c.y", "real/a.y"]);
});

test("-u keeps the old file, generates nothing, and reads a partner without changing it", () => {
  const scanner = "#include <a.h>\n%%\n.|\\n return yytext;\n%%\nconst abs = (n: number) => n;\n";
  const grammar = "%error-verbose\n%%\ns: 'a' { $$ = abs(1); };\n";
  const cwd = folderWith({ "a.y": grammar, "a.l": scanner });
  expect(tsbison(["-u", "a.y"], { cwd }).status).toBe(0);
  expect(filesIn(cwd)).toEqual(["a.l", "a.y", "a.y~"]);
  expect([readIn(cwd, "a.y~"), readIn(cwd, "a.l")]).toEqual([grammar, scanner]);
  expect(readIn(cwd, "a.y")).toBe(grammar.replace("%error-verbose", "%define parse.error verbose"));
});

test("what is left comes as JSON with its code, and a missing file stops every change", () => {
  const cwd = folderWith({ "a.y": `${OLD}t: NUM;\n`, "b.y": OLD });
  const { status, stdout } = tsbison(["fix", "--diagnostics", "json", "a.y"], { cwd });
  expect([status, JSON.parse(stdout)]).toMatchObject([1, [{ code: "undefined-symbol" }]]);
  expect(tsbison(["fix", "b.y", "gone.y"], { cwd }).status).toBe(1);
  expect(readIn(cwd, "b.y")).toBe(OLD);
});
