// Where the checks must keep quiet, or say a thing just once. tests/mistakes holds what they say.
import { analyze } from "@tsbison/compiler";
import { draw, optionsOf } from "../../../tests/support/load.ts";

function check(texts) {
  const options = optionsOf({ warnings: ["no-unmatched-input"], ...texts });
  const { diagnostics } = analyze(options);
  const kinds = diagnostics.map((each) => each.category ?? "error").join(" ");
  return { kinds, text: draw(options, diagnostics) };
}

/** A row is a source that draws nothing, or a source, what it draws, and phrases of that. */
function table(textsOf, rows) {
  const cases = rows.map((row) => (typeof row === "string" ? [row, ""] : row));
  test.each(cases)("%j", (source, kinds, ...phrases) => {
    const found = check(textsOf(source));
    expect(found).toEqual({ kinds, text: found.text });
    for (const phrase of phrases) expect(found.text).toContain(phrase);
  });
}

describe("start conditions", () => {
  const EOF = "<C><<EOF>> return 0;";
  table(
    (rules) => ({ scanner: `%x C\n%%\n${rules}\n` }),
    [
      `a BEGIN(C);\n<C>b BEGIN(INITIAL);\n${EOF}`,
      `a BEGIN C;\n<C>b BEGIN 0;\n<<EOF>> return 0;`,
      `a yy_push_state(C);\n<C>b yy_pop_state();\n${EOF}`,
      `a yybegin(yyleng ? C : INITIAL);\n<*>b yybegin(INITIAL);\n${EOF}`,
      `a BEGIN(1);\n<C>b BEGIN(0);\n${EOF}`,
      `a go(C);\n<C>b go(INITIAL);\n${EOF}\n%%\nfunction go(to: number) { BEGIN(to); }`,
      `  BEGIN(C);\n<C>b ;`,
      `"//" BEGIN(C);\n<C>. ;\n<C>\\n BEGIN(INITIAL);`,
      `<INITIAL><<EOF>> { BEGIN(C); return 1; }\n${EOF}`,
      [`a if (YY_START === C) ECHO;\n<C>b BEGIN(INITIAL);`, "unentered-condition"],
      [`a BEGIN(C);\n<C>b BEGIN(C);\nc BEGIN(INITIAL);\n${EOF}`, "unleft-condition"],
      [`a BEGIN(c);`, "error"],
    ],
  );

  test("many conditions with no <<EOF>> rule share one warning", () => {
    const names = ["A", "B", "C", "D"];
    const rules = names.map((name) => `${name} BEGIN(${name});\n<${name}>x BEGIN(0);`);
    const { kinds, text } = check({ scanner: `%x ${names.join(" ")}\n%%\n${rules.join("\n")}\n` });
    expect(kinds).toBe("missing-eof");
    expect(text).toContain("B, C, D");
  });

  test("a parser that sees both quotes needs no <<EOF>> rule to miss the second", () => {
    const scanner = "%x S\n%%\n` { BEGIN(S); return '`'; }\n<S>` { BEGIN(0); return '`'; }\n";
    expect(check({ grammar: "%%\ns: '`' '`';", scanner }).text).toBe("");
  });
});

describe("a scanner's actions", () => {
  table(
    (rules) => ({ scanner: `%%\n${rules}\n` }),
    [
      'a console.log(yytext.replace(/(a)/, "$1"), ($1: string) => $1);',
      "(?<a>x) |\n(?<b>y) console.log(yygroups.a ?? yygroups.b);",
      "a return ID;\n%%\nconst ID = 1;",
      'a console.log("“a”");\u00A0// it’s',
      "a host(JSON, new TextDecoder(), typeof jest);\n%%\ndeclare function host(...a: unknown[]): void;",
      "a seen++;\n%%\ndeclare global { var seen: number }",
      "a console.log({ begin() {}, go() { this.begin(); } });",
      "a ;\n%%\nfunction main() {}\nmain();",
      "a { unput(yytext); input(); }",
      'a printf("x");\n%%\nfunction printf(_: string) {}',
      "a { const char = 2, n = 1; char * n; n-->0; }",
      'a console.log("line " + yytext + 1, yytext[0] === "-", [yyleng, -"1"]);',
      ["a return ID;\nb return NUM;", "undefined-token", "NUM"],
      ["a n++;\nb n++;", "undefined-name"],
      ['a fprintf(stderr, "bad");', "c-code"],
      ['a { console.log("int n;" +); /* p->q */ }', "error", "syntax error"],
      ["a b { ECHO; }", "error", "a blank ends the pattern"],
    ],
  );

  test("a whole file of C gets one message, and none without its actions", () => {
    const rule = (_, n) => `a${n} { int n${n} = atoi(yytext); p->q = 1; }\nb${n} x = (long) y;`;
    const scanner = `%%\n${Array.from({ length: 80 }, rule).join("\n")}\n`;
    const { kinds, text } = check({ scanner });
    expect(kinds).toBe("error");
    expect(text).toContain("tsbison import");
    expect(text).toContain("--no-actions");
    expect(check({ scanner, actions: false }).text).toBe("");
  });
});

