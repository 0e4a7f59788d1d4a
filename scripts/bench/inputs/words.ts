import type { Random } from "../../../tests/support/random.ts";

/** Some start like a keyword, as real names do. */
export const WORDS = `index count buffer node left right length value result size next item offset
  state table entry format input output character integer done forward width height key i j n x y
  total limit cursor parent flags name data source target`.split(/\s+/);

export function phrase(random: Random, fewest: number, most: number): string {
  return random.times(fewest, most, () => random.pick(WORDS)).join(" ");
}

export function identifier(random: Random): string {
  return random.times(1, 2, () => random.pick(WORDS)).join("_");
}
