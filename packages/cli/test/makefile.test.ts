// The grammar and the scanner given to two commands, as a course's Makefile does.
import { statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { filesIn, folderWith, readIn, shell, writeInto } from "../../../tests/support/cli.ts";
import { isInstalled } from "../../../tests/support/tools.ts";
import { printing, quiet } from "./sum.ts";

const GRAMMAR = `%token <number> NUM
%token PLUS
%type <number> sum
%%
sum: NUM | sum PLUS NUM { $$ = $1 + $3; };
%%
export const run = () => (yyrestart("1 Plus 2"), yyparse() === 0 && parse("40 plus 2"));
`;
const including = (header) => `%{
#include "${header}"
%}
%%
[0-9]+    { yylval = Number(yytext); return NUM; }
[pP]lus   return PLUS;
.|\\n     ;
`;
const SCANNER = including("calc.tab.h");

function project(files = {}) {
  const cwd = folderWith({ "calc.y": GRAMMAR, "calc.l": SCANNER, ...files });
  const sh = (line) => shell(line, { cwd });
  const result = (parser = "calc.parser.ts") => {
    writeInto(cwd, { "main.ts": `import { run } from "./${parser}"; console.log(run());` });
    return sh("tsx main.ts");
  };
  const code = () => filesIn(cwd).filter((name) => /\.ts$|^\./.test(name));
  return { cwd, sh, result, code };
}

test("the two commands write what the one does, in either order or at once", () => {
  const texts = (line) => {
    const { cwd, sh, code } = project();
    expect(sh(line).status).toBe(0);
    // The maps differ by the `#include` line.
    return code().map((name) => [
      name,
      readIn(cwd, name).split("//# source")[0].replace(/\s/g, ""),
    ]);
  };
  const together = texts("tsbison calc.y calc.l");
  expect(together.map(([name]) => name)).toEqual([
    "calc.parser.ts",
    "calc.scanner.ts",
    "calc.tokens.ts",
  ]);
  expect(texts("tsbison -d calc.y && tsflex calc.l")).toEqual(together);
  expect(texts("tsflex calc.l && tsbison -d calc.y")).toEqual(together);
  expect(texts("tsflex calc.l & tsbison -d calc.y; wait $!")).toEqual(together);
});

test.each([
  ["tsbison -dv calc.y; tsflex calc.l", {}],
  [
    "tsbison -yd calc.y; tsflex lexer.l",
    { "lexer.l": including("y.tab.h"), "other.y": "%%\ns: ;" },
  ],
  ["tsflex -o lex.yy.c calc.l; tsbison -d calc.y", {}],
  ["tsbison -Hkinds.h calc.y; tsflex calc.l", { "calc.l": including("kinds.h") }],
  ["tsflex lex/a.l; tsbison calc.y", { "lex/a.l": SCANNER, "calc.l": "%%\n" }],
  [
    "tsflex calc.l; tsbison calc.y",
    { "calc.y": `${GRAMMAR}#include "lex.yy.c"\n`, "calc.l": SCANNER.replace(/#.*/, "") },
  ],
])("the modules work together after: %s", (line, files) => {
  const { sh, result } = project(files);
  expect(sh(line)).toEqual(quiet);
  expect(result()).toEqual(printing("42\n"));
});

test("each command keeps the other's flags and names", () => {
  const { cwd, sh, result, code } = project({ "calc.l": SCANNER.replace("[pP]", "p") });
  const [bison, flex] = [
    "tsbison -d -p calc -o gen/p.ts calc.y",
    "tsflex -i -o gen/lex.yy.ts calc.l",
  ];
  for (const line of [`${bison}; ${flex}`, bison, flex]) {
    expect(sh(line)).toEqual(quiet);
    expect(readIn(cwd, "gen/p.ts")).toContain("calcparse");
  }
  expect(code()).toEqual([".tsbison-flags", "gen/lex.yy.ts", "gen/p.tokens.ts", "gen/p.ts"]);
  sh(bison);
  expect(result("gen/p.ts")).toEqual(printing("42\n"));
});

test("a scanner that is sent elsewhere leads to the parser's", () => {
  const { cwd, sh } = project({
    "main.ts": `import { createScanner } from "./lex.js"; import { yylex } from "./far/calc.scanner.js";
      console.log(createScanner("1").yylex(), typeof yylex);`,
  });
  expect(sh("tsbison -d calc.y; tsflex -t calc.l > lex.ts; tsflex --out-dir far calc.l")).toEqual(
    quiet,
  );
  expect(shell("tsx main.ts", { cwd })).toEqual(printing("258 function\n"));
});

test("each warning is given once, and an error in either file stops both", () => {
  const { cwd, sh } = project({
    "calc.y": GRAMMAR.replace("sum: NUM |", "sum: NUM | NUM '!' | sum sum |"),
    "calc.l": `${SCANNER}x ;\n`,
  });
  const categories = (line) => sh(line).stderr.match(/(?<=\[-W)[\w-]+/g);
  const all = categories("tsbison -Wno-cex -Wno-preprocessor calc.y calc.l --out-dir one");
  const halves = ["tsflex calc.l", "tsbison -Wno-cex calc.y"].map(categories);
  expect(halves[1]).toEqual(["conflicts-sr"]);
  expect(halves.flat().sort()).toEqual(all.sort());
  writeInto(cwd, { "calc.l": SCANNER.replace("return PLUS", "return = ") });
  expect(sh("tsbison -Wnone calc.y")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^calc\.l:6/),
  });
});

test("files that are complete alone stay so", () => {
  const byHand = SCANNER.replace("%}", 'import { Token } from "./calc.tokens.js";\n%}');
  const wired = project({ "calc.l": byHand.replace(/return (?=[A-Z])/g, "return Token.") });
  wired.sh("tsflex calc.l");
  expect(wired.code()).toEqual(["calc.scanner.ts"]);
  const ownTokens = project({ "calc.l": SCANNER.replace("%}", "const NUM = 1, PLUS = 2;\n%}") });
  const besideC = project({
    "calc.y": GRAMMAR.replace("$1 +", "(int) $1 +"),
    "calc.l": SCANNER.replace(/return [A-Z]+/g, "return 1"),
  });
  for (const { sh, code } of [ownTokens, besideC]) {
    expect([sh("tsflex calc.l").status, code()]).toEqual([0, ["calc.scanner.ts"]]);
  }
  const inC = project({ "calc.l": SCANNER.replace("Number(", "(int) atoi(") });
  expect(inC.sh("tsbison -d -Wnone calc.y").status).toBe(0);
  expect(inC.code()).toEqual(["calc.parser.ts", "calc.tokens.ts"]);
});

test("a header with no grammar, and spoilt flags, are no trouble", () => {
  const spoilt =
    "// Generated by tsbison. The flags that tsbison and tsflex keep for each other.\n";
  const { sh } = project({
    "lost.l": including("lost.tab.h"),
    ".tsbison-flags": `${spoilt}{ "calc.y": { "define": 7 }, "a.y": null }`,
    ".tsbison-lock": "4194303",
  });
  expect(sh("tsflex lost.l").stderr).toMatch(
    /^lost\.l:2:1: warning: no grammar is found for lost\.tab\.h/,
  );
  expect(sh("tsflex calc.l; ls -A | grep lock")).toMatchObject({ stdout: "", stderr: "" });
});

(isInstalled("make") ? test : test.skip).each([
  ["calc.parser.ts calc.scanner.ts", "calc.tokens.ts"],
  ["calc.scanner.ts calc.parser.ts", ""],
])("make rebuilds %s as far as needed, and then rests", (goals, header) => {
  const { cwd, sh, result } = project({
    "calc.l": SCANNER.replace("[pP]", "p"),
    Makefile: `all: ${goals}
calc.parser.ts calc.tokens.ts: calc.y\n\ttsbison -d -v calc.y
calc.scanner.ts: calc.l ${header}\n\ttsflex -i calc.l\n`,
  });
  const commands = () =>
    sh("make --no-print-directory")
      .stdout.match(/^ts\w+/gm)
      ?.sort() ?? [];
  const save = (files) => {
    // As if all that has been made was made a while ago, in the same order.
    for (const name of filesIn(cwd)) {
      const time = statSync(join(cwd, name)).mtimeMs / 1000 - 10;
      utimesSync(join(cwd, name), time, time);
    }
    writeInto(cwd, files);
  };
  expect(commands()).toEqual(["tsbison", "tsflex"]);
  expect(commands()).toEqual([]);
  save({ "calc.y": `%token FIRST\n${GRAMMAR}` });
  expect(commands()).toContain("tsbison");
  expect(commands()).toEqual([]);
  save({ "calc.l": `/* Only a comment. */\n${readIn(cwd, "calc.l")}` });
  expect(commands()).toEqual(["tsflex"]);
  expect(commands()).toEqual([]);
  expect(result()).toEqual(printing("42\n"));
});
