import { load, type Texts } from "../support/load.ts";

export const SCANNER = String.raw`%%
[0-9]+         { yylval = Number(yytext); return NUM; }
print          return PRINT;
while          return WHILE;
[a-z]+         return ID;
"=="           return EQ;
[ \t\n]+       ;
"//".*         ;
[-+*=;,(){}]   return yytext;
`;

export const GRAMMAR = `%define parse.recovery repair
%token <number> NUM "number"
%token ID "name" PRINT "print" WHILE "while" EQ "=="
%type <string[]> program <string> statement e
%left "=="
%left '+' '-'
%left '*'
%%
program: %empty { $$ = []; } | program statement { $$ = [...$1, $2]; } ;
statement: "print" e ';'            { $$ = "print " + $2; }
         | ID '=' e ';'             { $$ = $1 + " = " + $3; }
         | "while" '(' e ')' statement  { $$ = "while " + $3 + " " + $5; }
         | '{' program '}'          { $$ = "{" + $2.join("; ") + "}"; }
         ;
e: NUM        { $$ = String($1); }
 | ID
 | e '+' e    { $$ = "(" + $1 + $2 + $3 + ")"; }
 | e '-' e    { $$ = "(" + $1 + $2 + $3 + ")"; }
 | e '*' e    { $$ = "(" + $1 + $2 + $3 + ")"; }
 | e "==" e   { $$ = "(" + $1 + $2 + $3 + ")"; }
 | '(' e ')'  { $$ = $2; }
 ;
`;

/** The text with the repair that was made for each problem. */
export function mended(text: string, errors) {
  return errors
    .flatMap(({ repairs }) => repairs?.[0]?.edits ?? [])
    .reduceRight(
      (rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end),
      text,
    );
}

/** A parser whose code may call `say`. `repair` gives all that came of a parse. */
export function repairerOf(texts: Texts = {}) {
  const words: string[] = [];
  const say = (...values) => void words.push(values.join(":"));
  const parser = load({
    scanner: SCANNER,
    ...texts,
    grammar: `%{ import { say } from "log"; %}\n${texts.grammar ?? GRAMMAR}`,
    imports: { log: { say } },
  });
  const repair = (text: string, options = {}) => {
    const { ok, value, errors } = parser.tryParse(text, options);
    const messages = errors.map(({ message }) => message);
    return {
      ok,
      value,
      errors,
      messages,
      text: mended(text, errors),
      said: words.splice(0).join(" "),
    };
  };
  return { ...parser, repair, words };
}
