// Odd names and places of files, and text that must not act on a terminal.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { filesIn, folderWith, readIn, shell } from "../../../tests/support/cli.ts";
import { grammar, printing, project, quiet, scanner, specs } from "./sum.ts";

const code = (cwd) => filesIn(cwd).filter((name) => !/\.(?:map|[yl])$/.test(name));
const importing = `%{ import { add } from "./add.js"; %}\n${grammar.replace("$1 + $3", "add($1, $3)")}`;
const ADD = "export const add = (a: number, b: number) => a + b;";
const printsSum = (parser) => `import { parse } from "./${parser}"; console.log(parse("1+2"));`;

test.each([
  ["tsbison sum.y -o out/", "out/sum.parser.ts out/sum.tokens.ts"],
  ["tsbison sum.y -b out/ --out-dir gen", "gen/out/sum.parser.ts gen/out/sum.tokens.ts"],
  [
    "tsbison sum.y -o . -v --report-file r/ -gg/",
    "g/sum.gv r/sum.output sum.parser.ts sum.tokens.ts",
  ],
  ["tsflex -Wnone sum.l -o out/", "out/sum.scanner.ts"],
  ["tsbison playground -o out/ 2> /dev/null", "out/playground.html"],
  ["tsbison -y -Wnone -vg sum.y", "sum.gv sum.output sum.parser.ts sum.tokens.ts y.gv y.output"],
  ["tsbison -y -Wnone -v -b a sum.y", "a.output a.parser.ts a.tokens.ts"],
  ["tsbison -v - < sum.y", "stdin.output stdin.parser.ts stdin.tokens.ts"],
  ["cat sum.y | tsbison sum.l /dev/stdin -b a", "a.parser.ts a.scanner.ts a.tokens.ts"],
  ["tsbison <(cat sum.y) --trace=none -Ttime", "stdin.parser.ts stdin.tokens.ts"],
  ["mkfifo p.y; cat sum.y > p.y & tsbison p.y", "p.parser.ts p.tokens.ts"],
])("%s writes %s", (line, names) => {
  const { cwd } = project();
  expect(shell(line, { cwd })).toEqual(quiet);
  expect(code(cwd).join(" ")).toBe(names);
});

test.each([
  ["sum.l -g -x -v", 2, "-v (--report), -g (--graph), -x (--xml) need a grammar"],
  ["sum.y --trace=most", 2, "--trace takes one of none,"],
  ["- --watch", 2, "--watch needs a file"],
  ["sum.y -o a\\b.ts", 1, "a\\b.ts:1:1: error: a module's name cannot hold a \\"],
])("tsbison %s is refused by name", (words, status, message) => {
  const { cwd, tsbison } = project();
  expect(tsbison(words.split(" "))).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
  expect(code(cwd)).toEqual([]);
});

test("a config is warned of a report that its scanner cannot have", () => {
  const config = '{ "targets": [{ "scanner": "a.l", "graph": true }] }';
  const { status, stderr } = project({ "tsbison.config.json": config, "a.l": "%%\n" }).tsbison([]);
  expect([status, stderr]).toEqual([
    0,
    expect.stringContaining('1:44: warning: "graph" needs a grammar'),
  ]);
});

test("a grammar on standard input has its errors placed, and can be run", () => {
  const { tsbison } = project({ input: "1+2" });
  expect(tsbison(["-"], { input: "%%\ns: t;" }).stderr).toMatch(/^<stdin>:2:4: error: .*\n.*s: t;/);
  expect(tsbison(["run", "-", "sum.l", "input", "--print"], { input: grammar })).toEqual(
    printing("3\n"),
  );
});

test("tsflex reads several files as one, and tells them apart", () => {
  const { cwd, tsflex } = project({
    "a.l": "%option main\nD [0-9]\n%%",
    "b.l": '\n{D}+  JSON.parse(yytext + "!");\n',
    "c.l": "{E} ;\n",
  });
  expect(tsflex(["a.l", "b.l", "c.l"]).stderr).toMatch(/^c\.l:1:1: error: .*\n +1 \| \{E\} ;/);
  expect(tsflex(["a.l", "b.l"])).toEqual(quiet);
  expect(shell("tsx a.scanner.ts", { cwd, input: "1" }).stderr).toContain(`${cwd}/b.l:2:12`);
  expect(tsflex(["a.l", "b.l", "--backup-file=b.l"]).stderr).toContain("it is an input");
});

test.each(["a\\b", "a\tb", "a%20'b"])(
  "a grammar named %j runs, and gives modules that load",
  (stem) => {
    const base = stem.replace(/[\\\t%]/, "_");
    const { cwd, tsbison } = project({
      [`${stem}.y`]: grammar,
      "main.mjs": printsSum(`${base}.parser.ts`),
    });
    expect(tsbison(["run", `${stem}.y`, "sum.l", "--print"], { input: "1+2" })).toEqual(
      printing("3\n"),
    );
    expect(tsbison([`${stem}.y`, "sum.l"])).toEqual(quiet);
    expect(shell("tsx main.mjs", { cwd })).toEqual(printing("3\n"));
  },
);

