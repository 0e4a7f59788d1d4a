// `%nterm expr "an expression"`.
import { testMistakes, yacc } from "../support/mistakes.ts";
import { parserOf } from "./parser-of.ts";

const LANGUAGE = `%nterm e "an expression" t "a term" st "a statement" type "a type"
%%
program: %empty | program st ;
st: e ';' | '{' program '}' | '@' choice ';' | '?' decl ;
choice: e | ':' type | '<' type '>' | '#' e ':' type ;
decl: marks '=' ';' ;
marks: %empty | marks '*' ;
type: NAME ;
e: t | e '+' t ;
t: NUM | NAME | '(' e ')' | '[' ']' | '[' e ']' ;`;

const expecting = (grammar: string, input: string) =>
  parserOf(grammar)
    .run(input)
    .messages[0].replace(/.*expecting /, "");

test.each([
  ["( ;", "an expression"],
  ["1 + ;", "a term"],
  ["[ ;", "an expression or ']'"],
  ["1 1", "';' or '+'"],
  ["1; )", "a statement or end of file"],
  ["{ 1; )", "a statement or '}'"],
  ["@ )", "an expression, ':', '<' or '#'"],
  ["@ : 1", "a type"],
])("%j expects %s", (input, words) => {
  expect(expecting(LANGUAGE, input)).toBe(words);
});

test("Problem.expected still has the tokens", () => {
  const [{ expected }] = parserOf(LANGUAGE).tryParse("( ;").errors;
  expect(expected).toEqual(["NUM", "NAME", "'('", "'['"]);
});

test("a nonterminal that starts with empty rules is still named at its start", () => {
  const grammar = `%nterm decl "a declaration" ${LANGUAGE}`;
  expect(expecting(grammar, "? 1")).toBe("a declaration");
  expect(expecting(grammar, "? = 1")).toBe("';'");
});

test("two that can both start are both named, though one's tokens are among the other's", () => {
  const grammar = `%nterm e "a value" type "a type" %% s: e ';' | type ':'; e: NUM | NAME; type: NAME;`;
  expect(expecting(grammar, ")")).toBe("a value or a type");
});

test("bison's messages take descriptions too, and they can be translated", () => {
  const grammar = `%define parse.error detailed %nterm e _("a value") %% s: e; e: NUM | NAME;
%%\nconst _ = (text: string) => text.toUpperCase();`;
  expect(expecting(grammar, ")")).toBe("A VALUE");
});

test("a %rule's description goes for each use, and is said once", () => {
  const grammar = `%nterm two "a pair" %rule two(X): X X; %% s: two(NUM) | two(NAME) | '(';`;
  expect(expecting(grammar, ")")).toBe("a pair or '('");
});

test("under repair, what is missing is called by its description, if it has one", () => {
  const { run } = parserOf(`%define parse.recovery repair ${LANGUAGE}`);
  expect(run("1 + ; 2 + 3; 4 + 5; { 6 }").messages).toEqual([
    "syntax error, unexpected ';', expecting a term",
    "missing ';'",
  ]);
});

test("and so it is in an editor's document", () => {
  const { createDocument } = parserOf(`%define api.editor ${LANGUAGE}`);
  expect(createDocument("1 + ; 2 + 3; 4 + 5; { 6 }").errors).toMatchObject([
    { message: "syntax error, unexpected ';', expecting a term" },
    { message: "missing ';'" },
  ]);
});

testMistakes([
  ["an empty description", yacc("s: 'a';", '%nterm s ⚑""'), "error", "is empty"],
  ["a second one", yacc("s: 'a';", '%nterm s "one"\n%nterm s ⚑"two"'), "other", "more than one"],
  [
    "one of an %inline rule",
    yacc("s: op; %rule %inline op: '+' | '-';", '%nterm op ⚑"an operator"'),
    "other",
    "no message can describe op",
  ],
]);
