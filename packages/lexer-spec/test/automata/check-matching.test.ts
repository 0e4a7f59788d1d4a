import { Diagnostics, textOf } from "@tsbison/core";
import { checkMatching, classOf, describeClasses, sampleText } from "@tsbison/lexer-spec";
import { build, rules } from "./build.ts";

function warnings(text: string, unmatchedIsError = false) {
  const { spec, dfa } = build(text);
  const diagnostics = new Diagnostics();
  checkMatching(spec, dfa, { unmatchedIsError }, diagnostics);
  return diagnostics.list;
}

describe("a rule that can never match", () => {
  test("names the rule that hides it, and a text that both match", () => {
    const [warning, ...others] = warnings(rules("[0-9]+", "[a-z]+", '"and"'));
    expect(others).toEqual([]);
    expect(warning.message).toBe('this rule can never match: "and" goes to the rule on line 3');
    expect([textOf(warning.span), textOf(warning.notes![0].span!)]).toEqual(['"and"', "[a-z]+"]);
    expect(warning.fix?.message).toBe("move the rule above line 3, or remove it");
  });

  test.each([
    [rules("a", "b", "[ab]"), '"a" goes to the rule on line 2'],
    [rules("ab", "a/b"), '"ab" goes to'],
    [rules("a+/b+", "ab"), '"ab" goes to'],
    [rules("ab", "a+/b+", "aab"), '"aab" goes to the rule on line 3'],
    [rules("\\n", "^\\n"), '"\\n" goes to'],
    [rules("[0-9]+", "[0-9]*"), '"1" goes to'],
    ["%x X\n" + rules("<*>.", "<X>a"), '"a" goes to'],
    [rules('""'), "only the empty text"],
    [rules("a[b]{-}[b]"), "a class that has none"],
  ])("is found in %j", (text, cause) => {
    expect(warnings(text).map(({ message }) => message)).toEqual([expect.stringContaining(cause)]);
  });

  test.each([
    rules('"and"', "[a-z]+"),
    rules("^a", "a"),
    rules("a", "a/b"),
    "%s S\n" + rules("<S>a", "a"),
    "%%\n[a-z]+ REJECT;\nand ;\n",
  ])("is not claimed in %j", (text) => {
    expect(warnings(text)).toEqual([]);
  });
});

describe("input that no rule matches", () => {
  const anyOther = "{ /* report it, or return it as a token */ }";

  test.each([
    [rules("."), 'no rule matches "\\n"', "\\n  ;"],
    [rules("[ -~\\t]"), 'no rule matches "\\n"', `.|\\n  ${anyOther}`],
    [rules("[a-z0-9]+", "[ \\n]"), 'no rule matches "X"', `.  ${anyOther}`],
    [rules("[^<]", '"<="'), 'no rule matches "<" on its own', `.  ${anyOther}`],
    [rules("[^<]", "[<](.|\\n)"), 'no rule matches "<" at the end of the input', `.  ${anyOther}`],
    ["%s S\n" + rules(".", "<S>ab"), 'no rule matches "\\n" in start condition INITIAL', "\\n  ;"],
    [rules("[^#]", "^#"), 'no rule matches "#"', `.  ${anyOther}`],
    ["%x C\n" + rules(".|\\n", "<C>."), 'no rule matches "\\n" in start condition C', "<C>\\n  ;"],
  ])("is shown for %j", (text, message, rule) => {
    expect(warnings(text, true)).toMatchObject([
      { category: "unmatched-input", message, fix: { message: `add a last rule: ${rule}` } },
    ]);
  });

  test("is not sought in a condition that has no rules", () => {
    expect(warnings("%x A END\n" + rules("<A>.|\\n", "<END><<EOF>>"), true)).toEqual([]);
    expect(warnings("%%\n", true)).toHaveLength(1);
  });

  test("may be a string's last backslash, but only nodefault asks to hear of it", () => {
    const text = "%x STR\n" + rules(".|\\n", "<STR>[^\\\\]", "<STR>\\\\(.|\\n)");
    expect(warnings(text, true)).toEqual([]);
    expect(warnings(`%option nodefault\n${text}`, true)).toMatchObject([
      { message: 'no rule matches "\\\\" at the end of the input in start condition STR' },
    ]);
  });

  test("is no matter where it is echoed, or where there is none", () => {
    expect(warnings(rules("a"))).toEqual([]);
    expect(warnings("%s S\n" + rules(".|\\n"), true)).toEqual([]);
    expect(warnings("%option bytes\n" + rules("[\\0-\\377]"), true)).toEqual([]);
  });
});

describe("a rule that takes no text", () => {
  test.each([
    ["[ \\t]*$ ;", '"\\n"'],
    ["^[ ]*$ { blanks++; console.log(yytext); }", '"\\n"'],
    ["a*/b+ ECHO;", '"b"'],
  ])("is found in %j", (rule, ahead) => {
    expect(warnings(`%%\n${rule}\n`)).toMatchObject([
      { category: "empty-match", message: `this rule takes no text before ${ahead}` },
    ]);
  });

  test.each([
    '""/x BEGIN 1;',
    "a*/b return 1;",
    "a*/b skip();",
    "\\n ;\n[ ]*$ ;",
    "a+/b ;",
    "a* ;",
  ])("is not claimed in %j", (rule) => expect(warnings(`%%\n${rule}\n`)).toEqual([]));
});

test("sample texts are short and readable, and won by their rule", () => {
  const patterns = ["(?i:if)", "x", "[a-z]+", "[0-9]+", "[0-9]+\\.[0-9]+", '\\"[^"]+\\"'];
  const { dfa } = build("%x C\n" + rules(...patterns, "A+/B+", "if", "<C>.", "^#", "[ \\t\\n]+"));
  expect(Array.from({ length: 11 }, (_, index) => sampleText(dfa, index + 1))).toEqual([
    "if",
    "x",
    "a",
    "1",
    "1.1",
    '"x"',
    "A",
    undefined,
    "x",
    "#",
    " ",
  ]);
});

test.each([
  ["[a-z_]", "a", "[_a-z]"],
  [".", "a", "[^\\n]"],
  [".|\\n", "a", ".|\\n"],
  ["\\n", "\n", "\\n"],
  ['" "', " ", "[ ]"],
  ["[\\]\\-ab]", "a", "[\\-\\]ab]"],
  ["[\\x01é\\u{200B}😀]", "é", "[\\x01é\\u{200B}😀]"],
  ["\\p{L}", "a", expect.stringMatching(/^\[A-Za-z.{20,100}…\]$/)],
])("the class of %s is labelled", (pattern, member, label) => {
  const { alphabet } = build(rules(pattern)).dfa;
  expect(describeClasses(alphabet, [classOf(alphabet, member.charCodeAt(0))])).toEqual(label);
});
