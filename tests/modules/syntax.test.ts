// Only the syntax of the user's code decides what it becomes: never its layout, comments or strings.
import { compile } from "@tsbison/compiler";
import { scan } from "../scanner/scan.ts";
import { load, optionsOf } from "../support/load.ts";

test.each([
  ['say("export { " + yytext + " };");', "<export { ab };>"],
  ["/* export { */ say(yytext);", "<ab>"],
  ["const o = { export: 1 }; o.export\n{ say(yytext); }", "<ab>"],
  ["const yytext = 7; return yytext;", "=7"],
  ['say("/*"); return 5; /* */', "</*>=5"],
  ["say(yytext\n.slice(1), (yytext).slice(0, 1), +yytext.length);", "<b,a,2>"],
  ["const Number = (s: string) => s + s; say(Number(yytext));", "<abab>"],
  ["if (yyleng) { var yy = 1; } say(yy, yytext);", "<1,ab>"],
])("runs %s", (action, output) => {
  expect(scan(`%%\n[a-z]+ { ${action} }\n`, "ab")).toBe(output);
});

describe("a name of both a token and a start condition", () => {
  const valueIn = (statements: string) => {
    const { createScanner } = load({
      grammar: "%token STRING\n%%\ns: STRING;",
      scanner: `%x OTHER STRING\n%{\nlet kept = 0;\n%}\n%%\na { let n = 0; ${statements}; return 1000 + n; }\n<*>b { BEGIN(kept); }\n`,
    });
    return createScanner("a").yylex() - 1000;
  };

  test.each([
    "BEGIN(\nSTRING\n); n = YY_START",
    "BEGIN STRING; n = YY_START",
    "yy_push_state(n\n? OTHER\n: STRING); n = YY_START",
    "BEGIN(2); if (STRING === YY_START) n = 2",
    "BEGIN(2); switch (yystart()) {\ncase OTHER: break;\ncase STRING: n = 2; }",
    "BEGIN(2); if ([OTHER,\nSTRING].includes(YYSTATE)) n = 2",
    "BEGIN(2); const was = YY_START; if (was === STRING) n = 2",
    "const next = STRING; BEGIN(next); n = YY_START",
    "kept = STRING; n = kept",
  ])("is the condition in %j", (statements) => expect(valueIn(statements)).toBe(2));

  test.each([
    "n = /* BEGIN */ STRING",
    "if (YY_START === INITIAL) n = STRING",
    "n = 'YY_START' && STRING",
  ])("is the token in %j", (statements) => expect(valueIn(statements)).toBe(258));
});

test.each(["dd-mm-yy", "declare const parse", "declare global { var Number }"])(
  "the comment /* %s */ changes nothing else",
  (words) => {
    const textWith = (comment: string) => {
      const grammar = `%{ ${comment} %}\n%%\ns: 'a';`;
      const { modules } = compile(optionsOf({ grammar, scanner: "%%\n. return yytext;\n" }));
      return modules.map(({ text }) => text.replace(comment, "")).join();
    };
    expect(textWith(`/* ${words} */`)).toBe(textWith("/* plain */"));
  },
);

test.each(["yylval.T_N", "yylval.N", 'yylval["N"]', "yylval /* its */\n.N"])(
  "%s is the value of N under api.token.prefix",
  (member) => {
    const { parse, diagnostics } = load({
      grammar: `%define api.token.prefix {T_}\n%define api.value.type union
        %token <number> N\n%type <number> s\n%%\ns: N { $$ = $1 + 1; };`,
      scanner: `%%\n[0-9]+ { ${member} = Number(yytext); return T_N; }\n.|\\n ;\n`,
    });
    expect([parse("41"), diagnostics]).toEqual([42, []]);
  },
);

test("a token carries its text wherever string stands in its union type", () => {
  const { parse } = load({
    grammar: "%token <Array<number> | string> W\n%type <unknown> s\n%%\ns: W { $$ = $1; };",
    scanner: "%%\n[a-z]+ return W;\n",
  });
  expect(parse("ab")).toBe("ab");
});

test("yyerror's parameters are known whatever stands between them", () => {
  const { tryParse, seen } = load({
    grammar: `%locations\n%{ export const seen: unknown[] = [];
      function yyerror(this: void, at: /* where */ Location, text: string) { seen.push(at.start, text); } %}
      %define parse.error simple\n%%\ns: 'a';`,
    scanner: "%%\n. return yytext;\n",
  });
  tryParse("aa");
  expect(seen).toEqual([1, "syntax error"]);
});

test("a var may be declared again wherever it stands in its list", () => {
  const { parse } = load({
    grammar: "%{ var a = 1, b = 2; %}\n%{ var c = 3, b = 4; %}\n%%\ns: 'a' { $$ = a + b + c; };",
    scanner: "%%\n. return yytext;\n",
  });
  expect(parse("a")).toBe(8);
});
