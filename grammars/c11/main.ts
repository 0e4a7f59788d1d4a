import { formatProblem } from "./c11.parser.js";
import { yyopen } from "./c11.scanner.js";
import { parseC } from "./parse.js";
import { print } from "./print.js";

/** Prints each file's declarations as C, one a line, or with `json` before the files, its tree. */
export function main(args: string[]): number {
  const asJson = args[0] === "json";
  const paths = args.slice(asJson ? 1 : 0);
  let status = 0;
  for (const path of paths.length > 0 ? paths : ["-"]) {
    const { declarations, errors } = parseC(yyopen(path), path === "-" ? "<stdin>" : path);
    for (const error of errors) console.error(formatProblem(error));
    if (errors.length > 0) status = 1;
    else console.log(asJson ? JSON.stringify(declarations) : declarations.map(print).join("\n"));
  }
  return status;
}
