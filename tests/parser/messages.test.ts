import { parserOf } from "./parser-of.ts";

const SUMS = `%token NUM "number" %% s: e | e '=' e; e: t | e '+' t; t: NUM { say($1); } | '(' e ')';`;
const MANY = "%% s: NUM | NAME | '(' | '[' | '{';";

describe("parse.error", () => {
  test.each([
    ["simple", SUMS, "1 +", "syntax error"],
    ["detailed", SUMS, "1 +", "syntax error, unexpected end of file, expecting number or '('"],
    ["verbose", SUMS, "1 + $", "syntax error, unexpected invalid token, expecting number or '('"],
    ["detailed", SUMS, "1 1", "syntax error, unexpected number, expecting end of file"],
    ["detailed", MANY, "", "syntax error, unexpected end of file"],
    [
      "verbose",
      `%token NUM "a, b" %% s: NUM;`,
      "a",
      'syntax error, unexpected NAME, expecting "a, b"',
    ],
    [
      "detailed",
      `%token NUM "%s $&" %% s: NUM;`,
      "a",
      "syntax error, unexpected NAME, expecting %s $&",
    ],
  ])("%s: %s on %j", (kind, grammar, input, message) => {
    expect(parserOf(`%define parse.error ${kind} ${grammar}`).run(input).messages).toEqual([
      message,
    ]);
  });

  test("-y gives yacc's message", () => {
    expect(parserOf(SUMS, { yacc: true }).run("+").messages).toEqual(["syntax error"]);
  });

  test("by default the message lists exactly what would fit", () => {
    const [message] = parserOf(SUMS).run("1 1").messages;
    expect(message).toMatch(/unexpected number.*expecting end of file(,| or) '='(,| or) '\+'/);
    expect(parserOf(MANY).run("").messages[0]).toMatch(/NUM.*NAME.*'\('.*'\['.*'\{'/);
  });

  test("custom calls yyreport_syntax_error", () => {
    const { run } = parserOf(`%define parse.error custom ${SUMS}
      %% function yyreport_syntax_error({ unexpected, expected, location }: Problem) {
        say(unexpected, expected.join("/"), location.start);
      }`);
    expect(run("( +").said).toBe("'+':number/'(':2");
  });
});

describe("a Problem", () => {
  test.each([
    "",
    "%define parse.error simple",
    "%define lr.type canonical-lr",
    "%define parse.lac full",
  ])("has the exact expected tokens, under %j", (setting) => {
    const { tryParse } = parserOf(`${setting} ${SUMS}`);
    expect(tryParse("(1\n = 2").errors).toMatchObject([
      {
        unexpected: "'='",
        expected: ["'+'", "')'"],
        location: {
          first_line: 2,
          first_column: 2,
          last_line: 2,
          last_column: 3,
          start: 4,
          end: 5,
        },
      },
    ]);
    expect(tryParse("1 )").errors[0].expected).toEqual(["end of file", "'='", "'+'"]);
  });

  test("lists neither error nor a token that %nonassoc forbids", () => {
    const { tryParse } = parserOf("%nonassoc '<' %% e: NUM | e '<' e | e error ';';");
    expect(tryParse("1 < 2 < 3").errors[0].expected).toEqual(["end of file"]);
  });

  test("a character that the grammar lacks is an invalid token, whatever its code", () => {
    const { tryParse, Token } = parserOf("%% s: NUM;");
    for (const code of [Token.NUM, Token.YYerror, 0, 0x1f600]) {
      expect(tryParse(String.fromCodePoint(code)).errors).toMatchObject([
        { unexpected: "invalid token" },
      ]);
    }
  });

  test("reaches onError as it is found, and formatProblem draws it", () => {
    const { tryParse, formatProblem } = parserOf("%% s: NUM NUM;");
    const drawn: string[] = [];
    tryParse("1\n  abc", {
      filename: "in.txt",
      onError: (problem) => drawn.push(formatProblem(problem)),
    });
    expect(drawn).toEqual([expect.stringMatching(/^in\.txt:2:3: .*\n.* {2}abc\n.* {2}\^{3}/)]);
  });
});

describe("parse.lac", () => {
  const grammar = `%define parse.error detailed %%
    s: e | '(' e ')'; e: NUM { say("short"); } | NUM '!' | NUM NAME;`;

  test("without it, a wrong token still runs actions", () => {
    expect(parserOf(grammar).run("1 )")).toMatchObject({
      said: "short",
      messages: ["syntax error, unexpected ')', expecting end of file"],
    });
  });

  test("with it, none runs and the list is exact", () => {
    expect(parserOf(`%define parse.lac full ${grammar}`).run("1 )")).toMatchObject({
      said: "",
      messages: ["syntax error, unexpected ')', expecting end of file or NAME or '!'"],
    });
  });
});

describe("traces", () => {
  const grammar = "%printer { yyo.write(`n=${$$}`); } NUM\n%%\ns: NUM;";
  const expected = [
    ...["Starting parse", "Entering state 0", "Stack now 0", "Reading a token"],
    ...[
      "Next token is token NUM (n=7)",
      "Shifting token NUM (n=7)",
      "Entering state 1",
      "Stack now 0 1",
    ],
    ...["Reducing stack by rule 1 (line 3):", "   $1 = token NUM (n=7)", "-> $$ = nterm s ()"],
    ...["Entering state 2", "Stack now 0 2", "Reading a token", "Now at end of input."],
    ...[
      'Shifting token "end of file" ()',
      "Entering state 3",
      "Stack now 0 2 3",
      "Stack now 0 2 3",
    ],
    ...['Cleanup: popping token "end of file" ()', "Cleanup: popping nterm s ()"],
  ];

  test("go to the trace option, in bison's format", () => {
    const { parse, stderr } = parserOf(`%define parse.trace ${grammar}`);
    const lines: string[] = [];
    parse("7", { trace: (line) => lines.push(line) });
    parse("7");
    expect([lines, stderr()]).toEqual([expected, ""]);
  });

  test("go to standard error once yydebug is set", () => {
    const { parse, stderr } = parserOf(`%debug ${grammar} %% yydebug = 1;`);
    parse("7");
    expect(stderr()).toBe(`${expected.join("\n")}\n`);
  });
});

test("formatProblem takes each line from the source that it is given", () => {
  const { tryParse, formatProblem } = parserOf(
    "%%\ns: %empty | s NUM ';' | s error ';' { yyerrok; } ;",
  );
  const { errors } = tryParse("1;\n+;\n2;\n-;");
  const linesFrom = (source) => errors.map((each) => formatProblem(each, source).split("\n")[1]);
  expect(["a\nb\nc\nd", "e\nf\ng\nh", "a\nb"].map(linesFrom)).toEqual([
    [" 2 | b", " 4 | d"],
    [" 2 | f", " 4 | h"],
    [" 2 | b", " 4 | -;"],
  ]);
});

test("what yyparse prints by itself holds no control character", () => {
  const { modules, stderr } = parserOf('%token END 0 "the\\033[2Jend"\n%%\ns: NUM ;');
  expect(modules.parser.yyparse({ input: "", filename: "a\x1b]0;b" })).toBe(1);
  expect(stderr().split("\n")[0]).toBe(
    "a\\x1b]0;b:1:1: error: syntax error, unexpected the\\x1b[2Jend, expecting NUM",
  );
});
