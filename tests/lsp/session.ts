// One server for a test file. Each test opens files in a folder of its own.
import { TextDocument } from "vscode-languageserver-textdocument";
import { Editor } from "../../scripts/lsp-client.ts";
import { binOf, folderWith, writeInto, type Files } from "../support/cli.ts";

export const grammar = `%{
/** Rounds to cents. */
function cents(amount: number, digits = 2): number { return Number(amount.toFixed(digits)); }
%}
%token <number> NUM "number"
%token ID LET "let"
%type <number> expr
%type <string[]> names
%left '+'
%%
program: names expr        { console.log($names, $2); } ;
names: %empty              { $$ = []; }
     | names "let" ID[id]  { $$ = [...$1, $id]; } ;
expr: NUM
    | expr '+' expr        { $$ = cents($1 + $3); } ;
`;

export const scanner = `%x COMMENT
DIGIT  [0-9]
REAL   {DIGIT}+"."{DIGIT}+
%%
{DIGIT}+|{REAL}  { yylval = cents(Number(yytext)); return NUM; }
"let"            return Token.LET;
[a-z]+           return ID;
"/*"             BEGIN(COMMENT);
<COMMENT>"*/"    BEGIN(INITIAL);
<COMMENT>.|\\n    ;
<COMMENT><<EOF>> { yyerror("no end"); yyterminate(); }
[ \\n]+           ;
.                return yytext[0];
`;

export function session() {
  const root = folderWith();
  let editor: Editor;
  let opened: string[] = [];
  let count = 0;
  beforeAll(() => (editor = new Editor(binOf("tsbison"), root)).start());
  afterEach(() => {
    for (const name of opened.splice(0)) editor.close(name);
    expect(editor.log.splice(0)).toEqual([]);
  });
  afterAll(async () => expect(await editor.stop()).toBe(0));

  /** A `‸` in a text is the cursor. `onDisk` are not opened. */
  return function open(files: Record<string, string> = {}, onDisk?: Files) {
    // Files that are only in the editor can share a folder, and so a TypeScript that is warm.
    const folder = onDisk ? `project${++count}/` : "shared/";
    const texts = onDisk ? files : { "calc.y": grammar, "calc.l": scanner, ...files };
    writeInto(
      root,
      Object.fromEntries(
        Object.entries(onDisk ?? { ".keep": "" }).map(([name, text]) => [folder + name, text]),
      ),
    );
    let cursor = { name: "", offset: 0 };
    const set = (name: string, text: string) => {
      if (text.includes("‸")) cursor = { name: folder + name, offset: text.indexOf("‸") };
      editor.set(folder + name, text.replace("‸", ""));
      opened = [...new Set([...opened, folder + name])];
    };
    for (const [name, text] of Object.entries(texts)) set(name, text);
    const nameOf = (uri: string) => uri.slice(editor.uriOf(folder).length);
    const documentOf = (name: string) =>
      TextDocument.create(
        "",
        "",
        0,
        opened.includes(folder + name) ? editor.textOf(folder + name) : String(onDisk[name]),
      );
    return {
      ...{ editor, set, folder: `${root}/${folder}` },
      uriOf: (name: string) => editor.uriOf(folder + name),
      ask: (method: string, more = {}) => editor.ask(method, cursor.name, cursor.offset, more),
      askOf: (name: string, method: string, more = {}) =>
        editor.ask(method, folder + name, 0, more),
      diagnosticsOf: (name: string, isWanted?) => editor.diagnosticsOf(folder + name, isWanted),
      textAt: (name: string, range) => documentOf(name).getText(range),
      /** Each as `calc.y:5 NUM`. */
      shown: (locations) =>
        locations.map(
          ({ uri, range }) =>
            `${nameOf(uri)}:${range.start.line + 1} ${documentOf(nameOf(uri)).getText(range)}`,
        ),
      /** The texts of the files that an edit changes, after it. */
      applied: ({ changes }) =>
        Object.fromEntries(
          Object.keys(changes).map((uri) => [
            nameOf(uri),
            TextDocument.applyEdits(documentOf(nameOf(uri)), changes[uri]),
          ]),
        ),
    };
  };
}

/** The text with the cursor, which `marked` has, in the first place that reads so. */
export function at(text: string, marked: string): string {
  expect(text).toContain(marked.replace("‸", ""));
  return text.replace(marked.replace("‸", ""), () => marked);
}

/** The text with one part of it typed anew. */
export function typing(text: string, old: string, typed: string): string {
  expect(text).toContain(old);
  return text.replace(old, () => typed);
}
