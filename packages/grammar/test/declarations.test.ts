import { textOf } from "@tsbison/core";
import { ruleText } from "@tsbison/grammar";
import { grammarOf, problemsOf, rulesOf, symbolOf } from "./read.ts";

const RULE = "%% s: 'a';";

describe("tokens", () => {
  const codesOf = (text: string) => {
    const { symbols, tokenCount } = grammarOf(text);
    return symbols
      .slice(0, tokenCount)
      .map(({ name, code }) => `${name}=${code}`)
      .join(" ");
  };

  test.each([
    ["%token A B %% s: A '+' B;", "$end=0 error=256 $undefined=257 A=258 B=259 '+'=43"],
    ["%token A 0x12C B %% s: A B;", "$end=0 error=256 $undefined=301 A=300 B=302"],
    ['%token END 0 "eof" A %% s: A END;', '"eof"=0 error=256 $undefined=257 A=258'],
    ["%% s: 'é' '→';", "$end=0 error=256 $undefined=257 'é'=233 '→'=258"],
    ['%% s: "b" A; %token A B "b";', '$end=0 error=256 $undefined=257 "b"=258 A=259'],
    ["%define api.token.raw %token A 300 %% s: A;", "$end=0 error=1 $undefined=2 A=3"],
  ])("are numbered: %s", (text, expected) => {
    expect(codesOf(text)).toBe(expected);
  });

  test("an alias stands wherever its token may", () => {
    const text = `%left "+" %token PLUS _("+") %type <T> "+" %printer {} "+" %% s: PLUS "+" %prec "+";`;
    expect(rulesOf(text)).toEqual(['s: "+" "+"']);
    expect(symbolOf(text, '"+"')).toMatchObject({
      identifier: "PLUS",
      messageName: "+",
      precedence: { level: 1, associativity: "left" },
      valueType: { tag: "T" },
      printer: { depth: 0 },
    });
  });

  test("a handler is chosen by name, then tag, then <*> or <>", () => {
    const { symbols } = grammarOf(`%token <t> A B <u> C %token D
      %destructor {name} A %destructor {tag} <t> %destructor {any} <*> %destructor {none} <>
      %% s: A B C D error;`);
    expect(
      symbols.slice(0, 7).map(({ destructor }) => destructor && textOf(destructor.code)),
    ).toEqual([...[undefined, undefined, undefined, "{name}", "{tag}", "{any}", "{none}"]]);
  });
});

test("each of several start symbols has its own $accept rule", () => {
  const grammar = grammarOf("%start a b %% a: 'a'; b: 'b';");
  expect(grammar.rules.slice(0, 2).map((rule) => ruleText(grammar, rule))).toEqual([
    "$accept: YY_PARSE_a a $end",
    "$accept: YY_PARSE_b b $end",
  ]);
});

test("useless symbols and rules are reported and removed", () => {
  const text = "%token UNUSED %% s: 'a' | loop; loop: loop 'b'; lost: 'a';";
  const { useless, symbols } = grammarOf(text);
  expect(rulesOf(text)).toEqual(["s: 'a'"]);
  expect(useless.nonterminals.map(({ name }) => name)).toEqual(["loop", "lost"]);
  expect(useless.unusedTokens.map((id) => symbols[id].name)).toEqual(["UNUSED", "'b'"]);
  expect(problemsOf(text)).toEqual([
    "other at «loop»: nonterminal useless in grammar: loop",
    "other at «lost»: nonterminal useless in grammar: lost",
    "other at «loop»: rule useless in grammar",
  ]);
});

