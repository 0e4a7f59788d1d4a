import { load } from "../support/load.ts";
import { parserOf } from "./parser-of.ts";

const listOf = (rules: string, declarations = "") =>
  parserOf(`%define parse.error simple ${declarations} %%
    list: %empty { $$ = []; } | list item { $1.push($2); }; item: NUM ';' | ${rules};`);

describe("error rules", () => {
  test("after recovery ok is false and the value is kept", () => {
    const { run, parse, yyparse, ParseError } = listOf("error ';' { $$ = 'bad'; }");
    expect(run("1; a b; 2;")).toMatchObject({
      ok: false,
      value: [1, "bad", 2],
      messages: ["syntax error"],
    });
    expect(() => parse("a;")).toThrow(ParseError);
    expect([yyparse("1;"), yyparse("a;"), yyparse("a")]).toEqual([0, 0, 1]);
  });

  test("a second error is reported only after three tokens are shifted", () => {
    const { run } = listOf("error ';' { say(yynerrs); }");
    expect(run("a; 1 a;").said).toBe("1 1");
    expect(run("a; 1; a;").said).toBe("1 2");
  });

  test("yyerrok ends recovery at once", () => {
    const { run } = listOf("error ';' { say(!!YYRECOVERING()); yyerrok; say(!!YYRECOVERING()); }");
    expect(run("a; b;")).toMatchObject({ said: "true false true false", messages: { length: 2 } });
  });

  test("yychar is the token read ahead, and yyclearin drops it", () => {
    const { run } = listOf(
      "error { say(yychar === NAME); yyclearin; say(yychar === YYEMPTY); yyerrok; }",
    );
    expect(run("a 1;")).toMatchObject({ said: "true true", messages: { length: 1 } });
  });

  test("assigning yychar supplies the next token", () => {
    const { run } = parserOf("%% s: a ';' NUM; a: NAME { yychar = ';'.charCodeAt(0); };");
    expect(run("a 1").ok).toBe(true);
  });

  test("a scanner that returns YYerror starts recovery with no message", () => {
    const { run } = listOf("error ';' { $$ = 'bad'; }");
    expect(run("1 ! ; 2;")).toMatchObject({ ok: false, value: ["bad", 2], messages: [] });
  });

  test("a parser that makes no progress stops", () => {
    const { ok, messages } = listOf("error { yyerrok; }").run("a");
    expect(ok).toBe(false);
    expect(messages.at(-1)).toMatch(/no progress/);
  });

  test("many errors at different tokens are no loop", () => {
    expect(listOf("error ';' { yyerrok; }").run("a;".repeat(3000)).value).toHaveLength(3000);
    expect(listOf("error ';'").run(`${"a ".repeat(3000)};`).value).toHaveLength(1);
  });

  test("a cyclic grammar whose parser would reduce for ever stops", () => {
    const { run } = parserOf("%start s %% b: a; a: b | NUM; s: a;");
    expect(run("1").ok).toBe(false);
  });
});

describe("leaving an action", () => {
  const { run, yyparse, said } = listOf(`error ';' { $$ = "bad"; }
    | '-' NUM { yyerror("negative"); YYERROR; } | '/' { YYERROR; } | '?' { yyerror("odd"); }
    | '.' { YYACCEPT; } | '#' { if ($1) YYABORT; say("after"); } | '*' { YYNOMEM; }`);

  test("YYERROR recovers with no message of its own", () => {
    expect(run("-1 a; 2;")).toMatchObject({ ok: false, value: ["bad", 2], messages: ["negative"] });
    expect(run("/; 2;")).toMatchObject({ ok: false, value: ["bad", 2], messages: [] });
  });

  test("yyerror records a problem and goes on", () => {
    expect(run("? 2;")).toMatchObject({ ok: false, value: ["?", 2], messages: ["odd"] });
  });

  test.each(['yyerror(@2, "bad")', 'yyerror("bad", @2)'])("%s is located there", (call) => {
    const { errors } = parserOf(`%% s: NUM NUM NUM { ${call}; };`).tryParse("1 2 3");
    expect(errors).toMatchObject([{ message: "bad", location: { start: 2, end: 3 } }]);
  });

  test("YYACCEPT, YYABORT and YYNOMEM end the parse", () => {
    expect([yyparse(". a"), yyparse("# 1;"), yyparse("*")]).toEqual([0, 1, 2]);
    expect(said()).toBe("");
    expect([run(". a").ok, run("#").ok]).toEqual([true, false]);
  });

  test("return ends the parse", () => {
    const parser = parserOf(
      "%% s: NUM { if ($1 === 0) return 0; if ($1 === 1) return 1; return 2; } NUM | NAME { return [$1]; };",
    );
    expect(["0", "1", "2"].map(parser.yyparse)).toEqual([0, 1, 2]);
    expect(parser.parse("ab")).toEqual(["ab"]);
  });

  test("YYBACKUP turns a rule's one symbol into the next token", () => {
    const { parse } = parserOf("%% s: NUM | NAME { YYBACKUP(NUM, $1.length); };");
    expect(parse("abc")).toBe(3);
  });
});

describe("%destructor", () => {
  const { run } = listOf(
    "'(' NAME NAME ')' { say('used', $2, $3); } | '(' error ')' | '#' NAME { say('own', $2); YYABORT; }",
    "%destructor { say('drop', $$); } NAME",
  );

  test("runs for what recovery pops and discards, in that order", () => {
    expect(run("(a b c d)").said).toBe("drop:b drop:a drop:c drop:d");
  });

  test("runs for the lookahead and the stack when the parse fails", () => {
    expect(run("1; a").said).toBe("drop:a");
  });

  test("does not run for the symbols of an action", () => {
    expect(run("(a b) # c").said).toBe("used:a:b own:c");
  });

  test("does not run for the value that parse returns", () => {
    const parser = parserOf("%destructor { say('drop'); } s %% s: NUM;");
    expect(parser.run("1")).toMatchObject({ value: 1, said: "" });
  });
});

describe("the user's yyerror", () => {
  test("is called with the message, and sees the scanner", () => {
    const { yyparse, said, stderr } = parserOf(`%define parse.error simple %% s: NUM NUM;
      %% function yyerror(message: string) { say(yylineno, yytext, message, yynerrs, yychar); }`);
    expect(yyparse("1\nab")).toBe(1);
    expect([said(), stderr()]).toEqual(["2:ab:syntax error:1:259", ""]);
  });

  test("without one, yyparse draws each problem on standard error", () => {
    const { yyparse, stderr } = parserOf("%% s: NUM NUM;");
    yyparse("1 ab");
    expect(stderr()).toMatch(/1:3: .*unexpected NAME[^]*1 ab\n.*\^\^/);
  });

  test("%initial-action sets the location that the grammar's own yylex goes on from", () => {
    const { yyparse, stdout } = load({
      grammar: `%initial-action { @$.last_line = 7; } %% s: 'a' { console.log(@1.last_line); }; %%
        const words = ["a"];
        function yylex() { yylloc.last_line++; return words.shift() ?? 0; }`,
    });
    expect([yyparse(), stdout()]).toEqual([0, "8\n"]);
  });

  test("a grammar alone may bring its own yylex", () => {
    const { yyparse, stdout } = load({
      grammar: `%token NUM %% s: NUM '+' NUM { console.log($1 + $3); }; %%
        const words = ["1", "+", "2"];
        function yylex() {
          const word = words.shift();
          if (word === undefined) return 0;
          if (word === "+") return word;
          yylval = Number(word);
          return NUM;
        }`,
    });
    expect([yyparse(), stdout()]).toEqual([0, "3\n"]);
  });
});
