import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { compile, generate, usageProblems } from "@tsbison/compiler";
import { load } from "../../../tests/support/load.ts";

const GRAMMAR = `%token <number> NUM
%type <number> sum
%%
sum: NUM | sum '+' NUM { const total: number = $1 + Math.abs($3); $$ = total; };
`;
const SCANNER = `%%
[0-9]+  { yylval = Number(yytext); return NUM; }
.|\\n    return yytext;
`;
const grammar = { name: "calc.y", text: GRAMMAR };
const scanner = { name: "calc.l", text: SCANNER };
const namesOf = (options) =>
  generate({ sourceMaps: false, ...options })
    .files.map(({ name }) => name)
    .sort()
    .join(" ");
const fileOf = (options, name) =>
  generate({ grammar, scanner, ...options }).files.find((file) => file.name === name).text;

test("a pair of files gives a working parser", () => {
  const { parse, diagnostics } = load({ grammar: GRAMMAR, scanner: SCANNER });
  expect(diagnostics).toEqual([]);
  expect(parse("1+20+300")).toBe(321);
});

test.each(["declare function yylex(): number;", "declare const yylex: () => number;"])(
  "%s is as harmless as C's extern",
  (declaration) => {
    const code = `${declaration}\nexport const first = () => (yyrestart("a"), yylex());`;
    const { first, yylex } = load({ scanner: `%%\na return 7;\n%%\n${code}` });
    expect([first(), yylex()]).toEqual([7, 0]);
  },
);

test("api.token.prefix comes before each token's name in code", () => {
  const { parse, Token } = load({
    grammar: `%define api.token.prefix {T_}\n${GRAMMAR}`,
    scanner: SCANNER.replace("NUM", "T_NUM"),
  });
  expect([Token.T_NUM, parse("1+2")]).toEqual([258, 3]);
});

test.each([
  [{ grammar, scanner }, "calc.parser.ts calc.scanner.ts calc.tokens.ts"],
  [{ grammar }, "calc.parser.ts calc.tokens.ts"],
  [{ scanner: { name: "a.b/My Lex.L", text: "%%\n" } }, "a.b/My Lex.scanner.ts"],
  [
    { grammar, sourceMaps: true },
    "calc.parser.ts calc.parser.ts.map calc.tokens.ts calc.tokens.ts.map",
  ],
  [{ grammar, target: "js" }, "calc.parser.d.ts calc.parser.js calc.tokens.d.ts calc.tokens.js"],
  [{ grammar: { name: "a#/c#.y", text: GRAMMAR } }, "a#/c_.parser.ts a#/c_.tokens.ts"],
  [{ grammar, output: "p.mjs" }, "p.d.mts p.mjs p.tokens.d.mts p.tokens.mjs"],
  [
    { grammar, filePrefix: "out/x", report: ["states"] },
    "out/x.output out/x.parser.ts out/x.tokens.ts",
  ],
  [{ grammar, output: "y.tab.c", graph: true, xml: true }, "y.gv y.tab.ts y.tokens.ts y.xml"],
  [{ grammar, report: ["all", "none"] }, "calc.parser.ts calc.tokens.ts"],
  [
    { grammar: { name: "src/a.y", text: `%output "b.ts"\n%verbose\n${GRAMMAR}` } },
    "src/b.output src/b.tokens.ts src/b.ts",
  ],
  [{ grammar: { name: "a.y", text: `%file-prefix "b"\n${GRAMMAR}` } }, "b.parser.ts b.tokens.ts"],
  [
    { scanner: { name: "a.l", text: '%option outfile="lex.yy.c" backup\n%%\n' } },
    "lex.backup lex.yy.ts",
  ],
])("names its files (%#)", (options, names) => {
  expect(namesOf(options)).toBe(names);
});

test.each([
  [undefined, "./calc.tokens.js"],
  ["ts", "./calc.tokens.ts"],
  ["none", "./calc.tokens"],
])("with the import extension %s, modules import %s", (importExtension, specifier) => {
  expect(fileOf({ importExtension }, "calc.parser.ts")).toContain(`from "${specifier}";`);
});

