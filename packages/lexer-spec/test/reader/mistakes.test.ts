import { scannerWarnings } from "@tsbison/lexer-spec";
import { clean, only, readFile } from "./read.ts";

const { raw } = String;

/** The file, the category (or "error"), the text pointed at, the message, and any exact fix. */
const mistakes: [string, string, string, string, string?][] = [
  ['OPS "<"|">"⏎%%⏎OPS', "bare-name", "OPS", "those 3 characters", "{OPS}"],
  ["D [0-9]⏎N D+⏎%%⏎{N}", "bare-name", "D", "that letter", "N {D}+"],
  ['ID [a-z]+⏎%%⏎"{ID}"', "bare-name", '"{ID}"', "inside quotes", "\n{ID}"],
  ["Digit [0-9]⏎%%⏎{digit}", "error", "{digit}", "not defined", "{Digit}"],
  ["  D [0-9]⏎%%⏎{D}", "error", "{D}", "not defined", "D [0-9]"],
  ["PCT % /* percent */⏎%%⏎{PCT}⏎a{PCT}", "error", "/* percent */", "part of the pattern"],
  ["PCT % /* percent */⏎%%", "definition", "/* percent */", "part of the pattern"],
  ["D = [0-9]⏎%%⏎{D}", "error", "= ", "only blanks", "D [0-9]"],
  ["D=[0-9]⏎%%⏎{D}", "definition", "=", "part of the pattern", "D [0-9]"],
  ["A {B}⏎B {A}⏎%%⏎{A}⏎{B}", "error", "{A}", "A -> B -> A"],
  ["L: [a-z]⏎%%⏎{L}", "error", ": ", "only blanks", "L [a-z]"],
  ["/[0-9]+/g ;", "error", "/", "no pattern before", "\n[0-9]+ ;"],
  ["%{⏎let n;⏎}%⏎%%", "error", "}%", "closed by %}", "\n%}"],
  ["a ;⏎# the keywords", "rule-layout", "# the keywords", "no comment", " /* the keywords */"],
  ["[0-255]", "brackets", "[0-255]", "not numbers"],
  [raw`\".*\"`, "greedy", ".", 'the last "', raw`\"[^"\n]*\"`],
  ["A a⏎A b⏎%%", "error", "A", "defined twice"],
  [raw`NL \n⏎D [0-9]⏎%%⏎[^{NL}{D}]`, "brackets", "{NL}", "not expanded", raw`[^\n0-9]`],
  ['[^"*/"]', "brackets", '"', "quotes nothing"],
  ["[a|b|c]", "brackets", "|", "not a choice", "[abc]"],
  ["[+|-]", "brackets", "|", "not a choice", "[+-]"],
  ["[if|else]", "brackets", "|", "not a choice", "(if|else)"],
  ["[%{1,2}]", "brackets", "[%{1,2}]", "not a count", "[%]{1,2}"],
  ["['a'-'z']", "brackets", "['a'-'z']", "no quotes", "[a-z]"],
  ["[a,b,c]", "brackets", ",", "listed twice"],
  ["[else]", "brackets", "e", "not a word", '"else"'],
  ["[:alpha:]", "brackets", "[:alpha:]", "only inside brackets", "[[:alpha:]]"],
  ["[A-z]", "brackets", "A-z", "also holds", "[A-Za-z]"],
  ["[+-/*]", "brackets", "+-/", "is a range", raw`[+\-/*]`],
  ["[z-a]", "error", "z-a", "backwards", "[a-z]"],
  ["[[:alpah:]]", "error", "[:alpah:]", "unknown character class", "[[:alpha:]]"],
  ["a⏎{⏎ n++;⏎}", "error", "{", "on the line of its pattern", "a {"],
  ["a⏎  return X;", "rule-layout", "return X;", "on the line of its pattern"],
  ["a n++;⏎  return X;", "rule-layout", "return X;", "ends with its line"],
  ["a if (n) { f(); }⏎  else { g(); }", "rule-layout", "else", "ends with its line"],
  ["a{ n++; }", "error", "{", "touches the pattern", "a { n++; }"],
  ['"a"return X;', "rule-layout", "return", "touches the pattern", '"a" return X;'],
  ["a ;⏎/* note */", "error", "/*", "column 1", " /* note */"],
  ["else if { f(); }", "rule-layout", "if", "a blank ends the pattern", '"else if"'],
  ['"a" | "b" { f(); }', "rule-layout", '"b" { f(); }', "after | is ignored"],
  ["a |", "rule-layout", "|", "there is none"],
  ['  "a" { f(); }', "rule-layout", '"a"', "an indented line is code", '\n"a"'],
  ["a ;⏎function f() { g(); }", "rule-layout", "function", "read as a rule"],
  ["a { n++;⏎b { m++; }", "error", "{", "never ends"],
  ["%{⏎let n;⏎%%", "error", "%{", "never closed"],
  ["let n = 0;⏎%%", "error", "let n = 0;", "definition of a pattern"],
  [".*?", "regex-syntax", "*?", "longest match"],
  ["a(?=x)", "error", "(?=", "lookahead"],
  ["(?<!a)b", "error", "(?<!", "look behind"],
  [raw`if\b`, "regex-syntax", raw`\b`, "backspace"],
  [raw`(a)\1`, "regex-syntax", raw`\1`, "back-references"],
  [raw`\u00e9`, "regex-syntax", raw`\u00e9`, "the letter u", raw`\u{00e9}`],
  ["a|^b", "regex-syntax", "^", "anchor"],
  ["^$", "error", "^", "no pattern after", raw`^\n`],
  ["++ ;", "error", "+", "nothing before it", '"++"'],
  ["<= ;", "error", "<", "list of start conditions", '"<="'],
  ["|| ;", "error", "|", "no pattern before", '"||"'],
  ["//.* ;", "error", "/", "no pattern before", '"//".*'],
  ["a{3,1}", "error", "{3,1}", "smaller count", "a{1,3}"],
  ["a/b/c", "error", "/", "only once", 'a/b"/"c'],
  ["a/(?<n>b)", "error", "a/(?<n>b)", "trailing context"],
  ["'+'", "quoting", "'+'", "single quotes", '"+"'],
  ["[0-9]+.[0-9]+", "quoting", ".", "decimal point", '+"."['],
  [raw`(.|\n)*`, "greedy", raw`(.|\n)*`, "whole input"],
  [raw`"/*"[\s\S]+"*/"`, "greedy", raw`[\s\S]+`, "whole input"],
  [raw`[a-z\200-\377]⏎[0-9\200-\377]`, "byte-pattern", raw`\200-\377`, "Latin-1"],
  ["%option bytes⏎%%⏎[é]", "byte-pattern", "[é]", "several bytes"],
  ["%option bytes⏎%%⏎é+", "byte-pattern", "é", "only the last", '"é"+'],
  [raw`%option bytes⏎%%⏎\p{L}`, "error", raw`\p{L}`, "reads bytes"],
  ["caf\ufffd", "error", "\ufffd", "not UTF-8"],
  ["%option caseless⏎%%⏎[_-c]", "case-range", "_-c", "ambiguous"],
  ["“if”", "pasted-character", "“if”", "curly quotes", '"if"'],
  ["[a–z]", "pasted-character", "–", "typographic dash", "[a-z]"],
  ["if\u00a0n;", "pasted-character", "\u00a0", "no-break space"],
  ["%x COMMENT⏎%%⏎<COMENT>a", "error", "COMENT", "not declared", "<COMMENT>"],
  ["<html> f();", "error", "html", "not declared"],
  ["%x A B⏎%%⏎<A, B>a", "error", "<A, B>", "no blanks", "<A,B>"],
  ["%x A⏎%%⏎<A> a ;", "error", " ", "a blank separates", "<A>a"],
  ["%x A⏎%%⏎<A>{⏎a", "error", "{", "never closed"],
  ["%x A A⏎%%", "duplicate", "A", "already declared"],
  ["<<EOF>> ;⏎<<EOF>> ;", "duplicate", "<<EOF>>", "never runs"],
  ["%option noyywarp⏎%%", "error", "noyywarp", "unknown %option", "noyywrap"],
  ["%token A⏎%%", "error", "%token", "unexpected %token"],
  ['%{⏎#include "y.tab.h"⏎%}⏎%%', "preprocessor", '#include "y.tab.h"', "dropped", "%{\n\n"],
  ["%{⏎#define N 3⏎%}⏎%%", "error", "#define N 3", "no macros", "const N = 3;"],
  ["%{⏎#define YY_INPUT(b,r,m) r=0⏎%}⏎%%", "error", "#define YY_INPUT(b,r,m) r=0", "YY_INPUT"],
];

