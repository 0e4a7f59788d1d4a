import { tsbison } from "./commands/tsbison.ts";
import { tsflex } from "./commands/tsflex.ts";
import { BAD_FILES, BAD_USAGE, UsageError } from "./failure.ts";
import { show, STDERR } from "./terminal.ts";

export { hasCompiled } from "./compile-target.ts";
export { tsbison };

export async function main(program: string, words: string[]): Promise<void> {
  try {
    const status = await (program === "tsflex" ? tsflex : tsbison)(words);
    // All writing is synchronous, and an orderly shutdown would only take time.
    if (status !== undefined) process.exit(status);
  } catch (error) {
    const isUsage = error instanceof UsageError;
    const { message, stack } = error as Error;
    const text = isUsage
      ? `${message}\nTry "${program} --help".`
      : `internal error, please report it: ${process.env.TSBISON_DEBUG ? stack : message}`;
    show(STDERR, `${program}: ${text}\n`);
    process.exit(isUsage ? BAD_USAGE : BAD_FILES);
  }
}