describe("settings", () => {
  test.each([
    ["%define lr.type canonical-lr", { lrType: "canonical-lr", defaultReduction: "accepting" }],
    ["%define lr.default-reduction consistent", { defaultReduction: "consistent" }],
    ["%define lr.keep-unreachable-state", { keepUnreachableStates: true }],
    ["%define parse.error custom %define parse.lac full", { parseError: "custom", lac: true }],
    ["%error-verbose", { parseError: "verbose" }],
    ["%yacc", { parseError: "simple", yacc: true }],
    ["%debug %locations %verbose", { trace: true, locations: true, verbose: true }],
    ["%{\n#define YYDEBUG 1\n%}", { trace: true }],
    ['%name-prefix="x"', { prefix: "x" }],
    ["%define api.prefix {x} %define api.token.prefix {T_}", { prefix: "x", tokenPrefix: "T_" }],
    ['%file-prefix "a" %output "b.ts"', { filePrefix: "a", output: "b.ts" }],
    ["%expect 2", { expectedShiftReduce: { count: 2 } }],
  ])("%s", (declarations, expected) => {
    expect(grammarOf(`${declarations}\n${RULE}`).settings).toMatchObject(expected);
  });

  test.each([
    ...["%defines", '%header "a.h"', "%no-lines", "%token-table", '%require "3.2"'],
    ...['%language "c++"', '%skeleton "lalr1.cc"', "%define api.pure full", "%define parse.assert"],
    ...["%define api.push-pull both", "%define api.value.type union", "%define api.namespace {a}"],
  ])("%s is accepted", (declaration) => {
    expect(problemsOf(`${declaration}\n${RULE}`)).toEqual([]);
  });

  test("-F overrides the file, and -D must agree with it", () => {
    const text = `%define lr.type lalr ${RULE}`;
    expect(grammarOf(text, { forcedDefines: { "lr.type": "ielr" } }).settings.lrType).toBe("ielr");
    expect(grammarOf(RULE, { defines: { "lr.type": "ielr" } }).settings.lrType).toBe("ielr");
    expect(problemsOf(text, { defines: { "lr.type": "ielr" } })).toEqual([
      "error at «%define lr.type lalr»: %define variable lr.type redefined",
    ]);
  });

  test("a GLR grammar keeps its %dprec, with or without its actions", () => {
    const text = "%glr-parser %% s: 'a' %dprec 1 %merge <f> | %?{ ok } 'b';";
    for (const actions of [true, false]) {
      const { settings, rules } = grammarOf(text, { actions });
      expect([settings.glr, rules[1].dynamicPrecedence]).toEqual([true, 1]);
    }
  });
});

describe("code", () => {
  test("is sorted by where it goes", () => {
    const { code } = grammarOf(`%{a%} %code {b} %code top {c} %code requires {d} %code provides {e}
      %code instance {f} %initial-action {g} ${RULE} %%h`);
    const { prologue, top, shared, instance, epilogue } = code;
    const texts = [prologue, top, shared, instance, [epilogue!]].map((spans) =>
      spans.map(textOf).join(""),
    );
    expect(texts).toEqual(["ab", "c", "de", "f", "h"]);
    expect(code.initialActions.map((action) => textOf(action.code))).toEqual(["{g}"]);
  });

  test("loses its #include lines", () => {
    const text = `%{\nlet a;\n#include <stdio.h>\nlet b;\n%} ${RULE}`;
    expect(grammarOf(text).code.prologue.map(textOf).join("")).toBe("\nlet a;\n\nlet b;\n");
    expect(problemsOf(text)).toEqual([
      "c-preprocessor at «#include <stdio.h>»: #include is C, and is dropped",
    ]);
  });

  test("parameters have a scope", () => {
    const { code } = grammarOf(
      `%param {a: A} {b?: B} %parse-param {c: C} {d: D} %lex-param {d: D} {e: E} ${RULE}`,
    );
    expect(code.parameters.map(({ name, scope }) => `${name} ${scope}`)).toEqual([
      ...["a both", "b both", "c parser", "d both", "e scanner"],
    ]);
  });

  test("is opaque when actions are dropped", () => {
    const text = `%{\n#include <a.h>\n%} %union { char *s; } %param {int *n} %token <s> A %% s: A { free($1); };`;
    expect(problemsOf(text, { actions: false })).toEqual([]);
    expect(grammarOf(text, { actions: false }).rules[1].action).toBeUndefined();
  });
});
