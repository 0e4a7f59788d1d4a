// The user's names beside ours, and the names that one file takes from the other.
import { generate } from "@tsbison/compiler";
import { typedRuntime } from "@tsbison/runtime";
import typedIndex from "../../packages/runtime/dist/typed-index.ts";
import { load, optionsOf } from "../support/load.ts";

const digits = "%%\n[0-9] { yylval = Number(yytext); return NUM; }\n. return yytext;\n";

test("tokens and rules may have names that JavaScript keeps for itself", () => {
  const { parse, Token, tokenName } = load({
    grammar: `%token constructor class Error __proto__ my-token toString
%%
my-list: constructor class Error __proto__ my-token toString
  { $$ = [$1, $class, new Error("x") instanceof Error, $[my-token]]; } ;`,
    scanner: `%%
a return constructor;
b return Token.class;
c return Error;
d return __proto__;
e return Token["my-token"];
f return toString;
`,
  });
  expect(parse("abcdef")).toEqual(["a", "b", true, "e"]);
  expect(Object.getOwnPropertyDescriptor(Token, "__proto__").value).toBe(261);
  expect(tokenName(Token.constructor)).toBe("constructor");
});

test("the user may declare the names that the runtime has, and hide the globals that it uses", () => {
  const { parse, tryParse, Token, mine } = load({
    grammar: `%code requires { class Error { kind = "mine"; } type Value = 1; const Token = "mine"; }
%{
function parse() { return "mine"; }
const [Map, Set, Math, JSON, yy] = [1, 2, 3, 4, 5];
export const mine = [parse(), new Error().kind, Token, Map + Set + Math + JSON];
%}
%token NUM
%%
sum: NUM | sum '+' NUM { $$ = $1 + $3 + yy; yyerrok; } ;`,
    scanner: digits,
  });
  expect(mine).toEqual(["mine", "mine", "mine", 10]);
  expect([parse("1+2"), Token.NUM]).toEqual([8, 258]);
  expect(tryParse("1+").errors[0].expected).toEqual(["NUM"]);
  expect(() => parse("+")).toThrow(Error);
});

test("the user may hide every global that the runtime names", () => {
  const units = Object.keys(typedIndex().places).map(typedRuntime);
  // The tests' own loader needs `Object`.
  const names = [...new Set(units.flatMap((unit) => unit.names))].filter(
    (name) => name in globalThis && name !== "Object",
  );
  const classes = `%{ ${names.map((name) => `class ${name} {}`).join(" ")} %}`;
  const letters = [..."abcdefghijklmn"].map((letter) => `'${letter}'`);
  const { tryParse, formatProblem } = load({
    grammar: `${classes} %code requires { ${classes.slice(2, -2)} }\n%%\ns: 'x' any ;\nany: ${letters.join("|")} ;`,
    scanner: `${classes}\n%%\n. return yytext;\n`,
    warnings: ["none"],
  });
  expect(names).toEqual(expect.arrayContaining(["Number", "Promise", "Uint8Array"]));
  expect(formatProblem(tryParse(Buffer.from("xx")).errors[0], "xx")).toMatch(
    /^1:2: error: syntax error, unexpected 'x', expecting 'a', .* or one of 4 more\n 1 \| xx/,
  );
});

test("a variable of the user's may have the name of one of ours that is written beside it", () => {
  const { parse } = load({
    grammar:
      "%token NUM\n%%\ns: NUM NUM { const yyvalues = [$1], yyat = $2; $$ = [yyvalues, yyat]; } ;",
    scanner: "%%\n. { const yytokenOf = NUM; yylval = yytext + '!'; return yytokenOf; }\n",
  });
  expect(parse("12")).toEqual([["1!"], "2!"]);
});

test("an export of the user's takes the place of ours", () => {
  const { modules } = load({
    grammar: `%token NUM\n%%\ntop: NUM ;\n%%\nexport const parse = (text: string) => [tryParse(text).value];`,
    scanner: digits,
  });
  expect(modules.parser.parse("7")).toEqual([7]);
});

test("each file may read and assign the other's variables, as with C's extern", () => {
  const { parse } = load({
    grammar: `%code requires { let shared = 0; const STEP = 10; }
%{ let depth = 0; declare let lines: number; %}
%token NUM
%%
top: NUM NUM { shared += STEP; $$ = { shared, depth, lines }; } ;`,
    scanner: `%{ let lines = 0; %}\n%%\n[0-9] { shared += STEP; depth++; return NUM; }\n\\n lines++;\n`,
  });
  expect(parse("1\n2")).toEqual({ shared: 30, depth: 2, lines: 1 });
});

test("a hook's name means nothing in a string, a property, a template's text or a local", () => {
  const { createScanner } = load({
    scanner: `%%
.+ {
  const show = (yyleng: string) => yyleng;
  yylval = { yytext, ECHO: "REJECT", text: \`yyleng \${yyleng}\`, local: show("x"), re: /yytext}/.source };
  return 1;
}
`,
  });
  expect([...createScanner("abc")][0].value).toEqual({
    yytext: "abc",
    ECHO: "REJECT",
    text: "yyleng 3",
    local: "x",
    re: "yytext}",
  });
});

