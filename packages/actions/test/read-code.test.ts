import { readCode, type CodeKind } from "@tsbison/actions";
import { Diagnostics, spanOf, textOf } from "@tsbison/core";

function read(text: string, kind: CodeKind = "action") {
  const diagnostics = new Diagnostics();
  const facts = readCode(spanOf({ name: "test.l", text }, 0, text.length), kind, diagnostics);
  return { facts, errors: diagnostics.list };
}

const namesIn = (text: string) => read(text).facts.names.map(({ name, role }) => `${name}:${role}`);

test("finds the names that code does not bind, and what it does to each", () => {
  expect(namesIn("{ const a: T = b; c = a.d; e++; f({ g: 1, h }); I; [j] = `${k} l`; }")).toEqual(
    "T:type b:read c:write e:update f:call h:read I:statement j:write k:read".split(" "),
  );
  expect(namesIn("{ xs.map((yytext) => yytext); try {} catch (input) { input(); } }")).toEqual([
    "xs:read",
  ]);
});

test("reads BEGIN X as a call", () => {
  const [begin] = read("if (a) BEGIN COMMENT;").facts.names.slice(1);
  expect([begin.role, begin.call.arguments[0].name]).toEqual(["call", "COMMENT"]);
});

test("knows which returns may follow a use", () => {
  const { names } = read("if (a) { yylval = 1; return A; } yylval = 2; return b ? B : '+';").facts;
  const returned = names
    .filter(({ name }) => name === "yylval")
    .map(({ nextReturns }) =>
      nextReturns.flatMap(({ values }) => values.map((v) => textOf(v.span))),
    );
  expect(returned).toEqual([["A"], ["B", "'+'"]]);
});

test.each([
  ["if (a) return 1; else throw b;", true],
  ["if (a) return 1;", false],
  ["switch (a) { case 1: return 1; default: return 2; }", true],
  ["switch (a) { case 1: break; default: return 2; }", false],
])("%s never completes: %s", (text, neverCompletes) => {
  expect(read(text).facts.neverCompletes).toBe(neverCompletes);
});

test("lists what a module declares, but not what it only promises", () => {
  const text = 'import a from "a"; export function b(x: 1) {} declare let c: 1; type D = 1;';
  const { declarations } = read(text, "module").facts;
  expect(declarations.map(({ name, kind, isExported }) => [name, kind, isExported])).toEqual([
    ["a", "import", false],
    ["b", "value", true],
    ["D", "type", false],
  ]);
  expect(declarations[1].parameters.map(({ name }) => name)).toEqual(["x"]);
});

test.each([
  ["a = = 1;", 4],
  ["}} function escape() {{", 0],
])("refuses %s at its place", (text, start) => {
  const { facts, errors } = read(text);
  expect([facts, errors.map(({ span }) => span.start)]).toEqual([undefined, [start]]);
});

test("places a bad character that follows a word on which the parser looks ahead", () => {
  expect(read("arguments ” x").errors).toMatchObject([{ span: { start: 10, end: 11 } }]);
});
