import { filesIn, readIn } from "../../../tests/support/cli.ts";
import { grammar, modules, project, quiet, specs } from "./sum.ts";

const written = (cwd) => filesIn(cwd).filter((name) => !specs.includes(name));
const code = (cwd) => written(cwd).filter((name) => !name.endsWith(".map"));

describe("tsbison writes", () => {
  test.each([
    ["sum.y sum.l", "sum.parser.ts sum.scanner.ts sum.tokens.ts"],
    ["sum.l sum.y -d -k -Hsum.h --defines", "sum.parser.ts sum.scanner.ts sum.tokens.ts"],
    ["sum.y", "sum.parser.ts sum.tokens.ts"],
    ["sum.y --out-dir a/b", "a/b/sum.parser.ts a/b/sum.tokens.ts"],
    ["sum.y -b other", "other.parser.ts other.tokens.ts"],
    ["-dvoout/p.ts sum.y", "out/p.output out/p.tokens.ts out/p.ts"],
    ["sum.y --target js", "sum.parser.d.ts sum.parser.js sum.tokens.d.ts sum.tokens.js"],
    ["sum.y --verb -g -xa.xml", "a.xml sum.gv sum.output sum.parser.ts sum.tokens.ts"],
    ["sum.y -rall --report-file r.txt", "r.txt sum.parser.ts sum.tokens.ts"],
    ["sum.y -fsyntax-only -v", ""],
  ])("under %s: %s", (words, names) => {
    const { cwd, tsbison } = project();
    expect(tsbison(words.split(" "))).toEqual(quiet);
    expect(code(cwd).join(" ")).toBe(names);
  });

  test("a source map for each module, unless -l", () => {
    const [plain, bare] = [project(), project()];
    plain.tsbison(specs);
    bare.tsbison(["-l", ...specs]);
    expect(written(plain.cwd)).toEqual(modules);
    expect(written(bare.cwd)).toEqual(code(plain.cwd));
  });

  test("maps that lead from the output folder to the specs", () => {
    const { cwd, tsbison } = project();
    const sources = () => JSON.parse(readIn(cwd, "a/b/sum.parser.ts.map")).sources;
    tsbison([...specs, "--out-dir=a/b"]);
    expect(sources()).toEqual(["../../sum.y"]);
    tsbison([...specs, "--out-dir=a/b", `-M${cwd}=/src`]);
    expect(sources()).toEqual(["/src/sum.y"]);
  });

  test.each([
    ["ts", '"./sum.tokens.ts"'],
    ["js", '"./sum.tokens.js"'],
    ["none", '"./sum.tokens"'],
  ])("imports with the extension %s", (extension, specifier) => {
    const { cwd, tsbison } = project();
    tsbison([...specs, "--import-extension", extension]);
    expect(readIn(cwd, "sum.parser.ts")).toContain(specifier);
  });
});

describe("tsflex", () => {
  const files = { "pets.l": '%%\ncat  yyout.write("dog");\n' };

  test("accepts the flags that only concern C", () => {
    const [plain, tuned] = [project(files), project(files)];
    expect(plain.tsflex(["pets.l"])).toEqual(quiet);
    const inert = "-Cfe -B -I -R -8 -n -DX=1 --bison-bridge --header-file=x.h --noyy_scan_string";
    expect(tuned.tsflex([...inert.split(" "), "pets.l"])).toEqual(quiet);
    expect(readIn(tuned.cwd, "pets.scanner.ts")).toBe(readIn(plain.cwd, "pets.scanner.ts"));
  });

  test("reads standard input, and writes standard output under -t", () => {
    const { cwd, tsflex } = project();
    expect(tsflex(["-t"], { input: files["pets.l"] }).stdout).toContain('.write("dog")');
    expect(written(cwd)).toEqual([]);
    tsflex([], { input: files["pets.l"] });
    expect(code(cwd)).toEqual(["lex.scanner.ts"]);
  });

  test("writes its reports", () => {
    const { cwd, tsflex } = project(files);
    expect(tsflex(["-bvL", "-o", "out.ts", "pets.l"]).stderr).toContain("DFA states");
    expect(written(cwd)).toEqual(["lex.backup", "out.ts", "pets.l"]);
  });
});

