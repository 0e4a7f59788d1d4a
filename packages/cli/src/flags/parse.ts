import type { Flag, FlagValues, Setting } from "./flag.ts";
import { isFlag, readFlag } from "./read-flag.ts";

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
  const settings: Setting[] = [];
  const operands: string[] = [];
  for (let word = rest.shift(); word !== undefined && word !== "--"; word = rest.shift()) {
    if (!isFlag(word) || isOperand(word, operands)) operands.push(word);
    else settings.push(...readFlag(word, flags, () => rest.shift()));
  }
  return {
    values: valuesOf(settings),
    operands: [...operands, ...rest],
    unescaped: operands.length,
  };
}

function valuesOf(settings: readonly Setting[]): FlagValues {
  const given = (wanted: string): Setting[1][] =>
    settings.flatMap(([name, value]) => (name === wanted ? [value] : []));
  const all = (name: string): string[] => given(name).filter((value) => typeof value === "string");
  return {
    all,
    last: (name) => all(name).at(-1),
    toggle: (name) =>
      given(name)
        .map((value) => value !== false)
        .at(-1),
  };
}
