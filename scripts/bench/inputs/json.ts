import { createRandom, type Random } from "../../../tests/support/random.ts";
import { identifier, phrase, WORDS } from "./words.ts";

/** An array of records of twenty kinds, like an API's answer: half indented, half compact. */
export function generateJson(length: number): string {
  const random = createRandom(1);
  const shapes = random.times(20, 20, () => random.times(3, 9, () => identifier(random)));

  const record = (depth: number): object =>
    Object.fromEntries(random.pick(shapes).map((key) => [key, value(depth + 1)]));
  const value = (depth: number): unknown => {
    if (depth > 3 || random.chance(0.8)) return scalar(random);
    return random.chance(0.4) ? record(depth) : random.times(0, 6, () => value(depth + 1));
  };

  const records: string[] = [];
  for (let written = 0; written < length;) {
    const text = JSON.stringify(record(0), null, records.length % 2 ? 2 : 0);
    records.push(text);
    written += text.length + 2;
  }
  return `[${records.join(",\n")}]\n`;
}

/** Indented records of short words and small numbers, with no escapes: many tokens for their size. */
export function generateShortJson(length: number): string {
  const random = createRandom(2);
  const word = (): string => random.pick(WORDS);
  const shapes = random.times(10, 10, () => random.times(3, 7, word));
  const scalars = [
    word,
    word,
    () => random.between(0, 9999),
    () => random.between(0, 99_999) / 100,
    () => random.pick([true, false, null]),
  ];
  const record = (depth: number): object =>
    Object.fromEntries(random.pick(shapes).map((key) => [key, value(depth + 1)]));
  const value = (depth: number): unknown => {
    if (depth > 3 || random.chance(0.8)) return random.pick(scalars)();
    return random.chance(0.5) ? record(depth) : random.times(0, 5, () => value(depth + 1));
  };

  const records: string[] = [];
  for (let written = 0; written < length; written += records.at(-1)!.length + 2) {
    records.push(JSON.stringify([record(0)], null, 2).slice(2, -2));
  }
  return `[\n${records.join(",\n")}\n]\n`;
}

function scalar(random: Random): unknown {
  const roll = random.between(1, 100);
  if (roll <= 47) return phrase(random, 1, 5);
  if (roll <= 50) return `${phrase(random, 1, 3)} "${phrase(random, 1, 2)}"\n\\\u0001`;
  if (roll <= 73) return random.between(0, 10 ** random.between(1, 7));
  if (roll <= 86) return random.between(-1e6, 1e6) / 1000;
  if (roll <= 87) return random.between(1, 999) * 1e-12;
  return random.pick([true, false, null]);
}

export function countValues(value: unknown): number {
  if (typeof value !== "object" || value === null) return 1;
  return Object.values(value).reduce((sum: number, member) => sum + countValues(member), 1);
}
