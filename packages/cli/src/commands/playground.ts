import { playgroundFile } from "../files/pages.ts";
import { writeFiles } from "../files/write-files.ts";
import { inputsOf, type Target } from "../target.ts";
import { show, STDERR } from "../terminal.ts";

export async function writePlayground([target]: Target[]): Promise<boolean> {
  const file = playgroundFile(target);
  await writeFiles([file], inputsOf(target));
  show(STDERR, `Wrote ${file.name}: open it in a browser.\n`);
  return true;
}
