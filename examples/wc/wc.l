/* Counts the lines, words and characters of several files. */

%{
const zero = () => ({ lines: 0, words: 0, characters: 0 });
const total = zero();
let count = zero();
let paths: string[] = [];
let current = 0;
%}

%%

\S+  { count.words++; count.characters += [...yytext].length; }
\n   { count.lines++; count.characters++; }
.    count.characters++;

%%

/** Called at the end of each file: 0 says that `yyin` has more, 1 that all is read. */
function yywrap(): number {
  print(count, paths[current] ?? "");
  total.lines += count.lines;
  total.words += count.words;
  total.characters += count.characters;
  count = zero();
  const next = paths[++current];
  if (next === undefined) return 1;
  yyin = yyopen(next);
  return 0;
}

function print({ lines, words, characters }: typeof count, name: string): void {
  const columns = [lines, words, characters].map((number) => String(number).padStart(7));
  console.log(`${columns.join(" ")} ${name}`.trimEnd());
}

export function main(args: string[]): void {
  paths = args;
  if (paths[0] !== undefined) yyin = yyopen(paths[0]);
  yylex();
  if (paths.length > 1) print(total, "total");
}
