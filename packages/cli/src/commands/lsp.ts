import { SUCCESS, UsageError } from "../failure.ts";
import { STDOUT, write } from "../terminal.ts";

const USAGE = `tsbison lsp --stdio    the language server for .y and .l files

An editor starts it, and speaks to it on standard input and output. See docs/language-server.md.
`;

/** The exit status; absent while the server runs. */
export async function lsp(words: readonly string[]): Promise<number | undefined> {
  if (words.includes("--help") || words.includes("-h")) {
    write(STDOUT, USAGE);
    return SUCCESS;
  }
  // VS Code's client adds the number of its own process.
  const stray = words.find(
    (word) => word !== "--stdio" && !/^(?:--clientProcessId=?)?\d*$/.test(word),
  );
  if (stray !== undefined) throw new UsageError(`lsp takes only --stdio, not ${stray}`);
  if (!words.includes("--stdio"))
    throw new UsageError("lsp is for an editor to start, as tsbison lsp --stdio");
  (await loadBundle("services").loadLanguageServer()).serve();
  return undefined;
}
