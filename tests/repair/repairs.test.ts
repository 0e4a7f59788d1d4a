import { GRAMMAR, repairerOf, SCANNER } from "./language.ts";

const { repair, formatProblem, tryParse } = repairerOf();

describe("the repair that is made", () => {
  test.each([
    ["print 1 // one\nprint 2;", "print 1; // one\nprint 2;", "missing ';'"],
    ["print (1 + 2;", "print (1 + 2);", "missing ')'"],
    ["x = ;", "x = 0;", "missing number"],
    ["x =\nwhile (1) {}", "x = 0;\nwhile (1) {}", "missing number and ';'"],
    ["print 5 6;", "print 5 + 6;", "missing '+'"],
    ["while x) {}", "while (x) {}", "missing '('"],
    ["= 1;", "x= 1;", "missing name"],
    [
      "{ while (x) { print (1 +",
      "{ while (x) { print (1 + 0);}}",
      "missing number, ')', ';', '}' and '}'",
    ],
    [
      "print 1 + + 2;",
      "print 1 +  2;",
      "syntax error, unexpected '+', expecting number, name or '('",
    ],
    ["x == 3;", "x = 3;", "syntax error, unexpected ==, expecting '='"],
    ["print 1 @#~ + 2;", "print 1  + 2;", "unexpected character '@'"],
    ["print 1 𝒳 2;", "print 1 + 2;", "unexpected character '𝒳'"],
  ])("%j", (input, text, message) => {
    expect(repair(input)).toMatchObject({ ok: false, text, messages: [message] });
    expect(repair(text).ok).toBe(true);
  });

  test("keeps apart tokens that would run together", () => {
    expect(repair("print;").text).toBe("print 0;");
    expect(repair("print)x;").text).toBe("print x;");
    const { repair: other } = repairerOf({
      grammar: `%define parse.recovery repair %token NUM ID PRINT WHILE EQ %% s: '=' '=' '=' | EQ EQ EQ EQ EQ;`,
    });
    expect(other("= =").text).toBe("= = =");
    expect(other("=(= =").text).toBe("= = =");
  });

  test("takes a word for the keyword that it nearly spells", () => {
    const grammar = `%define parse.recovery repair %token NUM ID PRINT WHILE EQ
      %% s: %empty | s PRINT NUM ';' | s WHILE NUM ';' | s '*' NUM ';' ;`;
    const other = repairerOf({ grammar });
    expect(other.repair("whiel 1; prnt 2; pri 3; other 4;").text).toBe(
      "while 1; print 2; print 3; * 4;",
    );
    expect(repair("print 1 = 2;").text).toBe("print 1 == 2;");
  });

  test("is the one after which the parse goes furthest", () => {
    expect(repair("while (x) print 1; x = 2 y = 3;").text).toBe("while (x) print 1; x = 2; y = 3;");
    expect(repair("print 1 (2 + 3 + 4);").text).toBe("print 1 + (2 + 3 + 4);");
  });

  test("has one edit more where that spares a second error", () => {
    // Deleting the brace lets the parse go on, but only as far as the semicolon.
    expect(repair("x = (1 { * 2 + 3; print x;")).toMatchObject({
      text: "x = (1 ) * 2 + 3; print x;",
      errors: [{ unexpected: "'{'" }],
    });
  });

  test("comes first among the others, each of which mends the text", () => {
    const [{ repairs }] = tryParse("print 1 2;").errors;
    expect(repairs.map(({ description }) => description)).toEqual([
      "insert '+'",
      "insert '=='",
      "insert '-'",
      "insert '*'",
      "delete '2'",
    ]);
    expect(repairs[4].edits).toEqual([{ start: 8, end: 9, text: "" }]);
  });

  test("keeps all of a list that has no separators", () => {
    const numbers = Array.from({ length: 40 }, (_, at) => at);
    const { text, value } = repair(`print ${numbers.join(" ")};`);
    expect(value[0].match(/\d+/g).map(Number)).toEqual(numbers);
    expect(repair(text).ok).toBe(true);
  });

  test("skips what no short repair can mend, and leaves the comments in it", () => {
    const junk = "= , ".repeat(10);
    const { text, value, errors } = repair(`{ print 1 ${junk}// why\n${junk} } print 2;`);
    expect(value).toEqual(["{print 1}", "print 2"]);
    expect(errors).toHaveLength(1);
    expect(text).toBe("{ print 1 ; // why\n  } print 2;");
  });

  test("closes any depth, and every prefix has a value", () => {
    const { errors, value, text } = repair("{".repeat(20_000));
    expect(errors.map(({ message }) => message)).toEqual([
      "missing '}', '}', '}', '}' and 19996 more",
    ]);
    expect(text).toBe("{".repeat(20_000) + "}".repeat(20_000));
    expect(value).toHaveLength(1);
    const program = "x = (1 + y) * 2; while (x == 3) { print x; { y = x - 1; } }";
    for (let end = 0; end <= program.length; end++) {
      const prefix = repair(program.slice(0, end));
      expect(prefix.value).toBeInstanceOf(Array);
      expect(repair(prefix.text).ok).toBe(true);
    }
  });

  test("finds a way to the end round what precedence forbids", () => {
    const grammar = `%define parse.recovery repair %token NUM ID PRINT WHILE EQ %nonassoc '+'
      %% s: e '+' | e '*' '*' '*' ; e: NUM | '(' e '+' NUM %prec '+' | '(' e '+' NUM '+' ';' ';' ';' ';' ;`;
    expect(repairerOf({ grammar }).repair("(1+2").text).toBe("(1+2 ***");
  });
});

