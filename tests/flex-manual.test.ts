// A program of each kind that the flex manual shows, chapter by chapter, as a student would write it.
import { folderWith, tsbison } from "./support/cli.ts";

const { raw } = String;

/** The name, the scanner, its input, and what it prints. */
const programs: [string, string, string, string][] = [
  [
    "simple examples: counters in indented code",
    raw`
  let lines = 0, chars = 0;
%%
\n  ++lines; ++chars;
.   ++chars;
%%
export function main() {
  yylex();
  console.log(lines, chars);
}`,
    "ab\nc\n",
    "2 5\n",
  ],
  [
    "simple examples: a file named by an argument",
    raw`
ID [a-z]+
%%
begin|end      console.log("keyword", yytext);
{ID}           console.log("name", yytext);
"{"[^{}\n]*"}" /* a comment */
[ \t\n]+       /* blanks */
%%
export function main(args: string[]) {
  yyin = yyopen(args[0] ?? "other.txt");
  while (yylex() !== 0);
}`,
    "",
    "name other\n",
  ],
  [
    "format: code on entry, and a local variable",
    raw`
%%
  let skipped = 0;
" "  skipped++;
.    { console.log(yytext, skipped); return 1; }`,
    "  a b",
    "a 2\nb 1\n",
  ],
  [
    "actions: REJECT, shared by |",
    raw`
%%
x    |
xy   |
xyz  ECHO; REJECT;
.|\n /* eat */`,
    "xyz",
    "xyzxyx",
  ],
  [
    "actions: yymore, yyless and a changed yytext",
    raw`
%%
pre-    ECHO; yymore();
fix     ECHO;
onetwo  ECHO; yyless(3);
two     { yytext = yytext.toUpperCase(); ECHO; }`,
    "pre-fix onetwo",
    "pre-pre-fix onetwoTWO",
  ],
  [
    "actions: unput from the end, and input to the end",
    raw`
%%
"!"[a-z]+ {
  const copy = yytext;
  unput(")");
  for (let i = yyleng - 1; i > 0; --i) unput(copy.charAt(i));
  unput("(");
}
"/*" {
  let c: string;
  for (;;) {
    while ((c = input()) !== "*" && c !== "");
    while (c === "*") c = input();
    if (c === "/") break;
    if (c === "") { console.log("open"); break; }
  }
}`,
    "!ab /* c **/d/* e",
    "(ab) dopen\n",
  ],
  [
    "start conditions: set on entry, saved in a variable, compared",
    raw`
%s EXPECT
%x NOTE
%{
let caller: number;
let first = true;
%}
%%
  if (first) { BEGIN EXPECT; first = false; }
<EXPECT>[0-9]+"."[0-9]+  { console.log("real", YY_START === EXPECT); BEGIN 0; }
[0-9]+                   console.log("integer", YYSTATE === INITIAL);
"("                      { caller = YY_START; BEGIN(NOTE); }
<NOTE>")"                BEGIN(caller);
<NOTE><<EOF>>            yyterminate();
<*>.|\n                  ;`,
    "(1)1.5 2.5",
    "real true\ninteger true\ninteger true\n",
  ],
  [
    "start conditions: a string with escapes, in a scope",
    raw`
%x str
%%
  let text = "";
\"  text = ""; BEGIN(str);
<str>{
  \"          { BEGIN(INITIAL); console.log(JSON.stringify(text)); }
  \\[0-7]{1,3} text += String.fromCharCode(parseInt(yytext.slice(1), 8));
  \\n         text += "\n";
  \\(.|\n)    text += yytext[1];
  [^\\"]+     text += yytext;
  <<EOF>>     { console.log("open"); yyterminate(); }
}`,
    raw`"a\101\n\"""b`,
    `${raw`"aA\n\""`}\nopen\n`,
  ],
  [
    "multiple buffers: a stack of the user's own",
    raw`
%x incl
%{
const stack: YY_BUFFER_STATE[] = [];
%}
%%
include  BEGIN(incl);
<incl>[ \t]*  ;
<incl>[^ \t\n]+ {
  stack.push(YY_CURRENT_BUFFER);
  yyin = yyopen(yytext);
  yy_switch_to_buffer(yy_create_buffer(yyin, YY_BUF_SIZE));
  BEGIN(INITIAL);
}
<<EOF>> {
  const outer = stack.pop();
  if (!outer) yyterminate();
  else {
    yy_delete_buffer(YY_CURRENT_BUFFER);
    yy_switch_to_buffer(outer);
  }
}`,
    "a include other.txt b",
    "a other b",
  ],
  [
    "multiple buffers: strings in memory",
    raw`
%%
[a-z]+  return 1;
.       ;
%%
export function main() {
  for (const line of ["a b", "c"]) {
    const buffer = yy_scan_string(line);
    while (yylex()) console.log(yytext, yyleng, yylineno);
    yy_delete_buffer(buffer);
  }
}`,
    "",
    "a 1 1\nb 1 1\nc 1 1\n",
  ],
  [
    "end of file: the next file, by assignment and by yyrestart",
    raw`
%{
let round = 0;
%}
%%
<<EOF>> {
  if (++round === 1) yyin = yyopen("other.txt");
  else if (round === 2) yyrestart("last");
  else yyterminate();
}`,
    "first",
    "firstotherlast",
  ],
  [
    "macros: counts by rule, and the start of a line",
    raw`
%{
const counts: number[] = new Array(YY_NUM_RULES + 1).fill(0);
#define YY_USER_ACTION counts[yy_act] = (counts[yy_act] ?? 0) + 1;
#define YY_USER_INIT console.log("start");
%}
%%
^a  ;
";" yy_set_bol(1);
.   ;
%%
export function main() {
  yylex();
  console.log(counts.join(), Boolean(YY_AT_BOL()));
}`,
    "aa;a",
    "start\n0,2,1,1,0 false\n",
  ],
  [
    "values: token numbers of the user's own, and yyout",
    raw`
%{
enum Kind { Number = 258, Word }
let kept = "";
%}
%option yylineno noyywrap
%%
[0-9]+  { yylval = Number(yytext); return Kind.Number; }
[a-z]+  return Kind.Word;
%%
export function main() {
  yyout = { write: (text: string) => (kept += text) };
  for (let kind; (kind = yylex()); ) console.log(Kind[kind], yylval, yylineno);
  console.log(JSON.stringify(kept));
}`,
    "1\n+a",
    'Number 1 1\nWord a 2\n"\\n+"\n',
  ],
  [
    "reentrant: a scanner inside an action, with extra data",
    raw`
%option reentrant extra-type="{ depth: number }"
%%
"eval("[^)]*")" {
  createScanner(yytext.slice(5, -1), { extra: { depth: yyextra.depth + 1 } }).yylex();
  console.log(yytext);
}
[a-z]  console.log(yytext, yyextra.depth);
%%
export function main() {
  createScanner("a" + "eval(b)" + "c", { extra: { depth: 0 } }).yylex();
}`,
    "",
    "a 0\nb 1\neval(b)\nc 0\n",
  ],
];

const cwd = folderWith({ "other.txt": "other" });

test.each(programs)("%s", (_, scanner, input, stdout) => {
  const spec = `${folderWith({ "program.l": scanner })}/program.l`;
  expect(tsbison(["run", spec], { cwd, input })).toEqual({ status: 0, stdout, stderr: "" });
});
