import { describeWithTools, differentialSeeds } from "../../support/oracle.ts";
import { runFlex } from "./flex-traces.ts";
import { randomScanner } from "./random-scanner.ts";
import { buildWithTsbison, DELIVERIES, type Delivery } from "./tsbison-traces.ts";

/** Scanners are linked into one program in batches of this many. */
const BATCH = 50;

describeWithTools(["flex", "gcc"], "random scanners behave as flex's", () => {
  // In the rare ones, REJECT leads to an empty match.
  const seeds = differentialSeeds({ quick: 25, long: 400, rare: [917, 1980, 2320, 2994] });
  const built = new Map<number, ReturnType<typeof runFlex>[number]>();
  const withFlex = (seed: number) => {
    if (!built.has(seed)) {
      const batch = seeds.slice(seeds.indexOf(seed)).slice(0, BATCH);
      built.clear();
      runFlex(batch.map(randomScanner)).forEach((result, at) => built.set(batch[at], result));
    }
    return built.get(seed)!;
  };

  test.each(seeds)("seed %i", (seed) => {
    const scanner = randomScanner(seed);
    const flex = withFlex(seed);
    const { text, trace, unmatchable, keepsCrlf } = buildWithTsbison(scanner);
    for (const delivery of Object.keys(DELIVERIES) as Delivery[]) {
      if (keepsCrlf && delivery.includes("CRLF")) continue;
      scanner.inputs.forEach((input, at) => {
        const [ours, theirs] = [trace(input, delivery), flex.traces[at]];
        if (ours === theirs) return;
        const shown = Object.entries({ input, flex: theirs, ours }).map(
          ([name, value]) => `${name.padEnd(6)}${JSON.stringify(value)}`,
        );
        throw new Error([text, `given ${delivery}:`, ...shown].join("\n"));
      });
    }
    expect(unmatchable).toEqual(expect.arrayContaining(flex.unmatchable));
  });
});
