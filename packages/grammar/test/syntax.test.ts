import { textOf } from "@tsbison/core";
import { grammarOf, problemsOf, rulesOf, symbolOf } from "./read.ts";

describe("rules", () => {
  test.each([
    ["no semicolons", "s: a b\na: 'a'\nb: 'b'", ["s: a b", "a: 'a'", "b: 'b'"]],
    ["repeated semicolons", "s: 'a';;; s: 'b';;", ["s: 'a'", "s: 'b'"]],
    ["a bar after a semicolon", "s: 'a'; | 'b';", ["s: 'a'", "s: 'b'"]],
    ["a comment before the colon", "s: t\nt /* why */ // so\n : 'a'", ["s: t", "t: 'a'"]],
    ["a named left-hand side", "s: t\nt[out]: 'a' { $out = 1; }", ["s: t", "t: 'a'"]],
    ["declarations among them", "s: t A;\n%token A;\n%left '+';\nt: '+';", ["s: t A", "t: '+'"]],
    ["dots and dashes", "my-list: a.b; a.b: 'a';", ["my-list: a.b", "a.b: 'a'"]],
    [
      "names of JavaScript",
      "class: constructor; constructor: 'a';",
      ["class: constructor", "constructor: 'a'"],
    ],
    [
      "escapes",
      String.raw`s: '\n' '\012' '\x41' '\'' '\\';`,
      [String.raw`s: '\n' '\n' 'A' '\'' '\\'`],
    ],
    ["text on the line of %%", " s: 'a'; %% f();", ["s: 'a'"]],
  ])("with %s", (_, rules, expected) => {
    expect(rulesOf(`%%${rules}`)).toEqual(expected);
    expect(problemsOf(`%%${rules}`)).toEqual([]);
  });

  test("mid-rule actions come first, and are named @ when their value is used", () => {
    expect(rulesOf("%% s: {} 'a' { $$ = 1; } {}[x] 'b' { f($x); };")).toEqual([
      "$@1: ε",
      "@2: ε",
      "@3: ε",
      "s: $@1 'a' @2 @3 'b'",
    ]);
  });

  test.each([
    ["on an empty rule", "%prec P"],
    ["in mid-rule", "'a' %prec P 'b'"],
    ["before the action", "'a' %prec P {}"],
    ["after the action", "'a' {} %prec P"],
  ])("%%prec %s", (_, rhs) => {
    const { rules, symbols } = grammarOf(`%left P %% s: ${rhs};`);
    expect(rules.map(({ precedenceSymbol }) => symbols[precedenceSymbol ?? 0].name)).toEqual([
      "$end",
      "P",
    ]);
  });

  test("a rule takes the precedence of its last terminal, even if that has none", () => {
    const text = "%left '+' %% s: 'a' | s '+' 'b' s;";
    const { rules, symbols } = grammarOf(text);
    expect(symbols[rules[2].precedenceSymbol!].name).toBe("'b'");
    expect(grammarOf(`%no-default-prec ${text}`).rules[2].precedenceSymbol).toBeUndefined();
  });

  test("%expect belongs to the rule, or to the mid-rule action after it", () => {
    const { rules } = grammarOf("%% s: %expect 1 {} 'a' %expect 2 %expect-rr 3;");
    expect(rules.slice(1)).toMatchObject([
      { expectedShiftReduce: 1 },
      { expectedShiftReduce: 2, expectedReduceReduce: 3 },
    ]);
  });
});

describe("the end of an action", () => {
  test.each([
    `f("}", '{');`,
    "/* } */ // }\n",
    "f(`}${{ a: 1 }.a}{`);",
    "x = /[}'\"]/.test(y);",
    "x = $1 / 2; y = '/';",
  ])("in TypeScript: %s", (code) => {
    expect(textOf(grammarOf(`%% s: 'a' {${code}};`).rules[1].action!.code)).toBe(`{${code}}`);
  });

  test.each([
    "c = '`'; d = a /'}'/ b;",
    "if (x) <% y; %>",
    's = "a\\\n}";',
    "x = 1 // \\\n } \n",
    "a <<% b",
  ])("in C: %s", (code) => {
    expect(rulesOf(`%% s: 'a' {${code}} | 'b';`, { actions: false })).toEqual(["s: 'a'", "s: 'b'"]);
  });

  test("100,000 nested braces do not overflow the stack", () => {
    expect(rulesOf(`%% s: 'a' ${"{".repeat(1e5)}${"}".repeat(1e5)};`)).toEqual(["s: 'a'"]);
  });
});

describe("references", () => {
  const referencesOf = (text: string) =>
    grammarOf(text).rules.flatMap(({ action }) =>
      (action?.references ?? []).map(({ span, position }) => `${textOf(span)}=${position}`),
    );

  test("by position", () => {
    const twelve = "'a' ".repeat(12);
    expect(referencesOf(`%% s: ${twelve} { $$ = [$12, $0, $<t>-1, @0, @$, $1-1]; };`)).toEqual([
      ...["$$=result", "$12=12", "$0=0", "$<t>-1=-1", "@0=0", "@$=result", "$1=1"],
    ]);
  });

  test("by name", () => {
    const text = "%token a.b name %% s: a.b name 'x'[x] { $s = $[a.b] + $name.field + @x.start; };";
    expect(referencesOf(text)).toEqual(["$s=result", "$[a.b]=1", "$name=2", "@x=3"]);
  });

  test("only in code", () => {
    const code = "f('$1', /$1/, `$1 ${$2}`, a.$1, a$1, $other, ...$3); // $1\n";
    expect(referencesOf(`%% s: 'a' 'b' 'c' { ${code} };`)).toEqual(["$2=2", "$3=3"]);
  });

  test("a location turns locations on", () => {
    expect(grammarOf("%% s: 'a' { f(@1); };").settings.locations).toBe(true);
    expect(grammarOf("%% s: 'a' { f($1); };").settings.locations).toBe(false);
  });
});

describe("tags", () => {
  test.each([
    "Map<string, Node[]>",
    "(x: number) => void",
    '">" | "%"',
    "{ a: number; b: A<B<C>> }",
  ])("<%s>", (tag) => {
    expect(symbolOf(`%token <${tag}> A %% s: A;`, "A").valueType?.tag).toBe(tag);
  });

  test("change in mid-list", () => {
    const { symbols } = grammarOf("%token A <x> B C <y> D %% s: A B C D;");
    expect(symbols.slice(3, 7).map(({ valueType }) => valueType?.tag)).toEqual([
      undefined,
      "x",
      "x",
      "y",
    ]);
  });

  test("name the members of a %union", () => {
    const union =
      "%union { num: number; map: Map<string, number>,\n pair: [A, B]\n f: () => void }";
    const text = `${union} %token <map> A %% s: A;`;
    expect(grammarOf(text).code.union?.map(({ name, type }) => `${name}=${textOf(type)}`)).toEqual([
      ...["num=number", "map=Map<string, number>", "pair=[A, B]", "f=() => void"],
    ]);
    expect(symbolOf(text, "A").valueType?.unionMember).toBe("map");
  });

  test("api.value.type serves every symbol without one", () => {
    const text = "%define api.value.type {bigint} %token <string> A %% s: A 'b';";
    expect(["A", "s"].map((name) => symbolOf(text, name).valueType?.tag)).toEqual([
      "string",
      "bigint",
    ]);
  });
});
