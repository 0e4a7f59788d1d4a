// The language server, through the protocol.
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { root, tsbison } from "../support/cli.ts";
import { longTest } from "../support/scale.ts";
import { at, grammar, scanner, session, typing } from "./session.ts";

const open = session();
const inGrammar = (marked: string) => open({ "calc.y": at(grammar, marked) });
const inScanner = (marked: string) => open({ "calc.l": at(scanner, marked) });
const hasType = (all) => all.some(({ code }) => code === "type-error");
const everything = { start: { line: 0, character: 0 }, end: { line: 999, character: 0 } };

const labelled = `%token <number> NUM
%token ID
%rule pair(A, B): A ':' B ;
%%
all: entry*[entries] #All ;
entry: pair(ID, NUM)[both] #Entry
     | '(' (ID[name] { $$ = $name.length; })?[size] ')' #Sized ;
%%
export const count = (all: All) => all.entries.length;
`;
const labelledScanner =
  "%%\n[0-9]+ { yylval = +yytext; return NUM; }\n[a-z]+ return ID;\n.|\\n return yytext;\n";
const inLabelled = (text: string) => open({ "calc.y": text, "calc.l": labelledScanner });

describe("diagnostics", () => {
  test("are ours and TypeScript's, in both files, and go when they are mended", async () => {
    const { set, diagnosticsOf, textAt } = open({
      "calc.y": typing(
        typing(grammar, "cents($1 + $3)", "$1.lenght"),
        "expr: NUM",
        "expr: NUM | exrp",
      ),
      "calc.l": typing(scanner, "cents(Number(yytext))", "yytext"),
    });
    const told = async (name: string) =>
      (await diagnosticsOf(name, (all) => hasType(all) && all.length > 0)).map(
        ({ code, range }) => `${code} ${textAt(name, range)}`,
      );
    expect(await told("calc.y")).toEqual(["undefined-symbol exrp", "type-error lenght"]);
    expect(await told("calc.l")).toEqual(["type-error yylval"]);
    set("calc.y", grammar);
    set("calc.l", scanner);
    expect([
      await diagnosticsOf("calc.l", (all) => !hasType(all)),
      await diagnosticsOf("calc.y"),
    ]).toEqual([[], []]);
  });

  test.each(["\n", "\r\n"])(
    "and their fixes are in place under %j and astral characters",
    async (end) => {
      const text = typing(grammar, "expr: NUM", "expr: /* 😀😀 */ NUMM").replaceAll("\n", end);
      const { diagnosticsOf, textAt, askOf, applied } = open({ "calc.y": text });
      const [{ range }] = await diagnosticsOf("calc.y", (all) => all.length > 0);
      expect(textAt("calc.y", range)).toBe("NUMM");
      const [action] = await askOf("calc.y", "codeAction", { range, context: { diagnostics: [] } });
      expect(applied(action.edit)).toEqual({ "calc.y": text.replace("NUMM", "NUM") });
    },
  );

  test("a conflict's fix is a code action", async () => {
    const { askOf, applied, set, diagnosticsOf } = open({
      "calc.y": typing(grammar, "%left '+'\n", ""),
    });
    const [action] = await askOf("calc.y", "codeAction", {
      range: everything,
      context: { diagnostics: [] },
    });
    set("calc.y", applied(action.edit)["calc.y"]);
    expect(await diagnosticsOf("calc.y")).toEqual([]);
  });

  test("code that does not parse draws one error, and the other actions are still checked", async () => {
    const text = typing(typing(grammar, "cents($1 + $3);", "$1."), "$$ = [];", "$$ = 0;");
    const all = await open({ "calc.y": text }).diagnosticsOf("calc.y", hasType);
    expect(all.map(({ code, range }) => `${code} ${range.start.line + 1}`)).toEqual([
      "code-syntax 15",
      "type-error 12",
    ]);
  });

  test("a change to the grammar's declarations has the scanner checked again", async () => {
    const { set, diagnosticsOf } = open({ "calc.y": typing(grammar, "$$ = [];", "$$ = 0;") });
    await diagnosticsOf("calc.y", hasType);
    set("calc.y", typing(grammar, "(amount: number,", "(amount: bigint,"));
    expect(await diagnosticsOf("calc.l", hasType)).toMatchObject([
      { range: { start: { line: 4 } } },
    ]);
  });

  test("a config pairs files and gives their options, and its own faults are shown", async () => {
    const targets = [{ grammar: "a/sum.y", scanner: "b/lex.l", warnings: ["error=other"] }];
    const onDisk = {
      "tsbison.config.json": JSON.stringify({ targets }),
      "a/sum.y": `${grammar}unused: NUM;`,
      "b/lex.l": scanner,
    };
    const { ask, shown, diagnosticsOf, folder, editor, uriOf } = open(
      { "b/lex.l": at(scanner, "return N‸UM") },
      onDisk,
    );
    expect(shown(await ask("definition"))).toEqual(["a/sum.y:5 NUM"]);
    expect(await diagnosticsOf("a/sum.y", (all) => all.length > 0)).toMatchObject([
      { severity: 1, range: { start: { line: 15 } } },
    ]);
    writeFileSync(join(folder, "tsbison.config.json"), '{ "targets": 1 }');
    editor.notify("workspace/didChangeWatchedFiles", {
      changes: [{ uri: uriOf("tsbison.config.json"), type: 2 }],
    });
    expect(await diagnosticsOf("tsbison.config.json")).toMatchObject([{ code: "invalid-config" }]);
    expect(await diagnosticsOf("a/sum.y", (all) => all.length === 0)).toEqual([]);
  });
});

