import { analyze } from "@tsbison/compiler";
import { draw, optionsOf } from "../../../tests/support/load.ts";

function check(texts) {
  const options = optionsOf({ warnings: ["no-unmatched-input"], ...texts });
  const { diagnostics } = analyze(options);
  return {
    kinds: diagnostics.map((each) => each.category ?? "error"),
    text: draw(options, diagnostics),
  };
}

function table(rows, textsOf) {
  test.each(rows)("%j", (source, kinds, ...phrases) => {
    const found = check(textsOf(source));
    expect({ ...found, kinds: found.kinds.join(" ") }).toEqual({ kinds, text: found.text });
    for (const phrase of phrases) expect(found.text).toContain(phrase);
  });
}

describe("start conditions", () => {
  const EOF = "<C><<EOF>> return 0;";
  table(
    [
      [`a BEGIN(C);\n<C>b BEGIN(INITIAL);\n${EOF}`, ""],
      [`a BEGIN C;\n<C>b BEGIN 0;\n<<EOF>> return 0;`, ""],
      [`a yy_push_state(C);\n<C>b yy_pop_state();\n${EOF}`, ""],
      [`a yybegin(yyleng ? C : INITIAL);\n<*>b yybegin(INITIAL);\n${EOF}`, ""],
      [`a BEGIN(1);\n<C>b BEGIN(0);\n${EOF}`, ""],
      [`a go(C);\n<C>b go(INITIAL);\n${EOF}\n%%\nfunction go(to: number) { BEGIN(to); }`, ""],
      [`  BEGIN(C);\n<C>b ;`, ""],
      [`<C>b BEGIN(INITIAL);`, "unentered-condition"],
      [`a if (YY_START === C) ECHO;\n<C>b BEGIN(INITIAL);`, "unentered-condition"],
      [`a BEGIN(C);\n<C>b BEGIN(C);\nc BEGIN(INITIAL);\n${EOF}`, "unleft-condition"],
      [`a BEGIN(C);\n<C>b BEGIN(INITIAL);`, "missing-eof", "<C><<EOF>>"],
      [`a BEGIN(c);`, "error", "condition c is not declared", "a BEGIN(C);"],
      [`a BEGIN STRING;`, "error", "+ %x STRING"],
    ],
    (rules) => ({ scanner: `%x C\n%%\n${rules}\n` }),
  );
});

describe("a scanner's actions", () => {
  table(
    [
      ["([a-z])= console.log($1);", "error", "yygroups"],
      ["a $$ = 1;", "error", "a yylval = 1;"],
      ['a console.log(yytext.replace(/(a)/, "$1"), ($1: string) => $1);', ""],
      ["(?<unit>px) console.log(yygroups.unit);", ""],
      ["(?<a>x) |\n(?<b>y) console.log(yygroups.a ?? yygroups.b);", ""],
      ["(?<unit>px) console.log(yygroups.units);", "error", "did you mean unit?"],
      ["a return ID;\nb return NUM;", "undefined-token", "ID is returned", "NUM"],
      ["a return ID;\n%%\nconst ID = 1;", ""],
      ["a console.log(“a”);", "error", "curly double quote", '+ a console.log("a");'],
      ['a console.log("“a”");\u00A0// it’s', ""],
    ],
    (rules) => ({ scanner: `%%\n${rules}\n` }),
  );
});

