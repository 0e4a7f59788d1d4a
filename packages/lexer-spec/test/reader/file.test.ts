import { textOf, type Span } from "@tsbison/core";
import { clean, only, read, readFile } from "./read.ts";

const texts = (spans: readonly Span[]) => spans.map((span) => textOf(span).trim());
const actionsOf = (file: string, options = {}) =>
  clean(file, options).rules.map(({ action }) => action && textOf(action).trim());

describe("actions", () => {
  test.each([
    ["a⏎b ;", [undefined, ";"]],
    ["a /* none */", ["/* none */"]],
    ["a n++; m++;  ", ["n++; m++;"]],
    ["a {⏎ n++;⏎} m++;⏎b ;", ["{\n n++;\n} m++;", ";"]],
    ["a | /* too */⏎b n++;", ["n++;", "n++;"]],
    ["a %{ if (n) {⏎ } %}⏎b ;", ["if (n) {\n }", ";"]],
    ["a { /[{]/.test('}'); }⏎b ;", ["{ /[{]/.test('}'); }", ";"]],
    ["a f(`⏎}${n}`); // it's {⏎b ;", ["f(`\n}${n}`); // it's {", ";"]],
    ["a ;⏎  /* a comment */⏎  // another⏎  b n++;", [";", "n++;"]],
  ])("%s", (file, actions) => expect(actionsOf(file)).toEqual(actions));

  test("| shares the action of an <<EOF>> rule", () => {
    const { rules, endOfFileRules } = clean("a |⏎<<EOF>> return 0;");
    expect(textOf(rules[0].action!)).toBe("return 0;");
    expect(rules[0].action).toBe(endOfFileRules[0].action);
  });

  test("C ends where flex ends it, and is dropped", () => {
    const file =
      "%{⏎#define Q '`'⏎%}⏎%%⏎a { c = '}'; /* } */ n = m /2; }⏎b // {⏎ }⏎c REJECT;⏎%%⏎int n;";
    const { rules, code, settings } = clean(file, { actions: false });
    expect(rules.map(({ action }) => action)).toEqual([undefined, undefined, undefined]);
    expect(textOf(rules[1].droppedAction!)).toBe("// {\n }");
    expect([code.prologue, code.epilogue, settings.reject]).toEqual([[], [], true]);
  });
});

test("code goes to its place", () => {
  const { code } = clean(
    "%top{ top(); }⏎%{⏎one();⏎%}⏎/* no code */⏎  two();⏎%code instance { let n = 0; }⏎" +
      "%param { env: Env }⏎%%⏎  enter();⏎%{⏎again();⏎%}⏎a ;⏎%%⏎last();",
  );
  expect(texts(code.top)).toEqual(["top();"]);
  expect(texts(code.prologue)).toEqual(["one();", "two();"]);
  expect(texts(code.instance)).toEqual(["let n = 0;"]);
  expect(texts(code.onEntry)).toEqual(["enter();", "again();"]);
  expect(texts(code.epilogue)).toEqual(["last();"]);
  expect(code.parameters).toMatchObject([{ name: "env", scope: "both" }]);
});

test("a byte-order mark, CRLF and a missing last line break change nothing", () => {
  const { spec, diagnostics } = readFile("\ufeffD [0-9] \r\n%% \r\n{D} n++;\r\nb m++;");
  expect(diagnostics).toEqual([]);
  expect(spec!.rules.map(({ action }) => textOf(action!))).toEqual(["n++;", "m++;"]);
});

describe("start conditions", () => {
  const head = "%START S⏎%x X Y⏎%e 1019⏎%%⏎";

  test.each([
    ["a", [[0, 1]]],
    ["<Y,INITIAL>a", [[0, 3]]],
    ["<*>a", [[0, 1, 2, 3]]],
    ["<X>⏎{⏎ a⏎ <Y>{⏎  b⏎ }⏎ <S>c⏎}⏎d", [[2], [2, 3], [1, 2], [0, 1]]],
  ])("%s", (rules, conditions) => {
    expect(clean(head + rules).rules.map((rule) => rule.conditions)).toEqual(conditions);
  });

  test("a plain <<EOF>> rule takes every condition that has none of its own", () => {
    const { endOfFileRules } = clean(`${head}<X><<EOF>> ;⏎<<EOF>> ;`);
    expect(endOfFileRules.map((rule) => rule.conditions)).toEqual([[2], [0, 1, 3]]);
  });

  test("of two <<EOF>> rules the first runs, as in flex", () => {
    const { spec } = read(`${head}<*><<EOF>> one();⏎<X><<EOF>> two();`);
    expect(spec!.endOfFileRules.map(({ action }) => textOf(action!))).toEqual(["one();"]);
  });
});

describe("options", () => {
  test.each([
    ["NOYYWRAP", { yywrap: false }],
    ["nonoyywrap", { yywrap: true }],
    ["main", { main: true, yywrap: false }],
    ["nodefault debug", { echoUnmatched: false, debug: true }],
    ["default nowarn", { echoUnmatched: true, warn: false }],
    ['prefix="zz" outfile = "a b.ts"', { prefix: "zz", outfile: "a b.ts" }],
    ["reentrant bison-bridge 8bit nounput never-interactive yylineno", { prefix: "yy" }],
  ])("%s", (options, settings) => {
    expect(clean(`%option ${options}⏎%%`).settings).toMatchObject(settings);
  });

  test("the file's options win over the command line's", () => {
    const { settings } = clean("%option nodebug⏎%%", { options: ["debug", "nodefault"] });
    expect(settings).toMatchObject({ debug: false, echoUnmatched: false });
  });

  test.each(["c++", 'yyclass="L"', 'tables-file="t"'])("%s is refused by name", (option) => {
    expect(only(`%option ${option}⏎%%`).message).toBe(
      `%option ${option.split("=")[0]} is not supported`,
    );
  });

  test.each([
    ["a REJECT;", true],
    ["a ;⏎%%⏎", false],
    ['a f("REJECT"); /* REJECT */', false],
    ["%%⏎a f();⏎%%⏎function f() { yyreject(); }", true],
  ])("%s uses REJECT: %s", (file, expected) => {
    expect(clean(file.startsWith("%%") ? file : `%%⏎${file}`).settings.reject).toBe(expected);
  });
});

describe("macros", () => {
  test("their bodies are kept, and their lines cut out", () => {
    const { code } = clean(
      "%{⏎let n = 0;⏎#define YY_USER_ACTION n++; \\⏎ n++;⏎#define YY_USER_INIT init();⏎" +
        "#define yywrap() 1⏎#define yyterminate() return -1⏎#define YY_NO_INPUT⏎let m;⏎%}⏎%%",
    );
    expect(texts(code.prologue)).toEqual(["let n = 0;", "let m;"]);
    expect(texts([code.userAction!, code.userInit!, code.yywrap!, code.yyterminate!])).toEqual([
      "n++; \\\n n++;",
      "init();",
      "1",
      "return -1",
    ]);
  });

  test("options hold the same code", () => {
    const { code } = clean('%option pre-action="a();" user-init="b();" post-action="c();"⏎%%');
    expect(texts([code.userAction!, code.userInit!, code.postAction!]).join("")).toBe(
      "a();b();c();",
    );
  });

  test("a private member and a template's text are not directives", () => {
    const body = "class A {\n#line = 1;\n}\nconst s = `\n#include <x>\n`;";
    expect(texts(clean(`%{⏎${body}⏎%}⏎%%`).code.prologue)).toEqual([body]);
  });
});