describe("names", () => {
  test.each([
    [inScanner, "return N‸UM", ["calc.y:5 NUM"]],
    [inScanner, "Token.L‸ET", ["calc.y:6 LET"]],
    [inScanner, "|{RE‸AL}", ["calc.l:3 REAL"]],
    [inScanner, "BEGIN(COMM‸ENT)", ["calc.l:1 COMMENT"]],
    [inScanner, "<COMMENT‸>", ["calc.l:1 COMMENT"]],
    [inScanner, "cen‸ts(", ["calc.y:3 cents"]],
    [inGrammar, 'names "l‸et"', ["calc.y:6 LET"]],
    [inGrammar, "$na‸mes", ["calc.y:12 names"]],
    [inGrammar, "$i‸d]", ["calc.y:13 id"]],
    [inGrammar, "($1 + $‸3)", ["calc.y:14 expr"]],
    [inGrammar, "= cen‸ts(", ["calc.y:3 cents"]],
  ])("the definition of %#", async (place, marked, wanted) => {
    const { ask, shown } = place(marked);
    expect(shown(await ask("definition"))).toEqual(wanted);
  });

  test("references are found across the files and in the actions", async () => {
    const { ask, shown } = inGrammar("ID L‸ET");
    expect(
      shown(await ask("references", { context: { includeDeclaration: false } })).sort(),
    ).toEqual(["calc.l:6 LET", 'calc.y:13 "let"', 'calc.y:6 "let"']);
  });

  test.each([
    [inGrammar, "N‸UM", "NUM", "AMOUNT"],
    [inScanner, "Token.LE‸T", "LET", "BIND"],
    [inGrammar, "program: na‸mes", "names", "bound"],
    [inGrammar, "ID[i‸d]", "id", "which"],
    [inScanner, "DIG‸IT ", "DIGIT", "D"],
    [inScanner, "BEGIN(COMM‸ENT)", "COMMENT", "REMARK"],
  ])("renaming %#", async (place, marked, old, newName) => {
    const { ask, applied } = place(marked);
    const renamed = (text: string) => text.replace(new RegExp(`\\b${old}\\b`, "g"), newName);
    const files = {
      "calc.y": grammar,
      "calc.l": scanner,
      ...applied(await ask("rename", { newName })),
    };
    expect(files).toEqual({ "calc.y": renamed(grammar), "calc.l": renamed(scanner) });
  });

  test("renaming leaves what only has the same spelling, and brackets a name that needs it", async () => {
    const shadowed = typing(
      scanner,
      "return ID;",
      '{ { const ID = "ID"; void ID; } return ID; } // ID',
    );
    const first = open({ "calc.y": at(grammar, "%token I‸D"), "calc.l": shadowed });
    expect(first.applied(await first.ask("rename", { newName: "WORD" }))["calc.l"]).toBe(
      shadowed.replace("return ID", "return WORD"),
    );
    const second = inGrammar("program: na‸mes");
    expect(
      second.applied(await second.ask("rename", { newName: "all-names" }))["calc.y"],
    ).toContain("log($[all-names], $2)");
  });

  test.each([
    ["ID", "ID is already in use"],
    ["cents", "cents is already in use"],
    ["yytext", "yytext is already in use"],
    ["a b", "a b cannot be the name of a token"],
  ])("a token is not renamed to %s", async (newName, message) => {
    await expect(inGrammar("N‸UM").ask("rename", { newName })).rejects.toThrow(message);
  });

  test("labels, fields and parameters have theirs", async () => {
    const renamed = async (marked: string, newName: string) => {
      const { ask, applied } = inLabelled(at(labelled, marked));
      return applied(await ask("rename", { newName }))["calc.y"];
    };
    expect(await renamed("#A‸ll", "Whole")).toBe(labelled.replaceAll("All", "Whole"));
    expect(await renamed("$na‸me.", "word")).toBe(labelled.replaceAll("name", "word"));
    expect(await renamed("pair(‸A", "Key")).toBe(labelled.replace("(A, B): A", "(Key, B): Key"));
    expect(await renamed("entry: pa‸ir", "two")).toBe(labelled.replaceAll("pair", "two"));
  });

  test("the outline has each definition, and a scanner's rules", async () => {
    const names = (all) =>
      all.map(({ name, children }) => (children ? `${name}(${names(children)})` : name)).join(" ");
    expect(names(await inLabelled(labelled).askOf("calc.y", "documentSymbol"))).toBe(
      "NUM ID pair all(All) entry(Entry Sized)",
    );
    expect(names(await open().askOf("calc.l", "documentSymbol"))).toMatch(
      /^COMMENT DIGIT REAL \{DIGIT\}\+\|\{REAL\} "let" /,
    );
  });

  test("semantic tokens tell the kinds of name apart", async () => {
    const { askOf, textAt } = open();
    const { data } = await askOf("calc.l", "semanticTokens/full");
    const seen = new Set();
    for (let [at, line, character] = [0, 0, 0]; at < data.length; at += 5) {
      [line, character] = [line + data[at], (data[at] ? 0 : character) + data[at + 1]];
      const range = {
        start: { line, character },
        end: { line, character: character + data[at + 2] },
      };
      seen.add(`${textAt("calc.l", range)}=${data[at + 3]}`);
    }
    expect([...seen].join(" ")).toBe(
      "COMMENT=6 DIGIT=5 REAL=5 yylval=7 yytext=7 NUM=0 LET=0 ID=0 BEGIN=7 INITIAL=6 yyterminate=7",
    );
  });

  test("an inlay hint names each $n", async () => {
    const hints = await open().askOf("calc.y", "inlayHint", { range: everything });
    expect(
      hints.map(({ position, label }) => `${position.line + 1}:${position.character} ${label}`),
    ).toEqual(["11:51 expr", "13:40 names", "15:42 expr", "15:47 expr"]);
  });
});

