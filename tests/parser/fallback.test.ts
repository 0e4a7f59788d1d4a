import { load } from "../support/load.ts";
import { testMistakes, yacc } from "../support/mistakes.ts";
import { tsbison, folderWith } from "../support/cli.ts";

const TOKENS = `%token ID "name" FROM "from" AS "as" %fallback ID "from" "as"`;
const IMPORT = `${TOKENS} %%
s: ID alias "from" ID ';' { $$ = [$1, $2, $4]; } ;
alias: %empty | "as" ID { $$ = $2; } ;`;
const SCANNER = String.raw`%option caseless
%%
from    return FROM;
as      return AS;
[a-z]+  return ID;
[ \n]   ;
.       return yytext;
`;
const parserOf = (grammar: string, scanner = SCANNER) => load({ grammar, scanner });

describe("%fallback", () => {
  const parser = parserOf(IMPORT);

  test("a keyword is a name, with its own text, wherever it is not wanted itself", () => {
    expect(parser.parse("FROM as As from from;")).toEqual(["FROM", "As", "from"]);
    expect(parser.diagnostics).toEqual([]);
  });

  test("where both would do it is the keyword", () => {
    const { parse } = parserOf(`${TOKENS} %% s: ID { $$ = "name"; } | "as" { $$ = "keyword"; } ;`);
    expect([parse("as"), parse("from")]).toEqual(["keyword", "name"]);
  });

  test("merged lookaheads do not make it the keyword", () => {
    const { parse } = parserOf(`${TOKENS} %%
      s: '(' e "as" { $$ = "keyword"; } | '[' e { $$ = "none"; } ;
      e: '!' | '!' ID ;`);
    expect([parse("( ! as"), parse("[ ! as"), parse("( ! from as")]).toEqual([
      "keyword",
      "none",
      "keyword",
    ]);
  });

  test("a message lists no keyword that would only be a name, and blames the keyword itself", () => {
    expect(parser.tryParse("a as ;").errors).toMatchObject([
      { message: "syntax error, unexpected ';', expecting name", expected: ["name"] },
    ]);
    expect(parser.tryParse("a from b as").errors).toMatchObject([
      { message: "syntax error, unexpected as, expecting ';'", unexpected: "as" },
    ]);
  });

  test("the text takes the place of a value that the scanner gave the keyword", () => {
    const scanner = SCANNER.replace("return AS;", "{ yylval.n = 7; return AS; }");
    const { parse } = parserOf(
      `%union { n: number; s: string } %token <s> ID %token <n> AS %token FROM %type <s> s
       %fallback ID AS FROM %% s: AS ID ID { $$ = $1 + $2 + $3; } ;`,
      scanner,
    );
    expect(parse("as as from")).toBe("7asfrom");
  });

  test("a name that is no text takes the value of a keyword of its type", () => {
    const { parse } = parserOf(
      `%token <number> ID AS %type <number> s %fallback ID AS %% s: ID ;`,
      "%%\nas { yylval = 1; return AS; }\n. { yylval = 2; return ID; }\n",
    );
    expect(parse("as")).toBe(1);
  });

  test("after YYERROR the keyword is judged anew", () => {
    const { tryParse } = parserOf(`${TOKENS} %%
      s: bad ID | '!' '!' | error "as" { $$ = "keyword"; } | error ID { $$ = "name"; } | '!' ')' ;
      bad: '!' { YYERROR; } ;`);
    const lac = parserOf(`%define parse.lac full ${TOKENS} %%
      s: bad ID | '!' '!' | error "as" { $$ = "keyword"; } | error ID { $$ = "name"; } ;
      bad: '!' { YYERROR; } ;`);
    expect([tryParse("! as").value, lac.tryParse("! as").value]).toEqual(["keyword", "keyword"]);
  });

  test("a pushed keyword has the text that comes with it, or else its alias", () => {
    const push = parser.createParser();
    push.push(parser.Token.FROM, "From");
    for (const token of ["from", "as", ";", 0]) push.push(token);
    expect(push.value).toEqual(["From", undefined, "as"]);
  });

  test("a value left over in another scanner is not taken for the text", () => {
    const tokens = [parser.Token.ID, "from", "as", ";", 0];
    const source = { yylval: "x", yylex: () => tokens.shift() };
    expect(parser.parse(source)).toEqual(["x", undefined, "as"]);
  });

  test("streams and yyparse read it alike", async () => {
    const chunks = (async function* () {
      yield* "as as from from as;";
    })();
    expect(await parser.parseAsync(chunks)).toEqual(["as", "from", "as"]);
    parser.yyrestart("as from as;");
    expect(parser.yyparse()).toBe(0);
  });

  test("run shows it in the tree and in the trace", () => {
    const cwd = folderWith({ "a.y": IMPORT, "a.l": SCANNER, in: "as from b;" });
    const { stdout, stderr } = tsbison(["run", "--tree", "--trace", "a.y", "a.l", "in"], { cwd });
    expect(stdout).toMatch(/^s\n├─ ID "as"\n├─ alias\n├─ FROM "from"\n/);
    expect(stderr).toContain('Token "as" falls back to "name"\nShifting token "name"');
  });

  testMistakes([
    [
      "a misspelt keyword",
      yacc("s: ID FROM;", '%token ID FROM "from"\n%fallback ID ⚑"form"'),
      "error",
      '"from"?',
    ],
    [
      "an undeclared one",
      yacc("s: ID;", "%token ID\n%fallback ID ⚑WHERE"),
      "error",
      "%token WHERE",
    ],
    [
      "a chain",
      yacc("s: A;", "%token A B C\n%fallback A ⚑B\n%fallback B C"),
      "error",
      "cannot fall back",
    ],
    ["two names", yacc("s: A;", "%token A B C\n%fallback A C\n%fallback B ⚑C"), "error", "already"],
    [
      "a name that is no text",
      yacc("s: A;", "%token <number> A\n%token B\n%fallback A ⚑B"),
      "error",
      "no <number>",
    ],
  ]);

  test.each(["s", "error", "YYEOF"])("%s is no keyword", (symbol) => {
    const grammar = `%token ID %fallback ID ${symbol} %% s: ID;`;
    expect(() => load({ grammar })).toThrow(`%fallback cannot take ${symbol}`);
  });
});