describe("tokens", () => {
  const grammar = "%token <number> NUM\n%token ID SPARE ILLEGAL\n%%\ne: NUM | ID '+' ID;";
  const NUM = "[0-9]+ { yylval = 1; return NUM; }";
  const NAMES = `${NUM}\n[a-z]+ return ID;`;
  table(
    [
      [`${NAMES}\n. return yytext;`, ""],
      [`${NAMES}\n"+" return yytext[0];\n. return SPARE;`, ""],
      [`${NAMES}\n"+" return "+";\n"?" return ILLEGAL;`, ""],
      [`${NUM}\n[a-z]+ { yyqueue('+'); return Token.ID; }`, ""],
      [`${NUM}\n[a-z]+ return yyleng > 1 ? ID : 43;`, ""],
      [`${NUM}\n[a-z]+ return find(yytext);\n%%\nconst find = (_: string) => ID;`, ""],
      [`${NUM}\n[a-z]+ { const token = ID; return token; }`, ""],
      [`${NUM}\n[a-z]+ return IDD;\n. return yytext;`, "error", "no token IDD", "did you mean ID?"],
      [`${NUM}\n[a-z]+ return STRING;`, "error", "in test.y:", "+ %token STRING"],
      [`${NUM}\n[a-z]+ return e;`, "error", "e is a nonterminal"],
      [`${NUM}\n. return yytext;`, "unreturned-token", "uses ID"],
      [`${NAMES}\n"+" ;\n. return yytext;`, "unreturned-token", "uses '+'"],
      [`${NAMES}\n[-+] return yytext;`, "unused-token", 'returns "-"'],
      [
        `${NAMES}\n"+" return '+';\n\\n return '\\n';\n"!" return SPARE;`,
        "unused-token unused-token",
      ],
      [
        "[0-9]+ return NUM;\n[a-z]+ return ID;\n. return yytext;",
        "token-value",
        "yylval = Number(yytext);",
      ],
      [
        "[0-9]+ { set(); return NUM; }\n[a-z]+ return ID;\n. return yytext;\n%%\nfunction set() { yylval = 1; }",
        "",
      ],
    ],
    (rules) => ({ grammar, scanner: `%%\n${rules}\n` }),
  );

  table(
    [
      ["[0-9]+ { yylval.num = 1; return NUM; }\n[a-z]+ return ID;", ""],
      ['. { if (yyleng) { yylval.name = ""; return ID; } yylval.num = 1; return NUM; }', ""],
      [
        "[0-9]+ { yylval.name = yytext; return NUM; }\n[a-z]+ return ID;",
        "token-value",
        "{ yylval.num = yytext;",
      ],
    ],
    (rules) => ({
      grammar: "%union { num: number; name: string }\n%token <num> NUM <name> ID\n%%\ne: NUM | ID;",
      scanner: `%%\n${rules}\n`,
    }),
  );

  test("api.value.type asks a value only of the tokens whose value is read", () => {
    const grammar = "%define api.value.type {number}\n%token A B\n%%\ne: A B { $$ = $2; };";
    const { text, kinds } = check({ grammar, scanner: "%%\na return A;\nb return B;\n" });
    expect(kinds).toEqual(["token-value"]);
    expect(text).toContain("B is returned without a value");
  });
});

describe("C left in", () => {
  table(
    [
      [
        'a printf("%d: %s\\n", yylineno, yytext);',
        "c-code",
        "a console.log(`${yylineno}: ${yytext}`);",
      ],
      ['a fprintf(stderr, "bad\\n");', "c-code", 'a console.error("bad");'],
      ["a yylval = atoi(yytext);", "c-code", "a yylval = parseInt(yytext, 10);"],
      ["a yylval = strdup(yytext);", "c-code", "a yylval = yytext;"],
      ["a yylval = NULL;", "c-code", "a yylval = null;"],
      ["a { int n; }", "error", "{ let n: number = 0; }"],
      ["a { for (int i = 0; i < 2; i++) ECHO; }", "error", "for (let i: number = 0;"],
      ["a { char *p; }", "c-code", 'let p: string = "";'],
      ["a { yylval->next = 1; }", "error", "yylval.next"],
      ["a return *yytext;", "error", "return yytext[0];"],
      ["a ;\n%%\nint main() { yylex(); }", "error", "export function main(args: string[]) {"],
      ["a ;\n%%\nvoid say(const char *s) {}", "error", "function say(s: string): void {}"],
      ["a ;\n%%\nextern int yylineno;", "error", "extern is C"],
      ["a { unput(yytext); input(); }", ""],
      ['a printf("x");\n%%\nfunction printf(_: string) {}', ""],
      ["a { const char = 2, n = 1; char * n; n-->0; }", ""],
      ['a { console.log("int n;" +); /* p->q */ }', "error", "+)"],
    ],
    (rules) => ({ scanner: `%%\n${rules}\n` }),
  );

  test("a whole file of C gets a few messages, and none without its actions", () => {
    const rules = Array.from(
      { length: 80 },
      (_, n) => `a${n} { int n${n} = atoi(yytext); p->q = 1; }\nb${n} x = &y;`,
    );
    const scanner = `%%\n${rules.join("\n")}\n`;
    const { kinds, text } = check({ scanner });
    expect(kinds).toEqual(["error", "c-code", "error"]);
    expect(text).toContain("--no-actions");
    expect(check({ scanner, actions: false }).kinds).toEqual([]);
  });
});
