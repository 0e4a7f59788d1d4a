/** The words of `--report` that add to what a state shows. `all` stands for the rest. */
export type ReportThing = "states" | "itemsets" | "lookaheads" | "solved" | "all";

export function wants(things: readonly ReportThing[], thing: ReportThing): boolean {
  return things.includes(thing) || things.includes("all");
}