test.each(["ts", "js"])("the %s source map leads to the line and column of a word", (target) => {
  const lines = fileOf({ target }, `calc.parser.${target}`).split("\n");
  const map = new TraceMap(fileOf({ target }, `calc.parser.${target}.map`));
  const line = lines.findIndex((text) => text.includes("abs($3)"));
  expect(
    originalPositionFor(map, { line: line + 1, column: lines[line].indexOf("abs") }),
  ).toMatchObject({
    source: "calc.y",
    line: 4,
    column: GRAMMAR.split("\n")[3].indexOf("abs"),
  });
  expect(originalPositionFor(map, { line: 1, column: 0 }).source).toBeNull();
  expect(map.sourcesContent).toEqual([GRAMMAR]);
  expect(lines).toContain(`//# sourceMappingURL=calc.parser.${target}.map`);
});

test("the map inside a module leads from actions to the grammar, and from other lines to themselves", () => {
  const lines = fileOf({}, "calc.parser.ts").split("\n");
  const map = new TraceMap(atob(lines.at(-3).split("base64,")[1]));
  const outside = new TraceMap(fileOf({}, "calc.parser.ts.map"));
  const places = lines
    .slice(0, -4)
    .flatMap((text, at) => [0, text.length >> 1].map((column) => ({ line: at + 1, column })));
  const expected = places.map((place) => {
    const found = originalPositionFor(outside, place);
    return found.source
      ? found
      : { ...found, source: "calc.parser.ts", line: place.line, column: 0 };
  });
  expect(places.map((place) => originalPositionFor(map, place))).toEqual(expected);
  expect(expected.filter(({ source }) => source === "calc.y")).not.toEqual([]);
});

test("a map names its source from its own folder", () => {
  const options = {
    grammar: { name: "../src/a b.y", text: GRAMMAR },
    filePrefix: "../out/c",
    target: "js",
  };
  expect(JSON.parse(fileOf(options, "../out/c.parser.js.map")).sources).toEqual(["../src/a b.y"]);
});

test("a byte-order mark and CRLF change nothing", () => {
  const saved = ({ name, text }) => ({ name, text: `\uFEFF${text.replaceAll("\n", "\r\n")}` });
  expect(generate({ grammar: saved(grammar), scanner: saved(scanner) })).toEqual(
    generate({ grammar, scanner }),
  );
});

test("errors in one file do not hide those in the other", () => {
  const { files, diagnostics } = generate({
    grammar: { name: "a.y", text: "%%\na: b;" },
    scanner: { name: "a.l", text: "%%\nx { let = = 1; }\ny BEGIN(NOWHERE);\n.|\\n ;" },
  });
  expect(files).toEqual([]);
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual(["a.y:2", "a.l:2", "a.l:3"]);
});

test("a wrong %expect leaves the report that explains it, but no module", () => {
  const text = "%expect 0\n%%\ne: e e | 'x';";
  const { ok, modules, reports } = compile({ grammar: { name: "a.y", text }, report: ["cex"] });
  expect({ ok, modules }).toEqual({ ok: false, modules: [] });
  expect(reports[0].text).toContain("shift/reduce conflict on token 'x':");
});

test("-Werror turns a warning into an error", () => {
  const options = {
    grammar: { name: "a.y", text: "%%\ne: e e | 'x';" },
    warnings: ["no-cex", "error"],
  };
  expect(generate(options)).toMatchObject({
    files: [],
    diagnostics: [{ severity: "error", category: "conflicts-sr" }],
  });
});

test("wrong options are diagnostics too", () => {
  const options = { grammar, warnings: ["othr"], report: ["statez"], limits: { dfaStates: -1 } };
  expect(usageProblems(options)).toEqual([
    'unknown report "statez"; did you mean "states"?',
    'unknown warning category "othr"; did you mean "other"?',
    "the limit dfaStates must be a whole number above zero, not -1",
  ]);
  expect(generate(options).diagnostics.map(({ message }) => message)).toEqual(
    usageProblems(options),
  );
  expect(generate({}).diagnostics).toMatchObject([
    { message: "give a grammar, a scanner or both" },
  ]);
});

test.each([
  [undefined, "the options must be an object"],
  [{ grammar: GRAMMAR }, "the option grammar must be { name, text }"],
  [{ grammar: { name: "a.y", text: Buffer.from(GRAMMAR) } }, "both strings"],
  [{ grammar, warnings: "all" }, "the option warnings must be an array"],
  [{ grammar, sourcemaps: false }, 'did you mean "sourceMaps"?'],
])("options of the wrong shape do not throw (%#)", (options, phrase) => {
  const diagnostics = [{ severity: "error", message: expect.stringContaining(phrase) }];
  expect(generate(options)).toMatchObject({ files: [], diagnostics });
});
