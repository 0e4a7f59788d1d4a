// What bison says of a file, which it may refuse where tsbison only warns.
import { fixed, grammarOf, problemsOf, read, rulesOf } from "./read.ts";

const RULES = "\n%%\ns: 'a';";
const DROPPED = { actions: false };

describe.each([true, false])("with actions: %s", (actions) => {
  test.each([
    ["%printer {} <*>", "other at «<*>»: useless %printer for type <*>"],
    ["%destructor {} <> s 'a'", "other at «<>»: useless %destructor for type <>"],
    [
      "%token <T> B\n%printer {} <T>\n%destructor {} <T> B",
      "other at «<T>»: useless %destructor for type <T>",
    ],
    [
      "%printer {} <T>\n%destructor {} <T>",
      "other at «<T>»: type <T> is used, but is not associated to any symbol",
    ],
    ["%yacc %yacc", "other at «%yacc»: duplicate directive: %yacc"],
    [
      '%file-prefix "a" %file-prefix = "b"',
      'other at «%file-prefix = "b"»: duplicate directive: %file-prefix',
    ],
    [
      '%language "C" %language "c"',
      'bison-error at «%language "c"»: duplicate directive: %language',
    ],
    [
      "%debug %debug %define parse.trace",
      "other at «%define parse.trace»: %define variable parse.trace redefined",
    ],
    [
      "%define parse.error simple %error-verbose",
      "bison-error at «%error-verbose»: %define variable parse.error redefined",
    ],
    [
      "%union a {} %union b {}",
      "bison-error at «b»: %define variable api.value.union.name redefined",
    ],
    [
      "%union {} %define api.value.type union",
      "bison-error at «%define api.value.type union»: %union and %define api.value.type cannot be used together",
    ],
    [
      "%yacc %define api.value.type union",
      "bison-error at «%define api.value.type union»: %yacc and api.value.type union cannot be used together",
    ],
    ['%token "x"', 'bison-error at «"x"»: %token declares a name, and a string follows one'],
  ])("%j draws one warning", (declarations, warning) => {
    expect(problemsOf(declarations + RULES, { actions })).toEqual([warning]);
  });

  test.each([
    ['%output = "o"' + RULES, '%output "o"' + RULES],
    ["%fixed_output_files" + RULES, '%output "y.tab.c"' + RULES],
    ['%name_prefix = "p"' + RULES, "%define api.prefix {p}" + RULES],
    ['%define api.token.prefix "T_"' + RULES, "%define api.token.prefix {T_}" + RULES],
    ["%define api.value.type Node" + RULES, "%define api.value.type {Node}" + RULES],
    ["%%\n%token A\ns: A;", "%%\n%token A;\ns: A;"],
    ["%%\ns: 'a' = {};", "%%\ns: 'a'  {};"],
    ["%token A\n%%\ns: A[A];", "%token A\n%%\ns: A;"],
  ])("%j is accepted, and mended to %j", (text, mended) => {
    expect(grammarOf(text, { actions })).toBeDefined();
    expect(fixed(text, { actions })).toBe(mended);
    expect(problemsOf(mended, { actions })).toEqual([]);
  });

  test.each([
    ["e: e[l] 'a' { $e = $l; } | 'b';", "$e"],
    ["s: n n.m { $n.m; }; n: 'a'; n.m: 'b';", "$n"],
  ])("%j misleads", (rules, reference) => {
    expect(problemsOf(`%%\n${rules}`, { actions })).toEqual([
      `other at «${reference}»: misleading reference: ${reference}`,
    ]);
  });

  test.each([
    ["s: 'a';\n%debug;", "«%debug»: %debug may not stand among the rules"],
    ["%{ %}\ns: 'a';", "«%{ %}»: %{ %} may not stand among the rules"],
    ["s: 'a'\n%left 'a';\n| 'b';", "«%left 'a'»: %left may not stand inside a rule"],
    ["s: 'a' %left 'a' {};", "«%left 'a'»: %left may not stand inside a rule"],
  ])("%j has a declaration out of place", (rules, warning) => {
    expect(problemsOf(`%%\n${rules}`, { actions })).toEqual([`bison-error at ${warning}`]);
  });

  test("a rule with no action passes $1 on, and only $1", () => {
    expect(problemsOf("%destructor {} 'a'\n%%\ns: 'a' | 'b' 'a';", { actions })).toEqual([
      "other at «'a'»: unused value: $2",
    ]);
  });

  test("a dash in a name is reported once, where the name is first met", () => {
    const { diagnostics } = read("%%\ns: a-b;\na-b: 'a' | a-b 'a';", { actions, yacc: true });
    expect(diagnostics.map(({ span }) => span.start)).toEqual([6]);
  });

  test("-y, but not %yacc, turns on POSIX's warnings", () => {
    const text = "%%\ns: %empty;";
    expect(problemsOf(text, { actions, yacc: true })).toEqual([
      "yacc at «%empty»: POSIX Yacc does not support %empty",
    ]);
    expect(problemsOf(`%yacc ${text}`, { actions })).toEqual([]);
  });
});

