import { load } from "../support/load.ts";
import { placesOf, scan, scannerOf, unitByUnit } from "./scan.ts";

const said = (...patterns: string[]) =>
  `%%\n${patterns.map((pattern, at) => `${pattern} say(${at + 1}, yytext);\n`).join("")}`;

test.each([
  ["the longest match, then the earliest rule", ["if", "[a-z]+"], "if iff", "<1,if> <2,iff>"],
  ["backing up", ["ab", "abcd"], "abcab", "<1,ab>c<1,ab>"],
  ["trailing context counts", ["pq", "p/qr"], "pqr", "<2,p>qr"],
  ["no empty token", ["[0-9]*"], "7x", "<1,7>x"],
  ["$ needs its newline", ["a$"], "a\na", "<1,a>\na"],
  ["dangerous context", ["zx*/xy*"], "zxxy", "<1,zx>xy"],
  ["context that overlaps", ["a+/a+b"], "aaab", "<1,aa>ab"],
  ["wide characters in context", ["😀+/😀.", "x./y+"], "😀😀𝒳x𝒳y", "<1,😀>😀𝒳<2,x𝒳>y"],
  ["a whole emoji", ["."], "a😀", "<1,a><1,😀>"],
  ["a lone surrogate", ["."], "\ud83da\ude00\ud83d", "<1,\ud83d><1,a><1,\ude00><1,\ud83d>"],
  ["Unicode classes", ["\\p{L}+", "\\u{1F600}"], "é𝒳中1😀", "<1,é𝒳中>1<2,😀>"],
  ["NUL", ["a\\0b", "\\0"], "a\0b\0", "<1,a\0b><2,\0>"],
  [
    "the last code points",
    ["[\\u{FFFF}-\\u{10FFFF}]"],
    "\uffff\u{10ffff}",
    "<1,\uffff><1,\u{10ffff}>",
  ],
  ["no rules", [], "a😀\n", "a😀\n"],
  ["no input", ["a"], "", ""],
])("%s", (_name, patterns, input, output) => {
  expect(scan(said(...patterns), input)).toBe(output);
});

test("a plain <<EOF>> rule fires in exclusive conditions that have none of their own", () => {
  const text = `%x A B
%%
a BEGIN(A);
b BEGIN(B);
<B><<EOF>> { say("own"); yyterminate(); }
<<EOF>> { say("plain", yytext, yyleng); yyterminate(); }
`;
  expect(["x", "a", "b"].map((input) => scan(text, input))).toEqual([
    "x<plain,,0>",
    "<plain,,0>",
    "<own>",
  ]);
});

test("an <<EOF>> rule may return a token before the end", () => {
  expect(scan("%x DONE\n%%\n<INITIAL><<EOF>> { BEGIN(DONE); return 5; }\n", "a")).toBe("a=5");
});

test("an <<EOF>> rule that neither returns nor finds more input does not loop", () => {
  expect(scan('%%\n<<EOF>> say("end");\n', "a")).toBe("a<end>");
});

test("a rule that takes no text and changes nothing is stopped", () => {
  expect(() => scan("%%\n[ ]*$ ;\n", "a\n")).toThrow(/no progress/);
});

test("the end is returned again and again", () => {
  const scanner = scannerOf("%%\na return 1;\n").createScanner("a");
  expect([1, 2, 3].map(() => scanner.yylex())).toEqual([1, 0, 0]);
});

test("actions may break, continue, return nothing, or return a character", () => {
  const text = `%%
a { if (yyleng) break; say(1); }
b { if (yyleng) continue; say(2); }
c { if (yyleng) return; say(3); }
d return "+";
e return yytext;
`;
  expect(scan(text, "abcde")).toBe("=43=101");
});

describe("named groups", () => {
  test("leave out trailing context, and text kept by yymore", () => {
    expect(
      scan("%%\n- yymore();\n(?<a>a+)(?<b>😀*)/a say(yygroups.a, yygroups.b);\n", "-aa😀a"),
    ).toBe("<aa,😀>a");
  });

  test("take time linear in the token, where backtracking would never end", () => {
    const { outputOf } = scannerOf("%%\n((?<x>a*)*b|(?<y>a+)c) say(yygroups.y?.length);\n");
    expect(outputOf(`${"a".repeat(200_000)}c`)).toBe("<200000>");
  });
});

