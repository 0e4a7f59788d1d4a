import type { Flag, FlagGroup } from "./flag.ts";

const WIDTH = 100;

/** Loads yargs, which takes longer than generating a small parser does. */
export async function helpText(usage: string, groups: readonly FlagGroup[]): Promise<string> {
  const { default: yargs } = await import("yargs");
  const parser = yargs([]).usage(usage).help(false).version(false).locale("en").wrap(WIDTH);
  for (const { title, flags } of groups) {
    for (const flag of flags.filter(({ help }) => help)) {
      const alias = flag.aliases?.filter((each) => each.length === 1) ?? [];
      parser.option(labelOf(flag), { alias, describe: flag.help, group: title });
    }
  }
  return `${await parser.getHelp()}\n`;
}

function labelOf({ name, argument, isOptional }: Flag): string {
  if (!argument) return name;
  return isOptional ? `${name}[=${argument}]` : `${name}=${argument}`;
}
