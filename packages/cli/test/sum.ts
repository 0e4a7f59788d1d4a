import {
  folderWith,
  tsbison,
  tsflex,
  type Files,
  type RunOptions,
} from "../../../tests/support/cli.ts";

export const grammar = `%token <number> NUM "number"
%type <number> sum
%%
sum: NUM
   | sum '+' NUM { $$ = $1 + $3; }
   ;
`;

export const scanner = `%%
[0-9]+  { yylval = Number(yytext); return NUM; }
[ \\t\\n]  ;
.       return yytext;
`;

export const specs = ["sum.y", "sum.l"];

export const modules = ["parser", "scanner", "tokens"].flatMap((kind) => [
  `sum.${kind}.ts`,
  `sum.${kind}.ts.map`,
]);

/** A folder with sum.y, sum.l and the files, and the bins to run in it. */
export function project(files: Files = {}) {
  const cwd = folderWith({ "sum.y": grammar, "sum.l": scanner, ...files });
  return {
    cwd,
    tsbison: (words: string[], options?: RunOptions) => tsbison(words, { cwd, ...options }),
    tsflex: (words: string[], options?: RunOptions) => tsflex(words, { cwd, ...options }),
    run: (input: string | Uint8Array, ...words: string[]) =>
      tsbison(["run", ...specs, ...words], { cwd, input }),
  };
}

export const quiet = { status: 0, stdout: "", stderr: "" };
export const printing = (stdout: string) => ({ ...quiet, stdout });
