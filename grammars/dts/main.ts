import { readFileSync } from "node:fs";
import { compile } from "./compile.js";
import { formatProblem } from "./dts.tokens.js";
import { isReadable } from "./includes.js";

const STANDARD_INPUT = 0;

/** `[FILE [FOLDER...]]`: compiles FILE, or standard input, looking for its includes in the folders too. */
export function main([path, ...folders]: string[]): number {
  if (path !== undefined && !isReadable(path)) {
    console.error(`cannot read ${path}`);
    return 1;
  }
  const { blob, errors } = compile(
    readFileSync(path ?? STANDARD_INPUT),
    path ?? "<stdin>",
    folders,
  );
  for (const error of errors) console.error(formatProblem(error));
  if (blob) process.stdout.write(blob);
  return blob ? 0 : 1;
}
