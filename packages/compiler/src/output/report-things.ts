import type { Grammar } from "@tsbison/grammar";
import type { GenerateOptions } from "../api.ts";

const THINGS = ["states", "itemsets", "lookaheads", "solved", "counterexamples"] as const;
export const REPORT_WORDS = [...THINGS, "cex", "all", "none"];

type Thing = (typeof THINGS)[number];

/** As in bison, a word may be cut short where that leaves no doubt. */
export function reportThingOf(word: string): string | undefined {
  const matches = REPORT_WORDS.filter((each) => each.startsWith(word));
  const meanings = new Set(matches.map((each) => (each === "cex" ? "counterexamples" : each)));
  return meanings.size === 1 ? [...meanings][0] : undefined;
}

/** What `--report` and `%verbose` ask for; empty when there is to be no `.output` file. */
export function reportThings({ report = [] }: GenerateOptions, { settings }: Grammar): Thing[] {
  const words = report.flatMap((list) => list.split(",")).map(reportThingOf);
  const asked = [...words.slice(words.lastIndexOf("none") + 1), settings.verbose && "states"];
  return THINGS.filter((thing) => asked.includes(thing) || asked.includes("all"));
}
