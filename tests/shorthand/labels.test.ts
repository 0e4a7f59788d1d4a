import { generate } from "@tsbison/compiler";
import { parserOf } from "../parser/parser-of.ts";
import { optionsOf } from "../support/load.ts";
import { isLongRun } from "../support/scale.ts";

const kindsOf = (nodes) => nodes.map(({ kind, value }) => value ?? kind);

test("a node has its kind, its offsets and a field for each name", () => {
  const { parse } = parserOf(
    `%% s: NAME[name] (':' NAME[type])? NUM*[sizes] #Field | '(' s ')' | '-' s { $$ = $2; };`,
  );
  expect(parse(" -(a: b 1 2)")).toStrictEqual({
    kind: "Field",
    start: 3,
    end: 11,
    name: "a",
    type: "b",
    sizes: [1, 2],
  });
  expect(parse("a")).toStrictEqual({
    kind: "Field",
    start: 0,
    end: 1,
    name: "a",
    type: undefined,
    sizes: [],
  });
});

test("the alternatives of a group may have the same name", () => {
  const { parse } = parserOf("%% s: (NAME[value] | '-' NUM[value] '.'[mark]) #S;");
  expect([parse("a"), parse("-1.")]).toMatchObject([
    { value: "a", mark: undefined },
    { value: 1, mark: "." },
  ]);
});

test("it has a location only under %locations", () => {
  const rules = "%% s: t[inner] #S | '-' { say(@1.start); }; t: NUM #T;";
  expect(parserOf(rules).parse("1")).not.toHaveProperty("location");
  expect(parserOf(`%locations ${rules}`).parse("\n 12").inner.location).toEqual({
    ...{ first_line: 2, first_column: 2, last_line: 2, last_column: 4, start: 2, end: 4 },
  });
});

test.each(["marks NAME #A", "plain[x] #A", "{ say(); } NAME #A", "(marks NAME #A)"])(
  "a node starts at its first token, in %s",
  (rule) => {
    const { parse } = parserOf(
      `%locations %% s: '.' t { $$ = $2; }; t: ${rule}; plain: marks NAME; marks: '-'*;`,
    );
    expect(parse(".\n  a")).toMatchObject({
      start: 4,
      end: 5,
      location: { first_line: 2, first_column: 3 },
    });
  },
);

test("errors are placed by line and column, though the stack keeps only offsets", () => {
  const { tryParse } = parserOf("%% s: t*[all] #S; t: NUM ';' #T | error ';' #Bad;");
  const { value, errors } = tryParse("1;\n 2 a;\n3;");
  expect(errors).toMatchObject([{ location: { first_line: 2, first_column: 4 } }]);
  expect(value.all[1]).toEqual({ kind: "Bad", start: 4, end: 8 });
});

test("so is what a repair finds missing", () => {
  const { tryParse } = parserOf(
    "%define parse.recovery repair %% s: t*[all] #S; t: NAME '=' NUM ';' #T;",
  );
  expect(tryParse("a = 1;\nb = 2\nc = 3;").errors).toMatchObject([
    { location: { first_line: 2, first_column: 6 } },
  ]);
});

test("yyerror in an action is placed at its rule", () => {
  const { tryParse } = parserOf("%% s: t*[all] #S; t: NUM ';' { yyerror('no'); };");
  expect(tryParse("\n 2;").errors).toMatchObject([
    { location: { first_line: 2, first_column: 2 } },
  ]);
});

test("an error rule with no label gives undefined", () => {
  const { run } = parserOf("%% s: t*; t: NUM ';' #T | error ';' | error '.' { say('skipped'); };");
  expect(run("a; 1; b.").value).toEqual([undefined, { kind: "T", start: 3, end: 5 }, undefined]);
});

test("the push parser takes the offsets from the locations that it is given", () => {
  const { createParser, Token } = parserOf("%% s: NUM+[all] #S;");
  const parser = createParser();
  const at = (start: number) => ({
    first_line: 1,
    first_column: 1,
    last_line: 1,
    last_column: 1,
    start,
    end: start + 1,
  });
  for (const n of [3, 5]) parser.push(Token.NUM, n, at(n));
  parser.push(0);
  expect(parser.value).toEqual({ kind: "S", start: 3, end: 6, all: [3, 5] });
});

describe("children and walk", () => {
  const { parse, children, walk } = parserOf(`%left '+' %precedence '-' %%
    e: NUM[value] #Num | e[left] '+' e[right] #Sum | '<' e[right] ',' e[left] '>' #Sum | '-' e[operand] #Neg
     | '[' (e ':' e? ';')*[pairs] ']' #Pairs;`);

  test("give the nodes in the order of the source", () => {
    expect(kindsOf(children(parse("1+2")))).toEqual([1, 2]);
    expect(kindsOf(children(parse("<1, 2>")))).toEqual([1, 2]);
    expect(kindsOf(children(parse("[1:2; 3:; 4:-5;]")))).toEqual([1, 2, 3, 4, "Neg"]);
    const seen = [];
    walk(parse("<1, -2> + 3"), { Num: (node) => seen.push(node), Sum: (node) => seen.push(node) });
    expect(kindsOf(seen)).toEqual(["Sum", "Sum", 1, 2, 3]);
  });

  test("a deep or a wide tree overflows no stack", () => {
    for (const input of [
      `${"-".repeat(30_000)}1`,
      `[${"-1:;".repeat(isLongRun ? 200_000 : 100)}]`,
    ]) {
      let count = 0;
      walk(parse(input), { Neg: () => count++ });
      expect(count).toBe(input.split("-").length - 1);
    }
  });

  test("the grammar's own code has them with no import", () => {
    const grammar =
      "%% top: s { walk($1, { N: (n) => say(n.n) }); $$ = children($1).length; }; s: (NUM[n] #N)*[all] #S;";
    expect(parserOf(grammar).run("4 5")).toMatchObject({ value: 2, said: "4 5" });
  });
});

test.each([
  [{}, "test.ast.ts"],
  ...(isLongRun ? [[{ target: "js" }, "test.ast.js test.ast.d.ts"]] : []),
  [{ output: "out/calc.mts" }, "out/calc.ast.mts"],
  [{ actions: false }, ""],
  [{ grammar: "%% s: 'a'*;" }, ""],
])("with %j the tree's files are %j", (options, names) => {
  const { files } = generate(
    optionsOf({ grammar: "%% s: 'a' #A;", sourceMaps: false, ...options }),
  );
  expect(files.length).toBeGreaterThan(1);
  expect(files.flatMap(({ name }) => (name.includes(".ast.") ? name : [])).join(" ")).toBe(names);
});

test("yyerror in the scanner is placed at its text, and asks for no lines on the stack", () => {
  const scanner = `%%\n[0-9] return NUM;\n[ \\n] ;\n. { yyerror("odd"); }\n`;
  const { tryParse } = parserOf("%% s: NUM+[all] #S;", { scanner });
  expect(tryParse("1\n 2 x 3")).toMatchObject({
    value: { start: 0, end: 8 },
    errors: [{ message: "odd", location: { first_line: 2, first_column: 4 } }],
  });
});
