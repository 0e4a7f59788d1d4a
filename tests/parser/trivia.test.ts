import { generate } from "@tsbison/compiler";
import { load, optionsOf } from "../support/load.ts";

const grammar = `%token NUM
%trivia COMMENT "comment" '~'
%%
sum: NUM { $$ = [$1, @1.start]; } | sum '+' NUM { $$ = [...$1, $3, @3.start]; } ;`;
const scanner = `%%
[0-9]+  return NUM;
"#".*   return COMMENT;
"{"[^}]*"}"  { yylval = yytext.trim(); return COMMENT; }
[ \\n]  ;
.       return yytext;`;

describe("%trivia", () => {
  const pair = load({ grammar, scanner });

  test("the scanner returns the tokens, and the parser passes over them", () => {
    const text = "#a\n1 {b}~+ #c\n#d\n2 #e";
    expect(pair.diagnostics).toEqual([]);
    expect(pair.parse(text)).toEqual(["1", 3, "2", 17]);
    const names = [...pair.createScanner("1~#a")].map(({ type }) => pair.tokenName(type));
    expect(names).toEqual(["NUM", "'~'", "comment"]);
  });

  test("a message neither names them nor points at them", () => {
    expect(pair.tryParse("1 + {a} + 2").errors).toMatchObject([
      { message: "syntax error, unexpected '+', expecting NUM", location: { start: 8 } },
    ]);
  });

  test("a push parser and a stream pass over them too", async () => {
    const parser = pair.createParser();
    const pushed = [[pair.Token.NUM, "1"], [pair.Token.COMMENT], ["~"], [0]];
    expect(pushed.map((each) => parser.push(...each))).toEqual(["more", "more", "more", "accept"]);
    const chunks = async function* () {
      yield* "1{a}+#b\n2";
    };
    expect(await pair.parseAsync(chunks())).toEqual(["1", 0, "2", 8]);
  });

  test.each([
    ["%trivia C\n%%\ns: C;", "3:4 C is trivia, which the parser never sees"],
    ["%trivia error\n%%\ns: ;", "1:9 %trivia cannot take error, which stands for no text"],
    [
      "%token A\n%trivia C\n%fallback A C\n%%\ns: A;",
      "3:13 C is trivia, which the parser never sees",
    ],
    ["%trivia s\n%%\ns: ;", "3:1 rule given for s, which is a token"],
  ])("refuses %j", (text, expected) => {
    const [{ line, column, message }] = generate(optionsOf({ grammar: text })).diagnostics;
    expect(`${line}:${column} ${message}`).toBe(expected);
  });

  test("takes a token that %token has declared", () => {
    const text = "%token <string> C\n%trivia C\n%%\ns: %empty;";
    expect(generate(optionsOf({ grammar: text })).diagnostics).toEqual([]);
  });
});
