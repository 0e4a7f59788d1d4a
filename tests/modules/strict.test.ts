import { generate } from "@tsbison/compiler";
import { buildSync } from "esbuild";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { STYLES } from "../repair/scanner-styles.ts";
import { execute, folderWith, root, writeInto } from "../support/cli.ts";
import { draw, optionsOf, type Texts } from "../support/load.ts";
import { caseCount, isLongRun } from "../support/scale.ts";
import {
  grammarOf,
  grammarPieces,
  mixtures,
  pairOf,
  withEditor,
  scannerOf,
  scannerPieces,
} from "./strict-cases.ts";

const FLAGS = `strict noUnusedLocals noUnusedParameters noUncheckedIndexedAccess noImplicitReturns
  noFallthroughCasesInSwitch exactOptionalPropertyTypes verbatimModuleSyntax erasableSyntaxOnly
  noImplicitOverride noPropertyAccessFromIndexSignature declaration noEmit`.split(/\s+/);

const keywords = Array.from({ length: 300 }, (_, n) => `K${n}`);
const large: Texts = {
  grammar: `%token ${keywords.join(" ")}\n%type <string> word\n%%\nword: ${keywords
    .map((name) => `${name} { $$ = "the word ${name} is " + $1; }`)
    .join("\n| ")} ;`,
  scanner: `%%\n${keywords.map((name) => `${name} { yylval = yytext.toLowerCase(); return ${name}; }`).join("\n")}\n`,
};

/** The same pieces, with what only regular expressions bring in. */
function inOrder(option: string, pieces, rules: string): Texts {
  const plain = pieces.filter((piece) => !piece.rules);
  const scanner = scannerOf(
    [...plain, { l: `%option ${option}`, rules }],
    "yylval = 1; return NUM;",
  );
  return {
    grammar: grammarOf([{ y: "%define parse.recovery repair" }], false),
    scanner: scanner.replace(/^(\[0-9]\+|a) \{/gm, "/$1/ {"),
  };
}

const cases: Texts[] = [
  pairOf([]),
  pairOf([], true),
  withEditor(pairOf([]), 0),
  ...[STYLES.json, STYLES.indentation].map(({ grammar, scanner }) => {
    return { grammar, scanner, define: { "parse.recovery": "repair", "api.editor": "true" } };
  }),
  large,
  { scanner: "%%\n" },
  {
    actions: false,
    grammar: "%union { int with; }\n%token <struct b *> B\n%type <with> a\n%%\na: B ;",
    scanner: "%%\nb { yylval.b = &b; return B; }\n",
  },
  { grammar: "%%\na: ;" },
  {
    grammar: `%%
a: 'a' { $$ = 1; YYACCEPT; } | 'b' { if ($1) YYERROR; else { YYABORT; } } | 'c' { throw new Error(); }
 | 'd' { for (;;) if ($1) return 0; } | 'e' { if ($1) YYABORT; } | 'f' { while (true) if ($1) break; } ;`,
    scanner: "%%\na REJECT;\n.|\\n return yytext;\n<<EOF>> yyterminate();\n",
  },
  { grammar: "%%\na: 'a' { $$ = $1.x; } ;\n%%\nfunction yylex() { yylval = 1; return 'a'; }" },
  { scanner: "%option first-match\n%%\n" },
  inOrder("first-match", [], "/(?<x>b)/ void yygroups.x.length;"),
  inOrder("longest-regex", [], "/b*/ ;\n<<EOF>> return 0;"),
  withEditor(inOrder("first-match", scannerPieces, "/^b*/m ;\n<<EOF>> return 0;"), 0),
  ...scannerPieces.map((piece) => ({ scanner: scannerOf([piece], "return 1;") })),
  ...grammarPieces.map((piece) => ({ grammar: grammarOf([piece], false) })),
  ...mixtures(caseCount({ quick: 12, long: 60 }, "STRICT_MIXTURES")).map(withEditor),
];

function projectOf(all: Texts[]) {
  const folder = folderWith({ "package.json": '{ "type": "module" }' });
  all.forEach((texts, index) => {
    const options = optionsOf({ ...texts, sourceMaps: false });
    const { files, diagnostics } = generate(options);
    if (files.length === 0) throw new Error(draw(options, diagnostics));
    writeInto(join(folder, `case${index}`), Object.fromEntries(files.map((f) => [f.name, f.text])));
  });
  return folder;
}

function compile(folder: string, compiler: string, environment: object) {
  const compilerOptions = {
    ...Object.fromEntries(FLAGS.map((flag) => [flag, true])),
    ...{
      target: "es2020",
      module: "nodenext",
      skipLibCheck: true,
      allowUnreachableCode: false,
      ...environment,
    },
  };
  writeInto(folder, { "tsconfig.json": JSON.stringify({ compilerOptions }) });
  const tsc = join(root, "node_modules", compiler, "bin/tsc");
  const { status, stdout } = execute(process.execPath, [tsc, "-p", "."], { cwd: folder });
  return { status, stdout };
}

const bare = { lib: ["es2020"], types: [] };
const browser = { lib: ["es2023", "dom"], types: [] };
const node = { lib: ["es2023"], types: ["node"], typeRoots: [join(root, "node_modules/@types")] };

describe("generated modules compile under every strict flag", () => {
  const [first, last] = isLongRun ? [6, 4] : [2, 2];
  const some = () => [...cases.slice(0, first), ...cases.slice(-last)];
  test.each([
    ["typescript7", "no host's types", bare, () => cases],
    ["typescript", "Node's types", node, some],
    ["typescript5", "a browser's types", browser, some],
    ["typescript5", "an older target", { target: "es2016", types: [] }, some],
  ])("%s with %s", (compiler, _, environment, chosen) => {
    expect(compile(projectOf(chosen()), compiler, environment)).toEqual({ status: 0, stdout: "" });
  });
});

test("values have their declared types", () => {
  const folder = projectOf([
    { ...pairOf([]), scanner: "%%\n[0-9]+ { yylval = yytext; return NUM; }\n" },
    { grammar: "%type <number> a\n%token <string> B\n%%\na: B { $$ = $1; } ;" },
  ]);
  const use = 'import { parse } from "./test.parser.js";\nexport const text: string = parse("1");';
  writeInto(folder, { "case0/use.ts": use });
  expect(compile(folder, "typescript7", bare).stdout.replace(/\(\d+,\d+\)/g, "")).toBe(
    [
      "case0/test.scanner.ts: error TS2322: Type 'string' is not assignable to type 'number'.",
      "case0/use.ts: error TS2322: Type 'number' is not assignable to type 'string'.",
      "case1/test.parser.ts: error TS2322: Type 'string' is not assignable to type 'number'.\n",
    ].join("\n"),
  );
});

test("the modules bundle for a browser, and run with no process", () => {
  const { outputFiles } = buildSync({
    entryPoints: [
      join(projectOf([{ ...pairOf([{ rules: '"+" return yytext;' }]) }]), "case0/test.parser.ts"),
    ],
    ...{ bundle: true, platform: "browser", globalName: "calculator", write: false },
  });
  expect(runInNewContext(`${outputFiles[0].text}; calculator.parse("1+2")`)).toBe(3);
});