describe("a grammar's actions", () => {
  table(
    (rules) => ({
      grammar: `%token N\n%%\n${rules}`,
      scanner: "%%\nn return N;\n. return yytext;\n",
    }),
    [
      "e: N | e '+' N { $$ = [$2, $1, $3]; };",
      "s: e { return $1; }; e: N;",
      "s: %empty | s N { if ($1) return $2; } | s 'q' { return 0; };",
      "s: '{' s '}' | N { $$ = 1; };",
      "s: N { $$ = yytext; };",
      "s: N { console.log(yytext); } 'x';",
      "s: N | error { console.log(yytext); };",
    ],
  );
});

describe("tokens", () => {
  const grammar = "%token <number> NUM\n%token ID SPARE ILLEGAL\n%%\ne: NUM | ID '+' ID;";
  const NUM = "[0-9]+ { yylval = 1; return NUM; }";
  const NAMES = `${NUM}\n[a-z]+ return ID;`;
  const PLUS = '"+" return "+";';
  table(
    (rules) => ({ grammar, scanner: `%%\n${rules}\n` }),
    [
      `${NAMES}\n. return yytext;`,
      `${NAMES}\n"+" return yytext[0];\n. return SPARE;`,
      `${NAMES}\n${PLUS}\n"?" return ILLEGAL;`,
      `${NAMES}\n${PLUS}\n<<EOF>> return ILLEGAL;`,
      `${NAMES}\n[^-*] return yytext;\n. return yytext;`,
      `${NUM}\n[a-z]+ { yyqueue('+'); return Token.ID; }`,
      `${NUM}\n[a-z]+ return yyleng > 1 ? ID : 43;`,
      `${NUM}\n[a-z]+ return find(yytext);\n%%\nconst find = (_: string) => ID;`,
      `${NUM}\n[a-z]+ { const token = ID; return token; }`,
      `${NUM}\n[a-z+]+ { if (yyleng > 1) return ID; return yytext; }`,
      "[0-9]+ { set(); return NUM; }\n[a-z]+ return ID;\n. return yytext;\n%%\nfunction set() { yylval = 1; }",
      [`${NUM}\n[a-z]+ return IDD;\n. return yytext;`, "error"],
      [`${NAMES}\n"+" ;\n. return yytext;`, "unreturned-token", "uses '+'"],
      [`${NAMES}\n[-+] return yytext;`, "unused-token", 'returns "-"'],
      [`${NAMES}\n${PLUS}\n\\n return '\\n';\n"!" return SPARE;`, "unused-token unused-token"],
      [`${NAMES}\n[+]+ return yytext;`, "returned-text", '"++"'],
    ],
  );

  const union =
    "%union { num: number; name: string }\n%token <num> NUM <name> ID\n%%\ne: NUM | ID;";
  table(
    (rules) => ({ grammar: union, scanner: `%%\n${rules}\n` }),
    [
      "[0-9]+ { yylval.num = 1; return NUM; }\n[a-z]+ return ID;",
      "[0-9]+ { yylval = { num: 1, name: yytext }; return NUM; }\n[a-z]+ return ID;",
      '. { if (yyleng) { yylval.name = ""; return ID; } yylval.num = 1; return NUM; }',
    ],
  );

  test.each(["%define api.value.type {number}\n%token A B", "%token <Date> A B"])(
    "%j asks a value only of the tokens whose value is read",
    (declarations) => {
      const grammar = `${declarations}\n%%\ne: A B { console.log($2); };`;
      const { text, kinds } = check({ grammar, scanner: "%%\na return A;\nb return B;\n" });
      expect(kinds).toBe("token-value");
      expect(text).toContain("B is returned without a value");
    },
  );
});

describe("what both files share", () => {
  test.each([
    ['%token LE "<="\n%%\ns: LE "+" "if";', '"<="|"+"|if return yytext;'],
    ['%token LE "<=" ID\n%%\ns: LE ID;', 'a return "<=";\nb return "ID";\n<<EOF>> return EOF;'],
    ["%define api.token.prefix {T_}\n%token A\n%%\ns: A;", "a return T_A;"],
    ["%define api.prefix {cf}\n%token <number> N\n%%\ns: N;", "a { cflval = 1; return N; }"],
    ["%define api.prefix {calc}\n%%\ns: %empty;", "a calcerror(calctext);"],
    ["%{ let n = 0; %}\n%%\ns: %empty { seen(); };", "a n++;\n%%\nfunction seen() {}"],
    [
      "%{ const set = () => (yylval = 1); %}\n%token <number> N\n%%\ns: N;",
      "a { set(); return N; }",
    ],
  ])("%j", (grammar, rules) => {
    expect(check({ grammar, scanner: `%%\n${rules}\n` }).text).toBe("");
  });
});

test("each token's sample is text that the scanner reads as it", () => {
  const { grammar, sampleTexts } = analyze(
    optionsOf({
      grammar: "%token IF\n%%\ns: IF '{' '!';",
      scanner: "%%\nif return IF;\n\"<%\" return '{';\nnot return '!';\n[{] return yytext;\n",
    }),
  );
  const named = [...sampleTexts].map(([id, text]) => [grammar.symbols[id].name, text]);
  expect(Object.fromEntries(named)).toEqual({ IF: "if", "'{'": "{", "'!'": "not" });
});

describe("characters", () => {
  table(
    (action) => ({ scanner: `%%\n[a-z] ${action}\n` }),
    ['yylval = yytext.charCodeAt(0) - "a".charCodeAt(0);', ["yylval = yytext[0] - 'a';", "c-code"]],
  );
});
