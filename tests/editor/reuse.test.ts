import { firstFew, loadEditor, outline, sketch } from "./documents.ts";
import { STATEMENTS, WORDS } from "./languages.ts";

const TEXT = "let a = b + 1;\n".repeat(400);

/** The share of a long list's names that are scanned again for an edit in its middle. */
function shareRescanned(head: string, rules: string, insert = "c;", options = {}) {
  const scanner = `%{\nexport let count = 0;\n%}\n${head}\n%%\n"b"  { count++; return ID; }\n${rules}\n${WORDS}`;
  const imports = { "./other.js": { table: { a: 1 }, make: () => 0 } };
  const { createDocument, modules } = loadEditor({ grammar: STATEMENTS, scanner, imports }, 64);
  const document = createDocument(TEXT, options);
  const before = modules.scanner.count;
  const edited = document.edit(3000, 3000, insert);
  const share = (modules.scanner.count - before) / before;
  expect(outline(edited)).toBe(outline(createDocument(edited.text, options)));
  return share;
}

describe("an edit", () => {
  test.each(firstFew(1, ["{", "c;", "let (", "$"]))(
    "scans little of a long list again, for %j",
    (insert) => {
      expect(shareRescanned("", "", insert)).toBeLessThan(0.1);
    },
  );

  const OTHER = '%{\nimport { table, make } from "./other.js";\n%}';
  test.each(
    firstFew(1, [
      ["a table", "%{\nconst KINDS = new Map([['!', 1]]);\n%}", '"!"  return KINDS.get(yytext);'],
      ["an imported table", OTHER, '"!"  return table.a;'],
      ["a value that has a place", OTHER, '"!"  { yylval = make(yylloc, yylineno); return NUM; }'],
      ["an imported function, where it is not called", OTHER, '"!"  return make();'],
      ["a count of lines", "", '"!"  { yylineno++; yyerror("no", yylloc); }'],
      ["code that no action calls", "%{\nexport const line = () => yylineno;\n%}", ""],
    ]),
  )("is not held back by %s", (_, head, rules) => {
    expect(shareRescanned(head, rules)).toBeLessThan(0.1);
  });

  test.each(
    firstFew(1, [
      [
        "a line number",
        "%{\nfunction isOdd() { return yylineno % 2; }\n%}",
        '"!"  if (isOdd()) return NUM;',
      ],
      [
        "a line number that is stored",
        "%{\nlet at = 0;\n%}",
        '"!"  { if (at) return NUM; at = yylineno; }',
      ],
      [
        "an object of a class",
        "%{\nclass A { #n = 0; get n() { return this.#n++; } }\nconst a = new A();\n%}",
        '"!"  return a.n;',
      ],
      ["unput", "", '"!"  unput("1");'],
    ]),
  )("scans all of the text again where tokens depend on %s", (_, head, rules) => {
    expect(shareRescanned(head, rules)).toBe(1);
  });

  test("runs each action again that reaches outside the scanner, once and in order", () => {
    const calls: string[] = [];
    const imports = { "./other.js": { ask: (text: string) => calls.push(text) > 0 } };
    const scanner = `%{\nimport { ask } from "./other.js";\nconst check = () => ask(yytext);\n%}
%%\n"#"[0-9]+  if (check()) return NUM;\n${WORDS}`;
    const { createDocument } = loadEditor({ grammar: STATEMENTS, scanner, imports }, 8);
    const numbers = Array.from({ length: 9 }, (_, at) => `#${at}`);
    const document = createDocument(numbers.map((each) => `${each};a;b;c;d;e;f;g;h;`).join(""));
    for (const offset of [0, 25, 31, 60]) {
      calls.length = 0;
      document.edit(offset, offset, "(");
      expect(calls).toEqual(numbers);
    }
  });

  test("scans on for as long as the scanner's state differs", () => {
    const rules = '"!"  isOn = !isOn;\n"?"  if (isOn) return NUM;';
    expect(shareRescanned("%{\nlet isOn = false;\n%}", rules, "!")).toBeCloseTo(0.5, 1);
  });
});

describe("the grammar's actions", () => {
  const grammar = `%param { types: Set<string> }
%parse-param { log: string[] }
%token <string> ID TYPE
%token TYPEDEF
%%
unit: %empty | unit item ';' | unit TYPEDEF ID ';' { types.add($3); log.push($3); };
item: TYPE '*' ID { if ($3 === "bad") yyerror("a bad name"); if ($3 === "worse") throw new Error("worse"); } 
  | product;
product: ID '*' ID;`;
  const scanner = `%%
typedef  return TYPEDEF;
[a-z]+  return types.has(yytext) ? TYPE : ID;
" "  ;
.  return yytext;`;
  const { createDocument } = loadEditor({ grammar, scanner });
  const optionsOf = (actions: boolean) => ({ actions, params: { types: new Set(), log: [] } });
  const products = (document) => sketch(document.tree).match(/product/g)?.length ?? 0;

  test("run only if they are asked for, and then steer the scanner past an error", () => {
    const text = "x * * y; typedef t; t * a;";
    const [without, running] = [optionsOf(false), optionsOf(true)];
    expect(products(createDocument(text, without))).toBe(2);
    expect(products(createDocument(text, running))).toBe(1);
    expect([without.params.log, running.params.log]).toEqual([[], ["t"]]);
  });

  test("steer the scanner by a declaration that a repair has finished", () => {
    const document = createDocument("typedef t typedef u; t * a; u * b;", optionsOf(true));
    expect([document.errors.length, products(document)]).toEqual([1, 0]);
  });

  test("start each edit from what the scanner read at first", () => {
    const document = createDocument("typedef t; t * a;", optionsOf(true));
    expect([document, document.edit(8, 9, "u"), document.edit(0, 0, " ")].map(products)).toEqual([
      0, 1, 0,
    ]);
  });

  test("give an inserted token a value, and have what they report or throw among the errors", () => {
    const options = optionsOf(true);
    const { errors } = createDocument(
      "typedef t; t * bad; typedef ; t * a; t * worse; typedef u;",
      options,
    );
    expect(errors.map(({ message }) => message)).toEqual(["a bad name", "missing ID", "worse"]);
    expect(options.params.log).toEqual(["t", ""]);
  });
});
