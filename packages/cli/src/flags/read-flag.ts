// Flags are spelled as for getopt, which bison and flex use: `-Wall`, `-dvofile`, `--verb`.
import { didYouMean, UsageError } from "../failure.ts";
import type { Flag, Setting } from "./flag.ts";

export function isFlag(word: string): boolean {
  return word.startsWith("-") && word !== "-";
}

/** What one word sets. `takeNext` gives the next, for a flag whose argument is not attached. */
export function readFlag(
  word: string,
  flags: readonly Flag[],
  takeNext: () => string | undefined,
): Setting[] {
  const read = (flag: Flag, written: string, attached?: string): Setting => {
    if (flag.refusal) throw new UsageError(`${written} is not supported: ${flag.refusal}`);
    if (!flag.argument) {
      if (attached !== undefined) throw new UsageError(`${written} takes no argument`);
      return flag.sets ?? [flag.name, true];
    }
    const value = attached ?? (flag.isOptional ? "" : takeNext());
    if (value === undefined || (value === "" && !flag.isOptional && !flag.mayBeEmpty)) {
      throw new UsageError(`${written} needs an argument: ${flag.argument}`);
    }
    return [flag.name, value];
  };

  if (word.startsWith("--")) {
    const [, name, attached] = /^--([^=]*)(?:=(.*))?$/s.exec(word)!;
    return [read(findLong(name, flags), `--${name}`, attached)];
  }
  const settings: Setting[] = [];
  for (let at = 1; at < word.length; at++) {
    const flag = flags.find(({ aliases }) => aliases?.includes(word[at]));
    if (!flag) throw unknownShort(word, word[at], flags);
    const attached = (flag.argument && word.slice(at + 1)) || undefined;
    settings.push(read(flag, `-${word[at]}`, attached));
    if (flag.argument) break;
  }
  return settings;
}

export function isKnownFlag(word: string, flags: readonly Flag[]): boolean {
  try {
    return readFlag(word, flags, () => "argument").length > 0;
  } catch {
    return false;
  }
}

function longNamesOf({ name, aliases = [] }: Flag): string[] {
  return [name, ...aliases].filter((each) => each.length > 1);
}

/** A long flag may be cut short as far as it stays the only one that starts so. */
function findLong(name: string, flags: readonly Flag[]): Flag {
  const exact = flags.find((flag) => longNamesOf(flag).includes(name));
  if (exact) return exact;
  const candidates = flags.filter((flag) => longNamesOf(flag).some((n) => n.startsWith(name)));
  if (candidates.length === 1) return candidates[0];
  if (candidates.length > 1) {
    const choices = candidates.map((flag) => `--${flag.name}`).join(", ");
    throw new UsageError(`--${name} is ambiguous: it starts ${choices}`);
  }
  const known = flags.flatMap(longNamesOf).map((each) => `--${each}`);
  throw new UsageError(`unknown flag --${name}${didYouMean(`--${name}`, known)}`);
}

function unknownShort(word: string, letter: string, flags: readonly Flag[]): UsageError {
  const lacksDash = flags.flatMap(longNamesOf).includes(word.slice(1));
  if (lacksDash) return new UsageError(`unknown flag ${word}; did you mean -${word}?`);
  return new UsageError(`unknown flag -${letter}${word.length > 2 ? ` in ${word}` : ""}`);
}
