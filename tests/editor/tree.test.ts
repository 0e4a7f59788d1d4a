import { firstFew, flawOf, loadEditor, nodesOf, sketch } from "./documents.ts";
import { LANGUAGES, STATEMENTS, WORDS } from "./languages.ts";

const scanner = `%%\n"#".*  return COMMENT;\n"/*"[^*]*"*/"  ;\n\\"[^"\\n]*\\"  return STR;\n${WORDS}`;
const { createDocument, tokenName, formatProblem } = loadEditor({ grammar: STATEMENTS, scanner });
const treeOf = (text: string) => sketch(createDocument(text).tree);
const DEPTH = 15_000;
const CHARACTERS = "%%\n[ \\n]  ;\n.  return yytext;";

describe("the tree", () => {
  test.each([
    ["", "Program()"],
    [" # a\n", 'Program(_ ~"# a" _)'],
    [
      "let a = 1 # b\n+ 2; ",
      'Program(Let(let _ a _ = _ Binary(expr(1) _ ~"# b" _ + _ expr(2)) ;) _)',
    ],
    ["a /* b */ ;", 'Program(statement(expr(a) ~" /* b */ " ;))'],
    ["a; { }", "Program(statement(expr(a) ;) _ Block(modifiers() { _ }))"],
    [
      "f(a=1, b=2);",
      "Program(statement(Call(f ( Argument(a = expr(1)) , _ Argument(b = expr(2)) )) ;))",
    ],
    [
      "let a = 1\nlet b = 2;",
      "Program(Let(let _ a _ = _ expr(1) <';'>) _ Let(let _ b _ = _ expr(2) ;))",
    ],
    ["let a = ) ) 1;", "Program(Let(let _ a _ = _ error() _ )) _ expr(1) ;))"],
    ["a$;", "Program(statement(expr(a) error($) ;))"],
    ["{ (1", "Program(Block(modifiers() { _ statement(expr(( expr(1) <')'>) <';'>) <'}'>))"],
  ])("of %j", (text, expected) => {
    expect(treeOf(text)).toBe(expected);
    expect(flawOf(createDocument(text))).toBeUndefined();
  });

  test("names each leaf by its symbol, and a keyword that falls back as a name", () => {
    const leaves = [...createDocument("let from=1;#c\n/**/$").leaves()];
    expect(leaves.map(({ type, kind }) => `${type} ${kind}`).join()).toBe(
      "token LET,trivia blank,token ID,token '=',token NUM,token ';',trivia COMMENT,trivia skipped,token YYUNDEF",
    );
  });

  test("finds fields through options, lists and groups", () => {
    const { tree } = createDocument("let a: t = f(x = 1, y = 2); let b = 3;");
    const [first, , second] = tree.children;
    const texts = (node, names: string) => names.split(" ").map((name) => node.field(name)?.text);
    expect(tree.field("body")).toBe(first);
    expect(texts(first, "name type other")).toEqual(["a", "t", undefined]);
    expect(texts(second, "name type value")).toEqual(["b", undefined, "3"]);
    expect(texts(first.field("value"), "args key")).toEqual(["x = 1", undefined]);
    expect(texts(first.field("value").field("args"), "key value")).toEqual(["x", "1"]);
  });

  test("has the user's %rule by its name, and nothing of a mid-rule action or an inline rule", () => {
    const grammar = `%rule pair(A, B): A[key] ':' B[value] { $$ = 0; };
%rule %inline sign: '+' | '-';
%%
s: { } sign[op] pair('a', 'b')[it] delimited('(', 'c'+, ')')[rest] { };`;
    const { tree } = loadEditor({ grammar, scanner: CHARACTERS }).createDocument("-a:b(cc)");
    expect(sketch(tree)).toBe("s(- pair(a : b) ( c c ))");
    const fields = [tree.field("op"), tree.field("it").field("value"), tree.field("rest")];
    expect(fields.map(({ start }) => start)).toEqual([0, 3, 5]);
  });

  test("gives the leaf at an offset, and those of a range", () => {
    const document = createDocument("ab + 1 c;");
    expect([-1, 1, 2, 9, 99].map((at) => document.nodeAt(at).text).join()).toBe("ab,ab, ,;,;");
    const range = (start, end) => [...document.leaves(start, end)].map(sketch).join(" ");
    expect([range(1, 4), range(2, 3), range(5, 7), range(9)]).toEqual([
      "ab _ +",
      "_",
      "1 <';'> _",
      "",
    ]);
    expect(createDocument("").nodeAt(0).kind).toBe("Program");
  });

  test("is of the start symbol that is asked for", () => {
    const grammar = "%start a b\n%%\na: 'x' b; b: 'y' 'z';";
    const pair = loadEditor({ grammar, scanner: CHARACTERS });
    expect(sketch(pair.createDocument("xyz").tree)).toBe("a(x b(y z))");
    const document = pair.createDocument("y", { start: "b" });
    expect([document, document.edit(1, 1, "z")].map(({ tree }) => sketch(tree))).toEqual([
      "b(y <'z'>)",
      "b(y z)",
    ]);
    expect(() => pair.createDocument("", { start: "c" })).toThrow("not one of the start symbols");
  });

  test("is there even where conflicts leave no way to the end", () => {
    const grammar = "%expect 1\n%%\ns: 'a' list 'b'; list: 'b' | 'b' list;";
    const document = loadEditor({ grammar, scanner: CHARACTERS }).createDocument("a b c b ");
    expect(sketch(document.tree)).toBe("s(a _ b _ error(c _ b) _)");
    expect(document.errors.length).toBeGreaterThan(0);
    expect(flawOf(document)).toBeUndefined();
  });

  test.each(
    firstFew(1, [
      ["recurring on the left", `1${"+1".repeat(DEPTH)};`, 0, DEPTH + 3],
      ["recurring on the right", `${"@".repeat(DEPTH)}{}`, DEPTH - 1, DEPTH + 2],
      ["nested", `${"(".repeat(DEPTH)}1`, DEPTH, DEPTH + 3],
    ]),
  )("overflows no stack when it is deeply %s", (_, text, deepest, ancestors) => {
    const document = createDocument(text).edit(0, 0, " ");
    let count = 0;
    for (let node = document.nodeAt(1 + deepest).parent; node; node = node.parent) count++;
    expect(count).toBe(ancestors);
    expect(nodesOf(document.tree).length).toBeGreaterThan(2 * DEPTH);
  });
});