test.each([
  ["tsbison", "", "no grammar or scanner is given"],
  ["tsbison", "sum.y --outdir x", "unknown flag --outdir; did you mean --out-dir?"],
  ["tsbison", "sum.y -Z", "unknown flag -Z"],
  ["tsbison", "sum.y -o", "-o needs an argument: FILE"],
  ["tsbison", "sum.y --target py", 'unknown target "py"'],
  ["tsbison", "sum.y -Wconflict-sr", "conflicts-sr"],
  ["tsbison", "sum.y --limit dfaStates=many", "--limit needs NAME=N"],
  ["tsbison", "sum.y -L java", "--language=java is not supported"],
  ["tsbison", "run sum.y -u", "run has no --update"],
  ["tsbison", "sum.y --tree", "--tree is a flag of tsbison run"],
  ["tsbison", "sum.y sum.y", "sum.y is a second grammar"],
  ["tsbison", "chek sum.y", "unknown command chek; did you mean check?"],
  ["tsbison", "sum.txt", "cannot tell what sum.txt is"],
  ["tsbison", "sum.y in.txt", "If it is input: tsbison run sum.y in.txt"],
  ["tsbison", "run sum.l --tree", "--tree needs a grammar"],
  ["tsflex", "-+ sum.l", "-+ is not supported"],
  ["tsflex", "--tables-file sum.l", "--tables-file is not supported"],
  ["tsflex", "sum.y", "sum.y is a grammar"],
])("%s %s is wrong usage", (program, words, message) => {
  const bins = project();
  const { status, stdout, stderr } = bins[program](words.split(" ").filter(Boolean));
  expect({ status, stdout, files: written(bins.cwd) }).toEqual({
    status: 2,
    stdout: "",
    files: [],
  });
  expect(stderr).toContain(message);
});

test.each(["tsbison", "tsflex"])("%s has --help and --version", (program) => {
  const run = project()[program];
  expect(run(["--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--out-dir"),
  });
  expect(run(["-V"]).stdout).toMatch(new RegExp(`^${program} \\d+\\.\\d+\\.\\d+\n$`));
});

describe("diagnostics", () => {
  const faulty = () => project({ "sum.y": grammar.replace("sum '+'", "sun '+'") });
  const isColored = (words, env) =>
    faulty()
      .tsbison(["sum.y", ...words], { env })
      .stderr.includes("\x1b[");

  test("go to standard error, located", () => {
    const { status, stdout, stderr } = faulty().tsbison(specs);
    expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
    expect(stderr).toMatch(/^sum\.y:5:6: error: .*sun.*\n +5 \| +\| sun '\+'.*\n +\| +\^~~\n/);
  });

  test("are one array on standard output under --diagnostics json", () => {
    const { status, stdout, stderr } = faulty().tsbison([...specs, "--diagnostics", "json"]);
    expect({ status, stderr }).toEqual({ status: 1, stderr: "" });
    expect(JSON.parse(stdout)).toMatchObject([{ file: "sum.y", line: 5, column: 6, endColumn: 9 }]);
    expect(project().tsbison([...specs, "--diagnostics=json"]).stdout).toBe("[]\n");
  });

  test.each([
    [[], {}, false],
    [[], { FORCE_COLOR: "1" }, true],
    [[], { FORCE_COLOR: "1", NO_COLOR: "1" }, false],
    [["--color"], { NO_COLOR: "1" }, true],
    [["--color=never"], { FORCE_COLOR: "1" }, false],
  ])("under %j and %j have colour: %s", (words, env, expected) => {
    expect(isColored(words, env)).toBe(expected);
  });

  test("fail the run under -Werror, and leave the report that explains them", () => {
    const { cwd, tsbison } = project({ "sum.y": "%%\ne: e '+' e | 'n';\n" });
    expect(tsbison(["sum.y", "-v", "-Werror"]).status).toBe(1);
    expect(written(cwd)).toEqual(["sum.output"]);
    expect(tsbison(["sum.y", "-Wnone"])).toEqual(quiet);
  });
});

test("answers the words that other tools teach", () => {
  const { tsbison } = project();
  expect(tsbison(["help"])).toEqual(tsbison(["--help"]));
  expect(tsbison(["build", "sum.y"]).stderr).toContain("to generate, name only the files");
  expect(tsbison(["run", "sum"]).stderr).toContain("did you mean sum.y sum.l?");
});
