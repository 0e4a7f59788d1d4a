// Slices and numbers of yytext are taken from the buffer, and must equal those of the string.
import { load } from "../support/load.ts";
import { createRandom } from "../support/random.ts";

const words = `7 007 123456789 4294967296 999999999999999 9007199254740993 12345678901234567890
  1.5 -0.5 0.1 1. .5 -.5 . - -0 -0.0 1.2.3 1-2 --1 +1 0x1f 1e3 -4 x ab`.split(/\s+/);
const bounds = [-30, -2, -1, 0, 1, 2, 30];
const expressions = [
  ...["Number(yytext)", "parseInt(yytext)", "parseInt(yytext, 10)", "parseFloat(yytext)"],
  ...["parseInt(yytext, 16)", "-Number(yytext) * 2", "new Number(yytext).valueOf()"],
  ...bounds.flatMap((from) =>
    ["", ...bounds.map((to) => `, ${to}`)].map((to) => `yytext.slice(${from}${to})`),
  ),
];

test.each([
  ["as matched", "", (word) => word],
  ["once assigned", 'yytext += "1";', (word) => `${word}1`],
])("%s", (_, change, changed) => {
  const list = `[${expressions.join(", ")}]`;
  const { createScanner } = load({
    scanner: `%%\n" " ;\n[^ ]+ { ${change} yylval = ${list}; return 1; }\n`,
  });
  const plain = new Function("yytext", `return ${list}`);
  const values = [...createScanner(words.join(" "))].map(({ value }) => value);
  expect(values).toEqual(words.map((word) => plain(changed(word))));
});

test("decimals of any length round as the engine's do", () => {
  const random = createRandom(1);
  const digits = (most) => random.times(1, most, () => random.between(0, 9)).join("");
  const decimals = random.times(
    20000,
    20000,
    () => `${random.pick(["", "-"])}${digits(9)}.${digits(12)}`,
  );
  const { createScanner } = load({
    scanner: `%%\n" " ;\n[^ ]+ { yylval = [Number(yytext), parseInt(yytext)]; return 1; }\n`,
  });
  const values = [...createScanner(decimals.join(" "))].map(({ value }) => value);
  expect(values).toEqual(decimals.map((text) => [Number(text), parseInt(text)]));
});

test("a function of the user's own is still called, also where its result is the token", () => {
  const { createScanner } = load({
    scanner: `%{ const parseInt = (text: string) => text + "!"; %}
%%
[0-9] { yylval = parseInt(yytext); return Number(yytext); }
`,
  });
  expect([...createScanner("7")]).toMatchObject([{ type: 7, value: "7!" }]);
});

test("an action without braces may wrap a list of arguments", () => {
  const scanner = "%%\na  console.log(yytext,\n     [1,\n      2].length\n);\nb  ECHO;\n";
  const { createScanner, stdout, diagnostics } = load({ scanner });
  createScanner("ab").yylex();
  expect([stdout(), diagnostics]).toEqual(["a 2\nb", []]);
});

test("Number($1) in a grammar is the engine's, whatever the token's value is", () => {
  const calls = "Number($2), parseInt($2), parseFloat($2), +$2";
  const { parse } = load({
    grammar: `%token WORD\n%%\ns: %empty { $$ = []; } | s WORD { $1.push([${calls}]); } ;`,
    scanner: '%%\n" " ;\nnull { yylval = null; return WORD; }\n[^ ]+ return WORD;\n',
  });
  const plain = new Function("$2", `return [${calls}]`);
  expect(parse(`${words.join(" ")} null`)).toEqual([...words, null].map((word) => plain(word)));
});