describe("the errors", () => {
  test("have places, repairs and their line, after an edit too", () => {
    const document = createDocument("a;\nlet b = 1\nlet c = $2;", { filename: "x.txt" }).edit(
      0,
      0,
      "\n",
    );
    expect(document.errors).toMatchObject([
      {
        message: "missing ';'",
        filename: "x.txt",
        location: { first_line: 3, first_column: 10, start: 13, end: 13 },
        unexpected: "let",
        repairs: [{ description: "insert ';'", edits: [{ start: 13, end: 13, text: ";" }] }],
      },
      { message: "unexpected character '$'", location: { first_line: 4, first_column: 9 } },
    ]);
    expect(formatProblem(document.errors[1])).toContain(" 4 | let c = $2;\n   |         ^");
  });

  test("hold what the scanner reports or throws, once", () => {
    const own = `%%
"!"  { yyerror("no bangs"); return YYerror; }
"?"  throw new Error("no queries");
"~"  yyless(0);\n${WORDS}`;
    const document = loadEditor({ grammar: STATEMENTS, scanner: own }).createDocument(
      "a!; b; c?; d; ~ e;",
    );
    expect(document.errors.map(({ message, location }) => `${location.start} ${message}`)).toEqual([
      "1 no bangs",
      "8 no queries",
      "14 the scanner makes no progress here",
    ]);
    expect(document.errors[0].repairs[0].description).toBe("delete '!'");
    expect(flawOf(document)).toBeUndefined();
  });

  test("do not cost the rest of the text where a bracket closes it early", () => {
    const json = loadEditor(LANGUAGES.json);
    const errorsOf = (text: string) =>
      json
        .createDocument(text)
        .errors.map((each) => `${each.message}: ${each.repairs[0].description}`);
    const message = "syntax error, unexpected ',', expecting end of file";
    expect(errorsOf(`[1]${", 2".repeat(20)}]`)).toEqual([`${message}: delete ']'`]);
    expect(errorsOf("[1], 2")).toEqual([`${message}: delete ', 2'`]);
  });

  test("are thrown only for arguments that are wrong", () => {
    expect(() => createDocument(new Uint8Array())).toThrow("the text must be a string");
    expect(() => createDocument("ab").edit(2, 1, "")).toThrow("from 2 to 2, not 1");
    expect(() => createDocument("ab").edit(0, 1)).toThrow("the text to insert must be a string");
  });
});

describe("completion", () => {
  test.each([
    ["let a|", 4, "ID", ""],
    ["let a |", 6, "':' '='", ""],
    ["let a = |\nlet b = 2;", 8, "ID NUM STR '('", "expr"],
    ["let a = 1 |", 10, "'+' ';'", ""],
    [
      "a; le|t b = 1;",
      3,
      "end of file ID NUM STR let from '{' '@' '('",
      "statement modifiers expr",
    ],
    ["{ ) a; |", 7, "ID NUM STR let from '{' '}' '@' '('", "statement modifiers expr"],
    ["f(|);", 2, "ID ')'", ""],
    ["a; # le|t", 7, "", ""],
  ])("at %j", (marked, start, tokens, rules) => {
    const found = createDocument(marked.replace("|", "")).complete(marked.indexOf("|"));
    const sorted = (words: string) => words.split(" ").sort();
    expect(found.start).toBe(start);
    expect(sorted(found.tokens.map(tokenName).join(" "))).toEqual(sorted(tokens));
    expect(found.rules.join(" ")).toBe(rules);
  });
});
