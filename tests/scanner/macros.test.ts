import { load } from "../support/load.ts";
import { chunks, scan, scannerOf } from "./scan.ts";

const defining = (line: string) => `%{\n#define ${line}\n%}\n`;

describe.each([
  ["macros", (name: string, _option: string, body: string) => defining(`${name} ${body}`)],
  ["options", (_name: string, option: string, body: string) => `%option ${option}="${body}"\n`],
])("as %s", (_form, declare) => {
  test("YY_USER_ACTION runs before each action, the default rule's too, but not at the end", () => {
    const head = declare("YY_USER_ACTION", "pre-action", "say(yy_act, YY_NUM_RULES, yytext);");
    const rules = "%%\na |\nb say();\nc\n<<EOF>> yyterminate();\n";
    expect(scan(head + rules, "abcd")).toBe("<1,4,a><><2,4,b><><3,4,c><4,4,d>d");
  });

  test("YY_USER_ACTION may change the text", () => {
    const head = declare("YY_USER_ACTION", "pre-action", "yytext = yytext.toLowerCase();");
    expect(scan(`${head}%%\n[A-Z]+ say(yytext);\n`, "AB")).toBe("<ab>");
  });

  test("YY_USER_INIT runs once, before the first scan", () => {
    const head = declare("YY_USER_INIT", "user-init", "say(0); BEGIN(S);");
    expect(scan(`%s S\n${head}%%\n<S>a return 1;\n`, "aa")).toBe("<0>=1=1");
  });

  test("YY_BREAK runs after each action that does not return", () => {
    const head = declare("YY_BREAK", "post-action", "say(yytext); break;");
    expect(scan(`${head}%%\na ;\nb return 1;\n`, "abc")).toBe("<a>=1c<c>");
  });
});

test("a macro may go on over several lines", () => {
  const head = defining("YY_USER_ACTION \\\n  say(1); \\\n  say(2);");
  expect(scan(`${head}%%\na ;\n`, "a")).toBe("<1><2>");
});

test("yyterminate() may be redefined, and is what the end of input does", () => {
  const text = `${defining("yyterminate() return 9")}%%\na yyterminate();\n`;
  const scanner = scannerOf(text).createScanner("a");
  expect([scanner.yylex(), scanner.yylex()]).toEqual([9, 9]);
});

test("code before the first rule runs at each call, and its names are in scope", () => {
  expect(scan("%%\n  let count = 0;\na count++;\nb { say(count); return 1; }\n", "aabab")).toBe(
    "<2>=1<1>=1",
  );
});

describe("own state", () => {
  const counting =
    "%code instance { let count = 0; }\n%x X\n%%\n<*>a { BEGIN(X); return ++count + 10 * helper(); }\n%%\nfunction helper() { return yylineno; }\n";

  test("scanners that are alive at once share nothing", () => {
    const { createScanner } = scannerOf(counting);
    const yyout = { write() {} };
    const [one, two] = [createScanner("aa", { yyout }), createScanner("\naa", { yyout })];
    expect([one, two, one, two].map((scanner) => scanner.yylex())).toEqual([11, 21, 12, 22]);
  });

  test("after a scan inside an action, hooks mean the outer scanner again", () => {
    const text = `%%
"("[a-z]*")" { const inner = [...createScanner(yytext.slice(1, -1))].length; say(inner, current()); }
[a-z] return 1;
%%
function current() { return yytext; }
`;
    expect(scan(text, "(ab)c")).toBe("<2,(ab)>=1");
  });

  test("and so they do after an inner scan that throws", () => {
    const text = `%%
a { try { createScanner("!").yylex(); } catch { say(current()); } }
! throw new Error("inner");
%%
function current() { return yytext; }
`;
    expect(scan(text, "a")).toBe("<a>");
  });

  test("yyextra comes from the options", () => {
    expect(
      scan('%option extra-type="string[]"\n%%\na say(yyextra[0]);\n', "a", { extra: ["x"] }),
    ).toBe("<x>");
  });

  test("a user's own input, unput or ECHO is left alone", () => {
    const text =
      '%{\nconst input = "mine";\n%}\n%%\na { const unput = 1; say(input, unput, yyinput()); }\n';
    expect(scan(text, "ab")).toBe("<mine,1,b>");
  });

  test("a parse that fails inside a condition leaves nothing behind", () => {
    const { tryParse } = load({
      grammar: "%%\ns: 'a';\n",
      scanner: "%x C\n%%\na return yytext;\n\\( BEGIN(C);\n<C>.|\\n return '?';\n",
    });
    expect(["(x", "a"].map((input) => tryParse(input).ok)).toEqual([false, true]);
  });
});

describe("yyqueue", () => {
  const tokens = (rules: string, source) =>
    Array.from(scannerOf(`%%\n${rules}\n`).createScanner(source), ({ type, value }) => [
      type,
      value,
    ]);

  test("gives each token its value, before the token that the action returns", () => {
    expect(
      tokens('a { yyqueue(1, "x"); yyqueue("+", "y"); yylval = "z"; return 3; }', "a"),
    ).toEqual([
      [1, "x"],
      [43, "y"],
      [3, "z"],
    ]);
  });

  test("gives its tokens before more input is read", () => {
    const source = chunks("\n", "\n");
    const scanner = scannerOf("%%\n\\n { yyqueue(1); yyqueue(2); }\n").createScanner(source);
    expect([scanner.yylex(), scanner.yylex(), source.reads]).toEqual([1, 2, 1]);
  });
});

test.each([
  ["yy_pop_state();", /stack/],
  ["say(yy_top_state()); yy_pop_state();", /stack/],
  ["BEGIN(yyleng + 6);", /condition/],
  ["yyless(2);", /yyless/],
  ["yyless(-1);", /yyless/],
  ["unput(yytext[1]);", /unput takes a string, not undefined/],
  ["yyless(0);", /no progress/],
])("the misuse %s is an error that says so", (action, message) => {
  expect(() => scan(`%%\na { ${action} }\n`, "ab")).toThrow(message);
});