describe("unmatched input", () => {
  test("is a located error under nodefault", () => {
    const { outputOf, ParseError } = scannerOf("%option nodefault\n%%\n[a\\n] ;\n");
    let error;
    try {
      outputOf("a\na😀", { filename: "in.txt" });
    } catch (thrown) {
      error = thrown;
    }
    expect(error).toBeInstanceOf(ParseError);
    expect(error.errors).toMatchObject([
      { filename: "in.txt", location: { first_line: 2, first_column: 2, start: 3, end: 5 } },
    ]);
    expect(error.errors[0].message).toContain("😀");
  });

  test("is a located error with a grammar, and echoed under %option default", () => {
    const grammar = "%%\ns: 'a' 'a';\n";
    const rules = "%%\na return yytext;\n";
    expect(load({ grammar, scanner: rules }).tryParse("a?a")).toMatchObject({
      ok: false,
      errors: [{ location: { first_column: 2 } }],
    });
    const echoing = load({ grammar, scanner: `%option default\n${rules}` });
    expect(echoing.tryParse("a?a").ok).toBe(true);
    expect(echoing.stdout()).toBe("?");
  });
});

describe("locations", () => {
  const places = (rules: string, input: string) => {
    const { createScanner } = scannerOf(`%%\n${rules}\n[a-z😀]+ return 1;\n.|\\n ;\n`);
    const whole = placesOf(createScanner(input));
    expect(placesOf(createScanner(unitByUnit(input)))).toEqual(whole);
    return whole;
  };

  test.each([
    [
      "count UTF-16 units",
      "",
      "😀 a\n\tb",
      ["😀@1:1-1:3[0,2]", "a@1:4-1:5[3,4]", "b@2:2-2:3[6,7]"],
    ],
    ["span lines", "1\\n2 return 2;", " 1\n2a", ["1\n2@1:2-2:2[1,4]", "a@2:2-2:3[4,5]"]],
    [
      "rewind after yyless",
      "1\\na { yyless(1); return 2; }",
      "1\na",
      ["1@1:1-1:2[0,1]", "a@2:1-2:2[2,3]"],
    ],
    ["rewind after context", "1/\\na return 2;", "1\na", ["1@1:1-1:2[0,1]", "a@2:1-2:2[2,3]"]],
    [
      "rewind after unput",
      '1\\n { unput("\\n"); }\n\\n return 2;',
      " 1\na",
      ["\n@1:3-2:1[2,3]", "a@2:1-2:2[3,4]"],
    ],
    ["rewind after REJECT", "a\\nb REJECT;", "a\nb", ["a@1:1-1:2[0,1]", "b@2:1-2:2[2,3]"]],
    ["begin where yymore began", "1\\n yymore();", " 1\na", ["1\na@1:2-2:2[1,4]"]],
    ["pass over what input() took", "1 { input(); input(); }", "1\n a", ["a@2:2-2:3[3,4]"]],
    [
      "are not moved by text that unput adds",
      '1 { for (const c of "   ") unput(c); }',
      "1\n a",
      ["a@2:2-2:3[3,4]"],
    ],
    [
      "are not moved by an assigned yytext",
      '1 { yytext = "\\n\\n"; return 2; }',
      "1a",
      ["\n\n@1:1-1:2[0,1]", "a@1:2-1:3[1,2]"],
    ],
  ])("%s", (_name, rules, input, expected) => {
    expect(places(rules, input)).toEqual(expected);
  });

  test("of pushed text are where it was pushed, however much of it there is", () => {
    expect(places('1 unput("a\\n\\n");', "1")).toEqual(["a@1:2-1:2[1,1]"]);
  });

  test("yylineno counts the newlines that the default rule takes", () => {
    expect(scan("%%\na say(yylineno);\n", "\n\na")).toBe("\n\n<3>");
  });
});
