// Each scanner hook and each entry point in a loop. Every action reads the text, the line and the
// location, and each module's `parse` gives how many actions ran.

export interface Loop {
  readonly name: string;
  readonly grammar?: string;
  readonly scanner: string;
  /** The input is this so many times, and each time runs so many actions. */
  readonly piece: string;
  readonly actions: number;
}

const LOOK = `%{
let actions = 0;
export let seen = 0;
function look(): void {
  actions++;
  seen += yytext.charCodeAt(yyleng - 1) + yyline.charCodeAt(0) + yylloc.last_column + yylineno;
}
%}`;

/** `source` makes what is scanned of `text`. Unless a piece has a line break, all is one line. */
function ofHook(
  name: string,
  rules: string,
  piece: string,
  actions: number,
  source = "text",
): Loop {
  const scanner = `${LOOK}\n%x OTHER\n%%\n${rules}\n<*>.|\\n ;\n%%
export function parse(text: string): number {
  let at = 0;
  actions = 0;
  const scanner = createScanner(${source}, { yyout: { write() {} }, onError() {} });
  while (scanner.yylex() !== 0);
  return actions;
}\n`;
  return { name, scanner, piece, actions };
}

const IN_CHUNKS = "() => text.slice(at, (at += 4096)) || null";
const STRING = '[^"]+\\" { look(); if (yytext.endsWith(\'\\\\"\')) yymore(); }';

export const HOOK_LOOPS: readonly Loop[] = [
  ofHook("no hook", "a look();", "a ", 1),
  ofHook("no hook, in lines", "a look();", "a\n", 1),
  ofHook("no hook, in chunks", "a look();", "a ", 1, IN_CHUNKS),
  ofHook("yymore", STRING, 'ab\\"', 1),
  ofHook("yymore, in lines", STRING, 'a\n\\"', 1),
  ofHook(
    "yyless and yymore",
    "ab { look(); yyless(yyleng - 1); yymore(); }\nb { yymore(); }",
    "ab",
    1,
  ),
  ofHook("input, unput and yymore", "a { look(); unput(input()); yymore(); }", "a", 1),
  ofHook("yyless", "ab { look(); yyless(1); }", "ab", 1),
  ofHook("input", "a { input(); look(); }", "ab", 1),
  ofHook("input and yyless", "a { input(); yyless(1); look(); }", "ab", 1),
  ofHook("unput", 'M { unput("word"); look(); }\n[a-z]+ look();', "M ", 2),
  ofHook("unput, in chunks", 'M { unput("x\\n"); look(); }', "M ", 1, IN_CHUNKS),
  ofHook("REJECT", "[a-z]+ { look(); REJECT; }", "abc ", 6),
  ofHook("trailing context and ^", "^a/b+c look();", "abbc\n", 1),
  ofHook("yygroups", "(?<first>a)b { seen += yygroups.first.length; look(); }", "ab", 1),
  ofHook("yyqueue", "a { yyqueue(1); yyqueue(2); look(); }", "a", 1),
  ofHook("ECHO and yyerror", 'a { ECHO; yyerror("no"); look(); }', "a", 1),
  ofHook("the condition stack", "<*>a { yy_push_state(OTHER); look(); }", "a", 1),
  ofHook(
    "buffers",
    `a { look(); yypush_buffer_state(yy_create_buffer("b")); }\nb look();
<<EOF>> { yypop_buffer_state(); if (!YY_CURRENT_BUFFER) yyterminate(); }`,
    "a",
    2,
  ),
];

/** `body` is that of an async function of `text`. The grammar nests to the right, and recovers. */
function ofEntry(name: string, body: string, piece = "1=", declarations = ""): Loop {
  const grammar = `${declarations}\n%token NUM\n%%
all: chain | all ';' chain | all ';' error ;
chain: item | item '=' | item '=' chain { seen += @$.start; } ;
item: NUM { actions++; seen += @1.first_column + yytext.length; } ;
%%
async function* chunksOf(text: string): AsyncGenerator<string> {
  for (let at = 0; at < text.length; at += 4096) yield text.slice(at, at + 4096);
}
export async function parse(text: string): Promise<number> {
  actions = 0;
  ${body}
  return actions;
}\n`;
  const scanner = `${LOOK}\n%%\n1 { look(); actions--; return NUM; }\n\\n ;\n. return yytext;\n`;
  return { name, grammar, scanner, piece, actions: 1 };
}

const PUSH = `const parser = createParser();
  for (const { type, value, location } of createScanner(text)) {
    parser.push(type, value, location);
    seen += parser.expected().length;
  }`;
const FORMAT =
  "for (const each of tryParse(text).errors) seen += formatProblem(each, text).length;";

export const ENTRY_LOOPS: readonly Loop[] = [
  ofEntry("tryParse", "tryParse(text);"),
  ofEntry("tryParse under LAC", "tryParse(text);", "1=", "%define parse.lac full"),
  ofEntry("yyparse", "yyrestart(text); yyparse();"),
  ofEntry("push and expected", PUSH),
  ofEntry("tryParseAsync", "await tryParseAsync(chunksOf(text));"),
  ofEntry(
    "scanAsync",
    "for await (const { type } of scanAsync(chunksOf(text))) actions += +(type === NUM);",
  ),
  ofEntry("errors and formatProblem", FORMAT, "1=;;\n"),
  ofEntry("the same on one line", FORMAT, "1=;;"),
];