describe("an import beside the grammar follows the modules", () => {
  const files = { "sum.y": importing, "add.ts": ADD, "main.ts": printsSum("gen/sum.parser.js") };

  test("through a link", () => {
    const { cwd, tsbison, run } = project(files);
    symlinkSync(join(folderWith({ "a/b/keep": "" }), "a/b"), join(cwd, "gen"));
    expect(tsbison([...specs, "--out-dir=gen"])).toEqual(quiet);
    expect(shell("tsx main.ts", { cwd })).toEqual(printing("3\n"));
    expect(run("1+2", "--out-dir=gen", "--print")).toEqual(printing("3\n"));
    expect(tsbison(["check", ...specs, "--out-dir=gen"])).toEqual(quiet);
  });

  test("into a second build for run, and into a page", () => {
    const counting = `%{ import { add } from "./more.js"; %}\n${scanner.replace("Number(yytext)", "add(+yytext, 0)")}`;
    const { cwd, tsbison } = project({
      ...files,
      "lex/sum.l": counting,
      "lex/more.ts": `${ADD} // more`,
    });
    const apart = ["sum.y", "lex/sum.l", "--out-dir=gen"];
    expect(counting).toContain("add(+yytext");
    expect(shell(`echo 1+2 | tsbison run ${apart.join(" ")} --trees`, { cwd }).stderr).toBe("");
    expect(tsbison(["show", "tree", "sum.y", "lex/sum.l", "--input=1+2"]).stdout).toMatch(
      /^sum\n[^]*"2"/,
    );
    expect(tsbison([...apart, "--html"])).toEqual(quiet);
    expect(tsbison(["playground", "sum.y", "lex/sum.l"]).status).toBe(0);
    expect(readIn(cwd, "gen/sum.html")).toContain("../lex/more.js");
    expect(readIn(cwd, "playground.html")).toContain("./lex/more.js");
  });

  test("but a message shows the line as it was written", () => {
    const { tsbison } = project({ ...files, "sum.y": importing.replace("%}", "let = ; %}") });
    expect(tsbison([...specs, "--out-dir=gen"]).stderr).toContain('from "./add.js"; let = ;');
  });

  test("to where a directive puts them", () => {
    const { cwd, tsbison } = project({ ...files, "sum.y": `%file-prefix "gen/"\n${importing}` });
    expect(tsbison(specs)).toEqual(quiet);
    expect(shell("tsx main.ts", { cwd })).toEqual(printing("3\n"));
  });
});

describe("a place in an action is right", () => {
  const throwing = grammar.replace("$$ = $1 + $3;", () => '"\u2028";\n $$ = JSON.parse([]);');
  const files = {
    "a b#c/sum.y": throwing,
    "a b#c/sum.l": scanner,
  };
  const paths = "'a b#c/sum.y' 'a b#c/sum.l'";

  test.each([
    [`echo 1+2 | tsbison run ${paths}`, "a b#c/sum.y:6:12: error"],
    [`tsbison check ${paths}`, "a b#c/sum.y:6:18: error"],
    [`tsbison ${paths} --out-dir gen; tsx main.mjs`, "/a b#c/sum.y:6:12"],
    [
      `tsbison ${paths} --out-dir gen --target js; node --enable-source-maps main.mjs`,
      "/a b#c/sum.y:6:12",
    ],
  ])("after %s", (line, place) => {
    const more = {
      "package.json": '{ "type": "module" }',
      "main.mjs": printsSum("gen/sum.parser.js"),
    };
    const { stderr } = shell(line, { cwd: folderWith({ ...files, ...more }) });
    expect(stderr).toContain(place);
  });

  test("and under tsx so is one in tsbison's own code, while tsc passes no map on", () => {
    const { cwd, tsbison } = project({
      "main.ts": printsSum("sum.parser.ts").replace("1+2", "+"),
    });
    tsbison(specs);
    const [, line] = /sum\.parser\.ts:(\d+)/.exec(
      shell("tsx main.ts", { cwd }).stderr.split("ParseError:").at(-1),
    );
    expect(readIn(cwd, "sum.parser.ts").split("\n")[line - 1]).toContain("ParseError");
    shell("tsc --noCheck --noResolve --noLib sum.parser.ts", { cwd });
    expect(readIn(cwd, "sum.parser.js")).not.toContain("sourceMappingURL");
  });
});

test("a reader that stops early does not hide a failure", () => {
  const { cwd } = project({
    "sum.y": `%%\ns: ${Array.from({ length: 2000 }, (_, n) => `lost${n}`).join(" ")};`,
  });
  const status = (line) => shell(`${line} | head -c 1; echo " \${PIPESTATUS[0]}"`, { cwd }).stdout;
  expect(status("tsbison sum.y --diagnostics json")).toBe("[ 1\n");
  expect(status("tsbison run sum.y --diagnostics json")).toBe("[ 1\n");
});

test.each([
  "run $G sum.l $I --tokens --tree --trace --print",
  "run $G $I",
  "run $G sum.l $I --diagnostics json",
  "$G -v --report-file /dev/stdout -g/dev/stdout -x/dev/stdout -o /dev/null",
  "$G $I",
  "playground -o $I.html",
])("no control reaches the terminal from tsbison %s", (words) => {
  const [ESC, CSI] = ["\x1b[2J", "\x9b2J"];
  const { cwd } = project({
    [`${ESC}${CSI}.y`]: `%token NUM "${ESC}${CSI}"\n%%\ns: NUM { $$ = "\\x9b"; } | error { $$ = "\\x9b"; };`,
    [`${ESC}${CSI}.txt`]: `1${ESC}${CSI}`,
  });
  const env = { G: `${ESC}${CSI}.y`, I: `${ESC}${CSI}.txt` };
  const { stdout, stderr } = shell(`set -f; tsbison ${words}`, { cwd, env });
  expect(stdout + stderr).toMatch(/<U\+001B>|\\u001b/);
  expect(stdout + stderr).not.toMatch(/[^\P{Cc}\n\t]/u);
});
