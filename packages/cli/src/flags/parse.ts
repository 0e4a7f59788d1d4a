import yargsParser from "yargs-parser/browser";
import type { Flag, FlagValues } from "./flag.ts";
import { isFlag, spellOut } from "./spell-out.ts";

export interface CommandLine {
  readonly values: FlagValues;
  /** The words that are not flags, in order. */
  readonly operands: string[];
  /** How many of them stand before a `--`. */
  readonly unescaped: number;
}

/** `isOperand` may claim a word that looks like a flag, given the operands before it. */
export function parseWords(
  words: readonly string[],
  flags: readonly Flag[],
  isOperand: (word: string, operands: readonly string[]) => boolean = () => false,
): CommandLine {
  const rest = [...words];
  const spelled: string[] = [];
  const operands: string[] = [];
  for (let word = rest.shift(); word !== undefined && word !== "--"; word = rest.shift()) {
    if (!isFlag(word) || isOperand(word, operands)) operands.push(word);
    else spelled.push(...spellOut(word, flags, () => rest.shift()));
  }
  return {
    values: valuesOf(spelled, flags),
    operands: [...operands, ...rest],
    unescaped: operands.length,
  };
}

function valuesOf(spelled: string[], flags: readonly Flag[]): FlagValues {
  const used = flags.filter(({ name }) => spelled.some((word) => word.includes(name)));
  const parsed = yargsParser(spelled, {
    boolean: used.filter((flag) => !flag.argument).map((flag) => flag.name),
    string: used.filter((flag) => flag.argument).map((flag) => flag.name),
    configuration: { "camel-case-expansion": false, "dot-notation": false },
  });
  const all = (name: string): string[] => [parsed[name] ?? []].flat();
  return { all, last: (name) => all(name).at(-1), toggle: (name) => parsed[name] };
}
