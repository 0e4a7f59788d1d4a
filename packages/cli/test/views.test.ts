import { toJson } from "../src/run/to-json.ts";
import { printing, project } from "./sum.ts";

const lines = (...texts) => printing(`${texts.join("\n")}\n`);

describe("--trees", () => {
  const trees = (grammar: string, input: string, flag = "--trees") =>
    project({ "g.y": grammar }).tsbison(["run", "g.y", "-Wnone", flag], { input });
  const SUMS = "%%\ne: e '+' e | 'n';";

  test("counts every tree, and prints as many as are asked for, each once", () => {
    const [heading, ...printed] = trees(SUMS, "n + n + n + n + n", "--trees=12").stdout.split(
      "\n\n",
    );
    expect(heading).toBe("14 parse trees; the first 12 (--trees=N shows more):");
    expect(new Set(printed.map((tree) => tree.trim())).size).toBe(12);
  });

  test("says so when a cycle gives no end of them", () => {
    expect(trees("%%\ns: a 'x'; a: a | 'n';", "n x").stdout).toMatch(/^no end of parse trees/);
  });

  test("refuses a count that is none", () => {
    expect(trees(SUMS, "n", "--trees=0").stderr).toContain("--trees takes a number from 1 up");
  });
});

describe("--tokens", () => {
  test("prints each token's place, name, text and value", () => {
    expect(project().run("1 +\n 20", "--tokens")).toEqual(
      lines(
        '1:1     NUM          "1" = 1',
        `1:3     '+'          "+"`,
        '2:2     NUM          "20" = 20',
      ),
    );
  });

  test("goes on after the parser has given up", () => {
    const { status, stdout } = project().run("+ 1 2", "--tokens");
    expect([status, stdout.match(/".*"/g)]).toEqual([1, ['"+"', '"1"', '"2"']]);
  });

  test("names what a scanner alone returns", () => {
    const text = "%{\nconst WORD = 1;\n%}\n%%\n[a-z]+ return WORD;\n[0-9] return 1 + 1;\n.|\\n ;\n";
    const { tsbison } = project({ "f.l": text });
    expect(tsbison(["run", "f.l", "--tokens"], { input: "ab 7" })).toEqual(
      lines('1:1     WORD         "ab"', '1:4     2            "7"'),
    );
  });
});

describe("--tree", () => {
  test("needs no actions", () => {
    const { run } = project({
      "sum.y": "%token NUM\n%%\nsum: sign NUM | sum '+' NUM;\nsign: %empty;",
    });
    expect(run("1+2", "--tree")).toEqual(
      lines("sum", "├─ sum", "│  ├─ sign", '│  └─ NUM "1"', "├─ '+'", '└─ NUM "2"'),
    );
  });

  test("shows under error what recovery threw away", () => {
    const { run } = project({ "sum.y": "%token NUM\n%%\ns: '(' NUM '+' NUM ')' | '(' error ')';" });
    const { stdout } = run("(1 2 +)", "--tree");
    const dropped = ['│  ├─ NUM "1"', '│  ├─ NUM "2"', "│  └─ '+'"];
    expect(stdout).toBe(lines("s", "├─ '('", "├─ error", ...dropped, "└─ ')'").stdout);
  });

  test("follows YYERROR", () => {
    const rules = "s: '(' e ')';\ne: NUM '+' NUM { YYERROR; } | error;";
    const { stdout } = project({ "sum.y": `%token NUM\n%%\n${rules}` }).run("(1+2)", "--tree");
    expect(stdout.match(/^[^│].*/gm)).toEqual(["s", "├─ '('", "├─ e", "└─ ')'"]);
  });

  test("keeps its lines short however deep it is", () => {
    const drawn = project()
      .run(`${"1+".repeat(5000)}1`, "--tree")
      .stdout.trimEnd()
      .split("\n");
    expect(drawn).toHaveLength(15_002);
    expect(drawn.filter((line) => line.length > 400)).toEqual([]);
  });
});

test("--trace prints the parser's steps, or a lone scanner's matches", () => {
  const { run, tsbison } = project({ "f.l": "%%\na ;\n" });
  expect(run("1", "--trace").stderr).toMatch(/^Starting parse\n[^]*Reducing stack by rule 1/);
  expect(tsbison(["run", "f.l", "--trace"], { input: "a" }).stderr).toContain(
    'rule at line 2 ("a")',
  );
});

test("--start picks among the start symbols", () => {
  const { run } = project({ "sum.y": "%token NUM\n%start one two\n%%\none: NUM;\ntwo: '+' '+';" });
  expect(run("++", "--start=two", "--tree")).toEqual(lines("two", "├─ '+'", "└─ '+'"));
  expect(run("++", "--start=three").status).toBe(2);
});

describe("--print", () => {
  const circular = { name: "a" };
  circular["self"] = circular;

  test.each([
    [{ a: [1, undefined], b: undefined, c: "\n" }, '{"a":[1,null],"c":"\\n"}'],
    [new Map([["k", new Set([10n])]]), '{"k":[10]}'],
    [[NaN, new Uint8Array([7])], '["NaN",[7]]'],
    [circular, '{"name":"a","self":"[Circular]"}'],
    [undefined, "null"],
  ])("writes value %#", (value, json) => expect(toJson(value)).toBe(json));

  test("writes a tree deeper than the call stack", () => {
    let tree = [];
    for (let depth = 1; depth < 100_000; depth++) tree = [tree];
    expect(toJson(tree)).toBe("[".repeat(100_000) + "]".repeat(100_000));
  });
});
