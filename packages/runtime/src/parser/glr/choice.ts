import { yyuses } from "../../features.ts";
import type { YYLink, YYReading } from "./graph.ts";
import { yyruleMergers, yyruleRanks } from "./tables.ts";

/** The readings of a link that no `%dprec` puts below another, the newest first. */
export function yyrivalsOf(link: YYLink): YYReading[] {
  const readings: YYReading[] = [];
  let highest = 0;
  for (let reading = link.reading; reading; reading = reading.other) {
    readings.push(reading);
    highest = Math.max(highest, yyruleRanks[reading.rule]!);
  }
  return readings.filter(({ rule }) => yyruleRanks[rule] === highest || yyruleRanks[rule] === 0);
}

/** Two rules are merged if they name the same function, and have the same `%dprec` or none. */
export function yycanMerge({ rule: one }: YYReading, { rule: other }: YYReading): boolean {
  const merger = yyruleMergers[one];
  return merger !== 0 && merger === yyruleMergers[other] && yyruleRanks[one] === yyruleRanks[other];
}

/** Leaves a link with the one reading that wins, or with those to be merged; false if it cannot. */
export function yychoose(link: YYLink): boolean {
  const rivals = yyrivalsOf(link);
  const first = rivals[0]!;
  if (rivals.length > 1 && !rivals.every((each) => yycanMerge(first, each))) {
    if (!yyuses.toleratesAmbiguity) return false;
    rivals.splice(0, rivals.length - 1);
  }
  rivals.forEach((each, at) => (each.other = rivals[at + 1]));
  link.reading = rivals[0];
  return true;
}
