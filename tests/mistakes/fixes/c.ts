// Each output is what the C means.
import type { FixCase } from "../../support/fixes.ts";
import { lex, yacc } from "../../support/mistakes.ts";

const { raw } = String;
/** A scanner with this prologue, and this action for each word. */
export const scanning = (action: string, prologue = "") =>
  lex(`[a-z0-9.]+ { ${action} }\n" " ;`, `%{\n${prologue}\n%}`);
const showing = (value: string, prologue = "") => scanning(`console.log(${value});`, prologue);
const printing = (...given: string[]) => scanning(`printf(${given.join(", ")});`);
const rules = (text: string, more = "") => yacc(text, `%token N\n${more}`);

// prettier-ignore
export const C_FIXES: FixCase[] = [
  ["dropped-include", showing("yytext", "#include <stdio.h>"), "a", "a\n"],
  ["dropped-c-line", rules("e: N;", "%{\n#include <stdio.h>\n%}"), "1", "1"],
  ["scanner-macro", showing("MOST", "#define MOST (1 << 4) /* bytes */"), "a", "16\n"],
  ["scanner-macro", showing("HOME", '#define HOME "a // b"'), "a", "a // b\n"],
  ["grammar-preprocessor", rules("e: N { $$ = HOME + $1; };", '%{\n#define HOME "a//" // b\n%}'), "1", '"a//1"'],
  ["c-type", rules("e: N { $$ = $1 / 2; };", "%type <double> e N"), "1", "0.5"],
  ["malformed-union-member", { ...yacc("e: W { console.log($1); };", "%union { char *name; }\n%token <name> W"), ...lex("a { yylval.name = yytext; return W; }") }, "a", 'a\n"a"'],
  ["malformed-parameter", rules("e: N { $$ = $1 + base; };\n%%\nexport function main() { console.log(parse('1', { params: { base: 2 } })); }", "%parse-param { int base }"), "", "3\n"],

  ["c-syntax", showing("++a, ++b, ++c", "int a, b = 5, c;"), "a", "1 6 1\n"],
  ["c-syntax", showing("++a + ++b", "int a;\nstatic long b;"), "a", "2\n"],
  ["c-syntax", showing("++count[yytext.charCodeAt(0) - 97], count.length", "int count[26];"), "b b", "1 26\n2 26\n"],
  ["c-syntax", showing("(text += yytext), names", "char text[100], *names[2];"), "a", "a [ '', '' ]\n"],
  ["c-syntax", showing("head === null", "interface Node { next: Node }\nNode *head;\nint n;"), "a", "true\n"],
  ["c-syntax", scanning("for (int i = 0, n = 2; i < n; i++) ECHO;"), "a", "aa"],
  ["c-syntax", scanning("int c; while ((c = input()) !== EOF) output(c);"), "a!?", "!?"],
  ["c-syntax", scanning("string s; s += yytext; output(s);"), "a", "a"],
  ["c-syntax", showing("f(1)", "int f(int);\nvoid g(const char *s, int n);\nconst f = (n: number) => n;"), "a", "1\n"],
  ["c-syntax", showing("yylineno", "extern int yylineno;\nextern FILE *yyin;"), "a", "1\n"],
  ["c-syntax", showing("half(3, [1, 2])", "double half(double x, int a[]) { return x / 2 + a[1]; }"), "a", "3.5\n"],
  ["c-syntax", lex("%%\nint main(void) { console.log(1); }"), "", "1\n"],
  ["c-syntax", lex("%%\nint main(int argc, char *argv[]) { console.log(argc, argv[1]); }"), "a b", "3 a\n"],
  ["c-syntax", showing("p->a->b", "const p = { a: { b: 1 } };"), "a", "1\n"],
  ["c-syntax", showing("Kind::B", "enum Kind { A, B }"), "a", "1\n"],
  ["c-syntax", showing("10L + 0.5f"), "a", "10.5\n"],
  ["c-syntax", showing("*yytext"), "ab", "a\n"],

  ["c-library", showing("NULL, [NULL]"), "a", "null [ null ]\n"],
  ["c-library", printing(raw`"%d: %s\n"`, "yylineno", "yytext"), "a", "1: a\n"],
  ["c-library", printing(raw`"%4d|%-3s|%%"`, "yyleng", "yytext"), "a", "   1|a  |%"],
  ["c-library", scanning(raw`fprintf(stderr, "bad\n");`), "a", "bad\n"],
  ["c-library", showing("atoi(yytext) + 1"), "12", "13\n"],
  ["c-library", showing("strlen(yytext)"), "ab", "2\n"],
  ["c-strings", showing("yytext + 1"), "ab", "b\n"],
];
