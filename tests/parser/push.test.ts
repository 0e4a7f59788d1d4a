import { load } from "../support/load.ts";
import { parserOf } from "./parser-of.ts";

const { createParser, parse, Token } = load({
  grammar: `%token <number> NUM %type <number> e t %locations %%
    e: t | e '+' t { $$ = $1 + $3; };
    t: NUM | '(' e ')' { $$ = $2; } | '(' error ')' { $$ = @2.start; };`,
});
const [PLUS, OPEN, CLOSE] = [..."+()"].map((character) => character.charCodeAt(0));
const at = (start: number) => ({
  ...{ first_line: 1, last_line: 1, first_column: start + 1, last_column: start + 2 },
  ...{ start, end: start + 1 },
});

describe("the push parser", () => {
  test("takes tokens one at a time, and many can be alive", () => {
    const [a, b] = [createParser(), createParser()];
    const statuses = [
      a.push(Token.NUM, 1),
      b.push(Token.NUM, 10),
      a.push("+"),
      a.push(Token.NUM, 2),
    ];
    expect([...statuses, a.push(0), b.push(0)]).toEqual([
      ...Array(4).fill("more"),
      "accept",
      "accept",
    ]);
    expect([a.value, a.ok, b.value]).toEqual([3, true, 10]);
  });

  test("lists the tokens acceptable next, without disturbing the parse", () => {
    const parser = createParser();
    const seen = [parser.expected()];
    for (const token of [OPEN, Token.NUM, CLOSE, 0]) {
      parser.push(token, 4);
      seen.push(parser.expected());
    }
    expect(seen).toEqual([[Token.NUM, OPEN], [Token.NUM, OPEN], [PLUS, CLOSE], [0, PLUS], []]);
    expect(parser.value).toBe(4);
  });

  test("recovers, with the locations that it is given", () => {
    const parser = createParser();
    const statuses = [OPEN, PLUS, PLUS, CLOSE, 0].map((token, index) =>
      parser.push(token, 0, at(index)),
    );
    expect(statuses.at(-1)).toBe("accept");
    expect(parser).toMatchObject({
      ok: false,
      value: 1,
      errors: [{ unexpected: "'+'", location: at(1) }],
    });
  });

  test("starts a new parse after the end of an input", () => {
    const parser = parserOf("%%\ns: 'a' ;").createParser();
    const answers = (...tokens) => tokens.map((token) => parser.push(token, token)).join();
    expect([answers("a", 0), parser.ok, parser.value]).toEqual(["more,accept", true, "a"]);
    expect([answers("b", "a", 0), parser.errors.length]).toEqual(["abort,abort,abort", 1]);
    expect([answers("a", 0), parser.ok, parser.errors]).toEqual(["more,accept", true, []]);
    expect([answers(0), answers("a", 0)]).toEqual(["abort", "more,accept"]);
  });

  test("tells what may come next on a deep stack that grows and shrinks", () => {
    const { createParser, Token, tokenName } = parserOf(
      "%right '='\n%%\ne: NUM | e '=' e | '(' e ')' | '[' e ']' ;",
    );
    const parser = createParser();
    const chain = (length: number) => Array(length).fill([Token.NUM, "="]).flat();
    const after = (...tokens) => {
      for (const token of [...tokens, Token.NUM]) {
        parser.push(token);
        parser.expected();
      }
      return parser.expected().map(tokenName).join(" ");
    };
    expect(after(...chain(30), "(", ...chain(100))).toBe("'=' ')'");
    expect(after(")", "=", "[", ...chain(100))).toBe("'=' ']'");
    expect(after("]", "=", ...chain(100))).toBe("end of file '='");
  });

  test("aborts at an error that no rule recovers from, and stays so", () => {
    const parser = createParser();
    expect([parser.push(PLUS), parser.push(Token.NUM, 1)]).toEqual(["abort", "abort"]);
    expect(parser).toMatchObject({ ok: false, value: undefined, errors: { length: 1 } });
  });

  test("takes no more tokens after an action has thrown", () => {
    const parser = load({ grammar: "%% s: 'a' { throw new Error('no'); } 'b';" }).createParser();
    expect(() => parser.push("a")).toThrow("no");
    expect(parser.push("b")).toBe("abort");
  });

  test.each([99999, 45, "→"])("takes %p for an invalid token", (token) => {
    const parser = createParser();
    parser.push(token);
    expect(parser.errors).toMatchObject([{ unexpected: "invalid token" }]);
  });
});

test("with no .l file, the input is any object with yylex and yylval", () => {
  const tokens = [Token.NUM, PLUS, Token.NUM, -1];
  const input = {
    yylval: 0,
    yylex() {
      this.yylval += 10;
      return tokens.shift();
    },
  };
  expect(parse(input)).toBe(40);
});

test("api.token.raw numbers tokens as symbols", () => {
  const raw = load({
    grammar: "%define api.token.raw %token A B %% s: A B | error B;",
    scanner: "%%\na return A;\nb return B;\n! return YYerror;\n. return yytext;\n",
  });
  expect(raw.Token).toEqual({ YYEOF: 0, YYerror: 1, YYUNDEF: 2, A: 3, B: 4 });
  expect(["ab", "!b", "\x03b"].map((text) => raw.tryParse(text).errors.length)).toEqual([0, 0, 1]);
});