describe("a problem", () => {
  test("is drawn with its fix, at the place of what is missing", () => {
    const { errors } = tryParse("print 1\nprint 2; print 3 );", { filename: "in" });
    expect(errors.map((problem) => formatProblem(problem)).join("\n")).toBe(
      [
        "in:1:8: error: missing ';'",
        " 1 | print 1",
        "   |        ^",
        "  fix: insert ';'",
        " 1 + print 1;",
        "in:2:18: error: syntax error, unexpected ')', expecting ==, '+', '-', '*' or ';'",
        " 2 | print 2; print 3 );",
        "   |                  ^",
        "  fix: delete ')'",
        " 2 + print 2; print 3 ;",
      ].join("\n"),
    );
    expect(errors[0]).toMatchObject({
      unexpected: "print",
      expected: ["==", "'+'", "'-'", "'*'", "';'"],
    });
  });

  test.each([
    ["simple", "syntax error"],
    ["detailed", "syntax error, unexpected number, expecting '='"],
  ])("keeps the words of parse.error %s", (style, message) => {
    const { errors, text } = repairerOf({ define: { "parse.error": style } }).repair("x 1;");
    expect(errors).toMatchObject([{ message }]);
    expect(text).toBe("x = 1;");
  });

  test("has its repairs by the time that the user's code is told of it", () => {
    const own = "%%\nfunction yyreport_syntax_error(p) { say(p.repairs[0].description, yynerrs); }";
    const custom = repairerOf({ grammar: `%define parse.error custom\n${GRAMMAR}${own}` });
    expect(custom.repair("x 1;").said).toBe("insert '=':1");
    const told = [];
    tryParse("x 1; @", { onError: ({ repairs }) => told.push(repairs[0].description) });
    expect(told.join()).toMatch(/^insert '='.*delete '@'$/);
  });

  test("is translated", () => {
    const grammar = `${GRAMMAR}%%\nconst YY_ = (text) => text.replace("missing", "il manque");`;
    expect(repairerOf({ grammar }).repair("print 1").messages).toEqual(["il manque ';'"]);
  });
});

describe("the text of a token comes from the scanner", () => {
  const grammar = `%define parse.recovery repair %token NUM ID PRINT WHILE EQ STRING
    %% s: %empty | s PRINT STRING ';' ;`;

  test("where it takes several matches", () => {
    const rules = String.raw`\" BEGIN(Q);
<Q>[^"]+ ;
<Q>\" { BEGIN(INITIAL); return STRING; }`;
    const quoting = repairerOf({ grammar, scanner: `%x Q\n${SCANNER}${rules}` });
    expect(quoting.repair("print;").text).toBe('print"";');
    expect(quoting.repair('print "a" "b c";').text).toBe('print "a" ;');
  });

  test("where keywords are looked up", () => {
    const scanner = `%{ const words = { print: PRINT }; %}\n%%
[a-z]+ return words[yytext] ?? ID;
'[^']*' return STRING;
" " ;
. return yytext;`;
    expect(repairerOf({ grammar, scanner }).repair("'a';").text).toBe("print'a';");
  });

  test("and one that the scanner never returns is not inserted", () => {
    const choice = `%define parse.recovery repair %token NUM ID PRINT WHILE EQ GHOST %% s: PRINT GHOST | PRINT NUM NUM ;`;
    expect(repairerOf({ grammar: choice }).repair("print").text).toBe("print 0 0");
  });
});
