import { version } from "../../../../package.json";
import type { FlagGroup, FlagValues } from "../flags/flag.ts";
import { helpText } from "../flags/help.ts";
import { STDOUT, write } from "../terminal.ts";

/** Answers `--help` or `--version`, and tells whether either was asked for. */
export async function answerAbout(
  program: string,
  values: FlagValues,
  usage: string,
  groups: readonly FlagGroup[],
): Promise<boolean> {
  if (values.toggle("help")) write(STDOUT, await helpText(usage, groups));
  else if (values.toggle("version")) write(STDOUT, `${program} ${version}\n`);
  else return false;
  return true;
}
