// Bison's names for the symbols, and translation. The expected values are those of bison 3.8.2.
import { generate } from "@tsbison/compiler";
import { draw, load, optionsOf } from "../support/load.ts";
import { lex, testMistakes, yacc } from "../support/mistakes.ts";
import { parserOf } from "./parser-of.ts";

function valueOf(expression: string, declarations = "") {
  const { value, diagnostics } = load({
    warnings: ["none", "undefined-name"],
    grammar: String.raw`${declarations} %define api.token.prefix {TOK_}
%token NUM _("number") PLUS "+" a.b BIG 1000
%%
s: NUM {} e-f '+' "lit" a.b PLUS '\n' { $$ = 1; } x.y { $$ = $9; } ; e-f: ; x.y: ; useless: ;
%%
export const value = ${expression};`,
  });
  expect(diagnostics).toEqual([]);
  return value;
}

test("the constants are bison's", () => {
  const kinds =
    `YYEMPTY YYEOF YYerror YYUNDEF NUM PLUS 5_a_b BIG 7_ 8_lit_ 9_n_ YYACCEPT s 12_1 13_2
    14_e_f 15_x_y`.split(/\s+/);
  const numbers = [-2, ...Array(16).keys()];
  expect(valueOf(`[${kinds.map((kind) => `YYSYMBOL_${kind}`)}]`)).toEqual(numbers);
  expect(valueOf("[S_NUM, S_YYEMPTY]", "%define api.symbol.prefix {S_}")).toEqual([3, -2]);
  const sizes = "[YYNTOKENS, YYNNTS, YYNRULES, YYNSTATES, YYMAXUTOK, YYDEBUG]";
  expect(valueOf(sizes)).toEqual([10, 6, 6, 13, 1005, 0]);
  expect(valueOf("[TOK_BIG, 43, 0, 5000].map(YYTRANSLATE)")).toEqual([6, 7, 0, 2]);
});

test.each([
  ["detailed", ["end of file", "number", "'+'", "$@1"]],
  ["verbose", ['"end of file"', '"number"', "'+'", "$@1"]],
])("the names under parse.error %s", (style, names) => {
  const setting = `%define parse.error ${style}`;
  expect(valueOf("[0, 3, 7, 12].map(yysymbol_name)", setting)).toEqual(names);
  expect(valueOf("yytname[3]", setting)).toBe('"number"');
});

test("a context gives its symbols by number, even two of one name", () => {
  const { run } = parserOf(`%define parse.error custom %token TWIN "NUM"
%%
s: NAME NUM | NAME TWIN ;
%%
function yyreport_syntax_error(context: yypcontext_t) {
  const [all, few] = [[], []];
  say(yypcontext_token(context) === YYSYMBOL_NAME, yypcontext_location(context).first_column);
  say(yypcontext_expected_tokens(context, all, YYNTOKENS), all, context.expected);
  say(yypcontext_expected_tokens(context, few, 1), few, yypcontext_expected_tokens(context, null, 0));
}`);
  expect(run("a b").said).toBe("true:3 2:3,5:NUM,NUM 0:3:2");
});

describe("translation", () => {
  const messageOf = (declarations: string, code: string, input = "") =>
    parserOf(
      `${declarations} %token NUM _("number") NAME "name"\n%%\ns: NUM | NAME ;\n%%\n${code}`,
    ).run(input).messages[0];
  const shout = "const _ = (text: string) => text.toUpperCase();";
  const french = `const YY_ = (text: string) => ({
    "syntax error": "erreur",
    "syntax error, unexpected %s, expecting %s or %s": "%s au lieu de %s ou %s",
  })[text];`;
  const english = "syntax error, unexpected end of file, expecting number or name";

  test.each([
    ["", shout, "syntax error, unexpected END OF FILE, expecting NUMBER or name"],
    ["%define parse.error detailed", shout + french, "END OF FILE au lieu de NUMBER ou name"],
    ["%define parse.error simple", french, "erreur"],
    ["%define parse.error verbose", shout, english],
    ["", "const _ = { map() {} };", english],
    ["", "const _ = (value) => ({ value });", english],
  ])("%s %s", (declarations, code, message) => {
    expect(messageOf(declarations, code)).toBe(message);
  });

  test("yysymbol_name is translated too", () => {
    expect(
      valueOf("[3, 4].map(yysymbol_name)", `%define parse.error custom %{ ${shout} %}`),
    ).toEqual(["NUMBER", "+"]);
  });
});