test("code without semicolons keeps its meaning", () => {
  const { parse } = load({
    grammar: "%token <number> NUM\n%type <number> top\n%%\ntop: NUM ;",
    scanner:
      "%%\n[0-9] {\n  const n = Number(yytext) // one digit;\n  yylval = n\n  return NUM\n}\n",
  });
  expect(parse("4")).toBe(4);
});

test("aliases, patterns and file names stay text", () => {
  const alias = "*/ </script> \u2028 ${x} `";
  const texts = {
    grammar: `%token A "${alias}"\n%%\ntop: "${alias}" { $$ = 1; } ;`,
    scanner: `%%\n"${alias}" return "${alias}";\n`,
  };
  const { parse, tokenName } = load(texts);
  expect([parse(alias), tokenName(258)]).toEqual([1, alias]);
  const options = optionsOf({ grammar: texts.grammar, sourceMaps: false });
  const { files } = generate({
    ...options,
    grammar: { ...options.grammar, name: "a\nthrow 1;.y" },
  });
  for (const { text } of files) expect(text).not.toMatch(/<\/script|\u2028|^throw/m);
});

test("a name that two blocks declare is an error at the second", () => {
  const grammar = "%{ let a = 1; %}\n%%\ntop: ;\n%%\nfunction a() {}";
  const { diagnostics, files } = generate(optionsOf({ grammar }));
  expect(files).toEqual([]);
  expect(diagnostics).toMatchObject([{ message: "a is declared twice", line: 5, column: 10 }]);
});

test("a module holds nothing of the features that its files do not use", () => {
  const textOf = (scanner: string) => generate(optionsOf({ scanner })).files[0].text;
  const features = /yyallMatches|yyfindGroups|yyendOfHead|putBack|yypush_buffer_state/g;
  expect(textOf("%%\na return 1;\n").match(features)).toBeNull();
  expect(new Set(textOf("%%\na REJECT;\n").match(features))).toEqual(new Set(["yyallMatches"]));
});

test("a grammar with more actions than fit one function runs each of them", () => {
  const numbers = Array.from({ length: 400 }, (_, n) => n);
  const { parse } = load({
    grammar: `%token ${numbers.map((n) => `K${n}`).join(" ")}\n%%\nlist: %empty { $$ = []; }\n${numbers
      .map((n) => `| list K${n} { $$ = [...$1, $2 + ${n}]; }`)
      .join("\n")} ;`,
    scanner: `%%\n" " ;\n${numbers.map((n) => `j${n} |\nk${n} { yylval = yyleng * 0 + ${n}; return K${n}; }`).join("\n")}\n`,
  });
  const input = numbers.map((n) => `j${n} k${n}`).join(" ");
  expect(parse(input)).toEqual(numbers.flatMap((n) => [2 * n, 2 * n]));
});

test("an action may return a token that is named like a word of TypeScript", () => {
  const { parse, diagnostics } = load({
    grammar:
      "%token class if return true null\n%%\ns: class if return true null { $$ = [$4, $5]; };",
    scanner: `%%
c  return class;
i  { return(if) }
r  return return // the keyword
t  { yylval = [1].map(() => { return true; }); return true; }
n  { yylval = "return null;"; return null; }
.|\\n ;
`,
  });
  expect(diagnostics).toEqual([]);
  expect(parse("cirtn")).toEqual([[true], "return null;"]);
});

test.each([
  ["export { a };", "export function a() {}", "a"],
  ["export default 1;", "export default 2;", "default"],
  ["const b = 1; export { b as a };", "export const a = 1;", "a"],
])("%s and %s export one name twice", (prologue, epilogue, name) => {
  const { diagnostics } = generate(
    optionsOf({ scanner: `%{\n${prologue}\n%}\n%%\n%%\n${epilogue}\n` }),
  );
  expect(diagnostics).toMatchObject([{ message: `${name} is exported twice` }]);
});

test("a list may export a name from another block, or in the place of one of ours", () => {
  const { one, yylex, createScanner } = load({
    scanner:
      "%{\nconst one = 1;\n%}\n%%\n. return 7;\n%%\nexport { one, one as yylex, createScanner };\n",
  });
  expect([one, yylex, createScanner("a").yylex()]).toEqual([1, 1, 7]);
});

test.each(["f(BEGIN INITIAL);", "yyleng && BEGIN INITIAL;"])("%s is refused", (action) => {
  const { diagnostics } = generate(optionsOf({ scanner: `%%\na { ${action} }\n` }));
  expect(diagnostics).toMatchObject([{ message: expect.stringMatching(/needs parentheses/) }]);
});

test("a namespace may go on in another block, and only its own names are in scope there", () => {
  const grammar = `%{ namespace A { export const a = 1; } %}\n%%\ns: ;\n%%
namespace A { export const b = a; }\nnamespace B { export const c = a; }`;
  const { diagnostics } = generate(optionsOf({ grammar }));
  expect(diagnostics).toMatchObject([{ message: "a is not defined", line: 6 }]);
});
