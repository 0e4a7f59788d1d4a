// Parameters, and arguments that are wrong.
import { load } from "../support/load.ts";
import { parserOf } from "./parser-of.ts";

describe("a wrong argument is named in a TypeError", () => {
  const { parse, createParser, createScanner } = parserOf("%%\ns: NUM ;");
  test.each([
    [() => createParser().push(null), "the token must be a whole number or a string, not null"],
    [() => createParser().push(NaN), "the token must be a whole number or a string, not NaN"],
    [() => createParser().push(), "the token must be a whole number or a string, not undefined"],
    [() => createParser().push(1.5), "the token must be a whole number or a string, not 1.5"],
    [() => parse(new DataView(new ArrayBuffer(1))), /^the input must be .*, not a DataView$/],
    [() => createScanner(undefined), /^the input must be .*, not undefined$/],
    [() => parse(() => new DataView(new ArrayBuffer(1))), /^a chunk must be .*, not a DataView$/],
    [() => parse("1", { maxDepth: NaN }), "maxDepth must be a number, not NaN"],
    [() => createParser({ maxDepth: "deep" }), "maxDepth must be a number, not deep"],
  ])("%s", (call, message) => {
    expect(call).toThrow(message);
    expect(call).toThrow(TypeError);
  });
});

describe("as in C", () => {
  const ownLexer = (declarations: string, parameters: string, value: string) =>
    load({
      grammar: `%{ export const seen: unknown[] = []; %} ${declarations}\n%%\ns: ;
%%\nfunction yylex(${parameters}) { seen.push(${value}); return 0; }`,
    });

  test.each([
    ["%param { n: number }", "n: number", "n"],
    ["%param { n: number }", "count: number", "count"],
    ["%lex-param { m: number } { n: number }", "n: number", "n"],
    ["%parse-param { m: number } %lex-param { n: number }", "x: number, y = 0", "x + y"],
    ["%param { n: number }", "debug?: boolean", "debug ?? 7"],
    ["%param { m: number } { n: number }", "debug?: boolean, n?: number", "debug ?? n"],
  ])(
    "the user's yylex is given its parameters: %s, yylex(%s)",
    (declarations, parameters, value) => {
      const { yyparse, seen } = ownLexer(declarations, parameters, value);
      expect([yyparse({ params: { m: 1, n: 7 } }), seen]).toEqual([0, [7]]);
    },
  );

  test("yyparse takes the parameters in order", () => {
    const { modules, yyrestart, said } = parserOf(
      "%parse-param { first: any } %param { second?: string }\n%%\ns: NUM { say(JSON.stringify(first), second); } ;",
    );
    const calls = [
      [7],
      [7, "b"],
      [[1]],
      [{}],
      [{ start: 1, a: 1 }],
      [null],
      [{ params: { first: 8 } }],
    ];
    const run = (given) => yyrestart("1") ?? `${modules.parser.yyparse(...given)} ${said()}`;
    expect(calls.map(run)).toEqual([
      "0 7:",
      "0 7:b",
      "0 [1]:",
      "0 {}:",
      '0 {"start":1,"a":1}:',
      "0 null:",
      "0 8:",
    ]);
  });
});

describe("a parameter that was not given", () => {
  const { parse, createScanner } = load({
    grammar: `%param { table: Map<string, number> } %parse-param { log?: string[] } %token NAME
%%\ns: NAME { $$ = table.get($1); } | '1' | '2' { log!.push(""); } | '3' { throw new Error("mine"); } ;`,
    scanner: '%%\n[a-z] return NAME;\n"?" { table.clear(); }\n. return yytext;\n',
  });
  const hint = "(no value was given for table: pass { params: { table } })";

  test("is named once in the failure that follows", () => {
    for (const call of [() => parse("a"), () => parse("?"), () => createScanner("?").yylex()]) {
      expect(call).toThrow(/^Cannot read properties of undefined \(reading '\w+'\) \([^(]*$/);
      expect(call).toThrow(hint);
    }
  });

  test("stops no parse that does without it, and is not blamed for another error", () => {
    expect(parse("1")).toBe("1");
    expect(() => parse("3")).toThrow(/^mine$/);
    expect(() => parse("2", { params: { table: new Map() } })).toThrow(/\(reading 'push'\)$/);
  });
});