test.each(mistakes.map((row) => [row[0], row] as const))("%s", (file, [, kind, at, says, fix]) => {
  const diagnostic = only(file);
  expect(diagnostic).toMatchObject({ kind, at, message: expect.stringContaining(says) });
  expect(diagnostic.fix?.message).toBeTruthy();
  if (fix === undefined) return;
  expect(diagnostic.fixed).toContain(fix);
  clean(diagnostic.fixed!);
});

test("every category has a case above", () => {
  const seen = new Set(mistakes.map(([, kind]) => kind));
  expect(scannerWarnings.filter(({ name }) => !seen.has(name))).toEqual([]);
});

test.each([
  ["a { return 1; }\n", "this rule comes before the %%"],
  ["D [0-9]\n", "the file ends before the %%"],
  [" %%\na ;\n", "%% must be at the start of its line"],
])("a file with no %%%% mark: %j", (text, says) => {
  expect(readFile(text).diagnostics).toMatchObject([{ message: expect.stringContaining(says) }]);
});

test.each([
  raw`L [a-z]⏎%%⏎L?\"{L}*\"`,
  "E [eE]⏎END end⏎%%⏎E⏎END_OF",
  "[|&^]⏎[-+*/]⏎[!-~]⏎[{}(),;]⏎[eE]⏎[uUlL]",
  raw`["']⏎[^"\\\n]⏎[\p{L}\u{2013}]`,
  raw`\b⏎\1⏎(\r|\b)`,
  raw`'.'⏎'[^']*'⏎''⏎'\\n'`,
  '，⏎"“"[^”]*"”"',
  "(\\+|^|^=)⏎a(b|$)",
  "return return RETURN;⏎else { return ELSE; }⏎function return FUNCTION;⏎let { return LET; }",
  "%x A⏎%%⏎a ;⏎<A>{⏎  else { n++; }⏎  return n++;⏎}",
  raw`.*⏎[^"]*⏎.|\n`,
])("no warning for %s", (file) => {
  expect(clean(file).rules.length).toBeGreaterThan(0);
});
