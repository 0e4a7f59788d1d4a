import { caseCount } from "./scale.ts";
import { isInstalled } from "./tools.ts";

export * from "./tools.ts";

const isCi = process.env.CI === "true";

/** A `describe` for tests that need other programs. Without them it skips and says so; CI fails. */
export function describeWithTools(tools: readonly string[], name: string, body: () => void) {
  const missing = tools.filter((tool) => !isInstalled(tool)).join(", ");
  if (!missing) {
    describe(name, body);
  } else if (isCi) {
    test(name, () => {
      throw new Error(`CI must have these installed: ${missing}`);
    });
  } else {
    process.stderr.write(`Skipped "${name}": not installed: ${missing}\n`);
    test.skip(`${name} (not installed: ${missing})`, () => {});
  }
}

/**
 * The seeds of a differential test: DIFFERENTIAL_CASES of them, from DIFFERENTIAL_SEED or 1, and
 * the `rare` ones, whose cases only a long run would come upon.
 */
export function differentialSeeds({ quick = 10, long = 300, rare = [] } = {}) {
  const count = caseCount({ quick, long }, "DIFFERENTIAL_CASES");
  const first = Number(process.env.DIFFERENTIAL_SEED ?? 1);
  return [...new Set([...Array.from({ length: count }, (_, index) => first + index), ...rare])];
}