describe("with the actions dropped", () => {
  test.each([
    ["s: 'a' { $<>1; };", "other at «$»: stray '$'"],
    ["s: 'a' { x @ y; \"$\"; /* @ */ `${1}`; };", "other at «@»: stray '@'"],
    ["s: 'a' { $2; };", "bison-error at «$2»: $2 is out of range: there is 1 symbol in this rule"],
    ["s: 'a' { a$b; };", "bison-error at «$b»: invalid reference: $b names no symbol of this rule"],
    ["s: 'a' { $$ = $<t>1; };", "bison-error at «$<t>1»: explicit type given in untyped grammar"],
    ["s: 'a' { $<t>$ = $1; };", "bison-error at «$1»: $1 of 'a' has no declared type"],
    ["s: 'a' %dprec 1;", "other at «%dprec 1»: %dprec affects only GLR parsers"],
  ])("%j is accepted with a warning", (rules, warning) => {
    expect(grammarOf(`%%\n${rules}`, DROPPED)).toBeDefined();
    expect(problemsOf(`%%\n${rules}`, DROPPED)).toEqual([warning]);
  });

  test.each([
    ["%code lexer {}", '%language "Java" %code lexer {}', "%code qualifier lexer is not used in C"],
    [
      '%skeleton "lalr1.cc" %define api.pure',
      '%skeleton "own.m4" %define api.pure',
      "%define variable api.pure is not used in C++",
    ],
    [
      "%glr-parser %define api.push-pull both",
      "%define api.push-pull both",
      "%define variable api.push-pull is not used by a GLR parser",
    ],
    [
      '%define api.header.include {"p.h"}',
      '%header %define api.header.include {"p.h"}',
      "%define variable api.header.include is not used",
    ],
    [
      '%language "c++" %define api.namespace {a::}',
      '%language "c++" %define api.namespace {::a::b}',
      "invalid value for %define variable api.namespace: a::",
    ],
    ['%language "c++" %union u {}', "%union u {}", "a %union has no name in C++"],
    ['%language "D" %header', "%header", "%header does not make sense in D"],
    ['%language "Go"', '%language "JAVA"', "invalid language: Go"],
    [
      "%token-table %define parse.error custom",
      "%token-table %define parse.error verbose",
      "%token-table and %define parse.error custom cannot be used together",
    ],
  ])("%j is one that bison refuses, and %j is not", (wrong, right, message) => {
    expect(problemsOf(wrong + RULES, DROPPED)).toEqual([expect.stringMatching(/^bison-error /)]);
    expect(problemsOf(wrong + RULES, DROPPED)[0]).toContain(message);
    expect(problemsOf(right + RULES, DROPPED)).toEqual([]);
  });

  test("a merging function has one type", () => {
    const text = "%glr-parser %type <a> s\n%type <b> t\n%%\ns: t {} %merge <f>;\nt: {} %merge <f>;";
    expect(problemsOf(text, DROPPED)).toEqual([
      "bison-error at «%merge <f>»: result type clash on merge function f: <b> != <a>",
    ]);
  });

  test("a predicate takes a place in its rule, as an action does", () => {
    expect(rulesOf("%glr-parser\n%%\ns: %?{ ok } 'a' | 'b' %?{ ok };", DROPPED)).toEqual(
      rulesOf("%%\ns: { ok } 'a' | 'b' { ok };", DROPPED),
    );
  });

  test("a backslash may split the marks of a comment, and a type may hold a %", () => {
    const text = "%type <Row<7%4>> s\n%%\ns: 'a' { /\\\n* } *\\\n/ /\\\n/ }\n };";
    expect(problemsOf(text, DROPPED)).toEqual([]);
  });
});
