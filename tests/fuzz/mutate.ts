import type { Random } from "../support/random.ts";

/** What a reader treats specially, and what a user may type or paste by mistake. */
const FRAGMENTS = [
  ..."{}()[]<>|;:,.*+?^$@%#/\\\"'`=-!&_ \t\n\r\0“’\u00A0\u2028\uFEFF\uFFFD😀é",
  "\uD800",
  ...String.raw`%% %{ %} /* */ // $$ $0 $-1 $9 @$ @1 $<number>1 $<>$ $[a.b] $name <*> <> [x] ${"${"}
    <<EOF>> <INITIAL> <*>{ (?i: (?x: (?<g> (?# {-} {+} {0} {2,1} {3,} {99999999999} [^] [[:alpha:]]
    \x \0 \777 \u{110000} \p{L} \P{Nope} "" '' '\n' "alias" 0 256 4294967296 error YYEOF YYerror
    %token %type %nterm %left %nonassoc %precedence %prec %empty %start %union %code %define %expect
    %destructor %printer %param %initial-action %locations %x %s %option %top{ %merge %dprec %?{
    BEGIN ECHO; REJECT; yymore(); yyless(0); yyerrok; YYABORT; YYERROR; yyterminate() yylval yytext
    yygroups.g yylex yyparse Token parse main return break; continue; await yield export import class
    const let function type enum declare default this arguments constructor __proto__ #define
    #include <!-- --> %rule %inline #Label (a|b)* list( separated_list(',', )?[x]`.split(/\s+/),
];

const LINES = String.raw`%option bytes
%option nodefault
%option case-insensitive
%option lex-compat
%option debug main stack
%option prefix="x"
%option extra-type="number"
%option pre-action="yyleng;"
%x STATE
%locations
%define parse.trace
%define parse.error custom
%define parse.lac full
%define lr.type ielr
%define lr.type canonical-lr
%define api.value.type {number}
%define api.token.prefix {T_}
%define api.prefix {x}
%union { num: number; name: string }
%param { env: string }
%code instance { let depth = 0; }
%code requires { export type Tree = number[]; }
%destructor { void $$; } <*> <>
%printer { yyo.write(String($$)); } <*>
%initial-action { @$.first_line = 1; }
%token END 0 "end"
#define YY_USER_ACTION yyleng;`.split("\n");

/** Names that the emitter rewrites or declares, and places in which it may meet them. */
const NAMES = `$$ $1 @$ @1 yytext yylval yylloc yylineno yyin yyout yychar yygroups yydebug yyerror
  BEGIN ECHO REJECT YY_START INITIAL EOF YYEOF YYABORT YYERROR YYBACKUP yyerrok yyterminate yymore
  input unput yyqueue yylex yyparse yywrap yy Token Value Location Options Scanner Result ParseError
  parse createScanner tokenName main Map String Error`.split(/\s+/);
const USES =
  String.raw`X; X(); X(1, 2); X = 1; X++; X.a = 1; X?.(); X!; new X; ({ X }); ({ X } = {}); ({ X = 1 } = {});
  [X] = [1]; for (X of []); if (1) X; else X; return X; return X, X; return(X); (() => X)(); X ? X : X;
  typeof X; let a: X; let a: typeof X; let X; var X; const X = 1; X: for (;;) break X; function X() {};
  function X(a, b) {}; class X {}; class A extends X {}; enum X { A }; type X = 1; interface X {};
  declare const X: any; export const X = 1; export { X }; export { X as a }; export default X;
  import { X } from "a"; import type X from "a"; export * as X from "a"; BEGIN X; do X; while (0);
  X${"`${X}`"}; delete X.a; X /* } */ (); X<number>(); X as any;`.split(/(?<=;)\s+(?!else|while)/);

/** A few small edits; `donor` is another file from which text may be taken. */
export function mutate(text: string, donor: string, random: Random): string {
  const edits = random.chance(0.6) ? 1 : random.between(2, 6);
  for (let count = 0; count < edits; count++) {
    if (random.chance(0.25)) {
      text = addCode(text, random);
      continue;
    }
    const pattern = random.pick([/[^]/g, /\w+|\s+|[^]/g, /\w+|\s+|[^]/g, /.*\n?|[^]/g]);
    const [parts, foreign] = [text, donor].map((each) => each.match(pattern) ?? [""]);
    text = edit([...parts], foreign, random);
  }
  return text;
}

/** Puts a statement at the start of a block of code, or in a prologue of its own. */
function addCode(text: string, random: Random): string {
  const statement = random.pick(USES).replaceAll("X", random.pick(NAMES).replaceAll("$", "$$$$"));
  const starts = Array.from(text.matchAll(/\s\{(?=\s)|^%\{/gm), (m) => m.index + m[0].length);
  if (starts.length === 0 || random.chance(0.3)) return `%{\n${statement}\n%}\n${text}`;
  const at = random.pick(starts);
  return `${text.slice(0, at)} ${statement}${text.slice(at)}`;
}

/** `parts` are characters, words or lines. */
function edit(parts: string[], foreign: string[], random: Random): string {
  const anywhere = () => random.between(0, parts.length - 1);
  const at = anywhere();
  const part = parts[at];
  const lineStart = () => parts.findIndex((_, i) => i >= at / 4 && /\n$/.test(parts[i - 1]));
  random.pick([
    () => parts.splice(at, random.between(1, 3)),
    () => parts.splice(at, 0, part.repeat(random.pick([1, 1, 2, 50]))),
    () => parts.splice(at, random.between(0, 1), random.pick(FRAGMENTS)),
    () => parts.splice(at, 0, ` ${random.pick(FRAGMENTS)} `),
    () => parts.splice(at, random.between(0, 1), random.pick(foreign)),
    () => parts.splice(at, 1, parts[anywhere()]),
    () => parts.splice(anywhere(), 0, ...parts.splice(at, 1)),
    () => parts.splice(random.chance(0.7) ? 0 : lineStart(), 0, `${random.pick(LINES)}\n`),
    () => parts.splice(random.chance(0.3) ? at : parts.length),
    () => {
      const name = random.pick(FRAGMENTS);
      parts.forEach((each, i) => (parts[i] = each === part ? name : each));
    },
  ])();
  return parts.join("");
}