describe("hover", () => {
  test.each([
    [
      inGrammar,
      "program: names ex‸pr",
      /%nterm <number> expr[^]*FIRST: `"number"`[^]*For example: `\d+`/,
    ],
    [
      inGrammar,
      "program: na‸mes",
      /<string\[\]>[^]*FIRST: `"let"`, ε[^]*For example: `let [a-z]+`/,
    ],
    [inGrammar, "expr '‸+' expr", /Precedence: level 1, `%left`/],
    [inScanner, "return I‸D", /%token <string> ID[^]*For example: `[a-z]+`/],
    [inScanner, "|{RE‸AL}", /For example: `\d\.\d`/],
    [inGrammar, "...$‸1", /\$1: string\[\]/],
    [inGrammar, "{ $‸$ = cents", /\$\$: number/],
    [
      inGrammar,
      "= cen‸ts(",
      /function cents\(amount: number, digits\?: number\): number[^]*Rounds to cents/,
    ],
    [inScanner, "yyl‸val", /yylval: number\n[^]*The value of the token/],
    [inScanner, "(yyt‸ext)", /yytext: string\n[^]*The matched text/],
    [inScanner, "BEG‸IN(C", /BEGIN: \(\w+: number/],
  ])("%#", async (place, marked, wanted) => {
    expect((await place(marked).ask("hover")).contents.value).toMatch(wanted);
  });

  test("gives the type that shorthand infers", async () => {
    const { contents } = await inLabelled(at(labelled, "all: en‸try")).ask("hover");
    expect(contents.value).toMatch(/^```yacc\n%nterm <AnyEntry> entry\n/);
  });
});

describe("completion", () => {
  const offered = async (files) =>
    (await open(files).ask("completion"))?.items.map(({ label }) => label) ?? [];
  const inAction = (typed: string) =>
    offered({ "calc.y": typing(grammar, "{ $$ = cents($1 + $3); } ;\n", typed) });

  test.each([
    ["{ $$ = $1.‸ } ;", "toFixed"],
    ["{ $$ = cents($3.toF‸ } ;", "toFixed"],
    ["{ $$ = $1.‸", "toFixed"],
    ["{ if ($1) { $$ = @3.‸\n  | 'x' { $$ = 1; } ;", "first_line"],
    ["{ $$ = 1; } | missing ;\nunused: names { $1.‸ } ;", "join"],
    ["{ yylloc.‸ } ;", "last_column"],
  ])("of members, in %j", async (typed, member) => {
    const labels = await inAction(typed);
    expect(labels).toContain(member);
    expect(labels).not.toContain("cents");
  });

  test("in an action has the forms, hooks, tokens and the user's names, and none of ours", async () => {
    const labels = await inAction("{ const mine = 1; $$ = ‸; } ;");
    expect(labels).toEqual(
      expect.arrayContaining(["$$", "$1", "$3", "@2", "YYERROR", "NUM", "cents", "mine", "Math"]),
    );
    expect(labels).not.toContain("$4");
    const manual = readFileSync(join(root, "docs/hooks.md"), "utf8");
    const ours = labels.filter(
      (label) => /^_?(yy|YY)/.test(label) && !label.startsWith("YYSYMBOL_"),
    );
    expect(
      ours.filter((label) =>
        /^_?(yy|yyvalues|yyat|yyrule|yyactions|yysetUpParser|YYParser|YYDriver)$/.test(label),
      ),
    ).toEqual([]);
    expect(ours.filter((label) => !manual.includes(label)).length).toBeLessThan(ours.length / 2);
  });

  test("in a scanner has its hooks, its conditions and the grammar's names", async () => {
    const labels = await offered({ "calc.l": typing(scanner, "return ID;", "yy‸") });
    expect(labels).toEqual(expect.arrayContaining(["yytext", "yyless", "COMMENT", "ID", "cents"]));
    expect(labels).not.toContain("YYERROR");
    expect(await offered({ "calc.l": typing(scanner, "return ID;", "{ yytext.‸") })).toContain(
      "toUpperCase",
    );
  });

  test.each([
    [
      "calc.y",
      typing(grammar, "expr: NUM", "expr: N‸"),
      ["NUM", "expr", '"let"', "separated_list"],
    ],
    ["calc.y", typing(grammar, "%left", "%pre‸"), ["%precedence", "%token"]],
    ["calc.y", typing(grammar, "%left '+'", "%define lr.type ‸"), ["ielr"]],
    ["calc.l", typing(scanner, "[a-z]+ ", "{D‸ "), ["DIGIT", "REAL"]],
    ["calc.l", typing(scanner, "[a-z]+ ", "<INITIAL,‸ "), ["COMMENT"]],
    ["calc.l", `%option noyy‸\n${scanner}`, ["noyywrap"]],
  ])("outside code, %#", async (name, text, wanted) => {
    expect(await offered({ [name]: text })).toEqual(expect.arrayContaining(wanted));
  });

  test("replaces what is typed, and tells more of an item when asked", async () => {
    const { ask, editor, textAt } = open({
      "calc.y": typing(grammar, "cents($1 + $3)", '"😀" && cen‸').replaceAll("\n", "\r\n"),
    });
    const item = (await ask("completion")).items.find(({ label }) => label === "cents");
    expect(textAt("calc.y", item.textEdit.range)).toBe("cen");
    const { documentation } = await editor.connection.sendRequest("completionItem/resolve", item);
    expect(documentation.value).toContain("Rounds to cents.");
  });
});

test.each([
  [
    "calc.y",
    typing(grammar, "cents($1 + $3);", "cents($1, ‸"),
    /^cents\(amount: number, digits\?: number\): number$/,
    1,
  ],
  [
    "calc.l",
    typing(scanner, "BEGIN(COMMENT);", "yy_push_state(‸);"),
    /^yy_push_state\(\w+: number\): void$/,
    0,
  ],
  ["calc.l", typing(scanner, "BEGIN(COMMENT);", "yyless(‸"), /^yyless\(\w+: number\): void$/, 0],
])("signature help, %#", async (name, text, label, activeParameter) => {
  expect(await open({ [name]: text }).ask("signatureHelp")).toMatchObject({
    signatures: [{ label: expect.stringMatching(label) }],
    activeParameter,
  });
});

test("the workbench is written for the text that is in the editor", async () => {
  const { editor, uriOf, set } = open({ "calc.y": grammar.replaceAll("program", "unsaved_rule") });
  const write = () =>
    editor.connection.sendRequest("workspace/executeCommand", {
      command: "tsbison.writeWorkbench",
      arguments: [uriOf("calc.l")],
    });
  expect(readFileSync(fileURLToPath(await write()), "utf8")).toContain("unsaved_rule");
  set("calc.y", "%%\ns: missing;");
  await expect(write()).rejects.toThrow("mend the errors first");
});

test("a document that has no file yet is checked alone", async () => {
  const { editor } = open();
  editor.set("untitled:1", "%%\n{NONE} ;\n", "lex");
  expect(await editor.diagnosticsOf("untitled:1")).toMatchObject([
    { code: "undefined-definition" },
  ]);
  editor.close("untitled:1");
});

describe.each(["typescript5", "typescript7"])("a project with %s", (typescript) =>
  longTest("has its tsconfig, its modules and, where there is one, its TypeScript", async () => {
    const text = `%{ import { make } from "./ast.js"; %}\n%%\ns: 'a' { $$ = ma‸ke(globalThis.salt).kind[0].length + [1].at(0); } ;`;
    const compilerOptions = {
      strict: true,
      module: "nodenext",
      lib: ["es2020"],
      types: [],
      noUncheckedIndexedAccess: true,
    };
    const onDisk = {
      "tsconfig.json": JSON.stringify({ compilerOptions }),
      "ast.ts": "export const make = (kind: string) => ({ kind });",
      "globals.d.ts": "declare var salt: string;",
    };
    const { folder, set, ask, shown, diagnosticsOf } = open({}, onDisk);
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(join(root, "node_modules", typescript), join(folder, "node_modules/typescript"));
    set("s.y", text);
    expect(shown(await ask("definition"))[0]).toBe("ast.ts:1 make");
    expect(
      (await diagnosticsOf("s.y", hasType)).map(({ message }) => message.slice(0, 29)),
    ).toEqual(["Object is possibly 'undefined", "Property 'at' does not exist "]);
    set("s.y", text.replace("‸", "").replace("length", "len‸gth"));
    const [{ uri }] = await ask("definition");
    expect(uri).toContain(
      `/${typescript === "typescript5" ? typescript : "typescript"}/lib/lib.es5.d.ts`,
    );
  }),
);

longTest("the automaton of a huge grammar holds up no answer, and a change drops it", async () => {
  // Canonical LR needs a state for each set of the letters that may still come.
  const letters = [..."abcdefghijklmnopqr"];
  const rules = letters.map(
    (x) =>
      `${x}: ${letters
        .filter((y) => y !== x)
        .map((y) => `'${y}' ${x}`)
        .join(" | ")} | '${x.toUpperCase()}' ;`,
  );
  const huge = `%%\ns: ${letters.join(" | ")} ;\n${rules.join("\n")}\nlast: ‸`;
  const targets = [{ grammar: "a.y", limits: { parserStates: 100_000_000 } }];
  const { ask, set, diagnosticsOf } = open(
    { "a.y": huge },
    { "a.y": "", "tsbison.config.json": JSON.stringify({ targets }) },
  );
  expect((await ask("completion")).items.map(({ label }) => label)).toContain("r");
  set("a.y", "%%\ns: s '+' s | 'a' ;");
  expect(await diagnosticsOf("a.y", (all) => all.length > 0)).toEqual(
    expect.arrayContaining([expect.objectContaining({ code: "conflict" })]),
  );
});

test("without --stdio the command says what it is for", () => {
  expect(tsbison(["lsp"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("tsbison lsp --stdio"),
  });
});