test("YY_FATAL_ERROR stops the scanner and the parse, at the match", () => {
  const scanner = `%%\na return 'a';\nb if (yyleng) YY_FATAL_ERROR("no b"); else return 'b';\nc die();
%%\nconst die = () => YY_FATAL_ERROR("no c");`;
  expect(() => load({ scanner }).createScanner("b").yylex()).toThrow("1:1: no b");
  const { tryParse } = load({ scanner, grammar: "%%\ns: 'a' 'b' | error ;" });
  expect(tryParse("ac")).toMatchObject({
    ok: false,
    errors: [{ message: "no c", location: { first_column: 2 } }],
  });
});

test("the files' own names come first", () => {
  const { parse } = load({
    grammar: `%token YYNTOKENS yy_fatal_error
%{ import { yysymbol_name } from "own"; const YY_FATAL_ERROR = (text) => text + "!"; %}
%{ declare const YYNRULES: number; %}
%%\ns: YYNTOKENS { $$ = [$1, YYNTOKENS, yy_fatal_error, YYSYMBOL_s, yysymbol_name, typeof YYNRULES]; } ;`,
    scanner: `%{\nconst YYSYMBOL_s = "mine";\n%}\n%%\na { yylval = YY_FATAL_ERROR("a"); return YYNTOKENS; }`,
    imports: { own: { yysymbol_name: 7 } },
  });
  expect(parse("a")).toEqual(["a!", 258, 259, "mine", 7, "undefined"]);
});

test("a scanner sees them, and they can be exported", () => {
  const { parse, yysymbol_name } = load({
    grammar: "%token A\n%%\ns: A ;\n%%\nexport { yysymbol_name };",
    scanner:
      "%{\nconst count = YYNTOKENS;\n%}\n%%\na { yylval = yytname[YYSYMBOL_A] + count; return A; }",
  });
  expect([parse("a"), yysymbol_name(5)]).toEqual(["A4", "s"]);
});

test("a file that names none of them has none", () => {
  const options = optionsOf({ grammar: '%token A _("a")\n%%\ns: A ;', sourceMaps: false });
  const { files, diagnostics } = generate(options);
  expect(draw(options, diagnostics)).toBe("");
  expect(files.map(({ text }) => text).join("")).not.toMatch(
    /yytranslat|yycontexts|yytname|YYNTOKENS/,
  );
});

// prettier-ignore
describe("a name that has no meaning here", () => testMistakes([
  ["a misspelt symbol", yacc("exp: { $$ = ⚑YYSYMBOL_expp; };"), "undefined-name", "YYSYMBOL_exp?"],
  ["an assigned constant", yacc("e: { ⚑YYNTOKENS = 1; };"), "error", "cannot be assigned"],
  ["a symbol with no grammar", lex("a { yylval = ⚑YYSYMBOL_exp; }"), "undefined-name", "the .y file"],
  ["YYRHSLOC", yacc("e: { @$ = ⚑YYRHSLOC(0, 1); };"), "undefined-name", "write @1"],
  ["YYMAXDEPTH", yacc("e: { $$ = ⚑YYMAXDEPTH; };"), "undefined-name", "maxDepth"],
  ["yyalloc", lex("a { yylval = ⚑yyalloc(4); }"), "undefined-name", "an array"],
  ["FLEX_SCANNER", lex("a { if (⚑FLEX_SCANNER) ECHO; }"), "undefined-name", "delete the test"],
  ["#define YY_FATAL_ERROR", lex("a ;", "%{\n⚑#define YY_FATAL_ERROR(m) die(m)\n%}"), "error", "ParseError"],
]));
