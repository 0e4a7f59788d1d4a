/** `npm test` is the quick run. `.ci/run` sets LONG_TESTS=1 for the long one. */
export const isLongRun = process.env.LONG_TESTS === "1";

/** How many cases to try: the number in `variable` if that is set, or else the run's own. */
export function caseCount(counts: { quick: number; long: number }, variable?: string): number {
  return Number((variable && process.env[variable]) || (isLongRun ? counts.long : counts.quick));
}

/** A test that only the long run makes. The quick one says that it is skipped. */
export function longTest(name: string, body: () => void | Promise<void>): void {
  if (isLongRun) test(name, body);
  else test.skip(`${name} (set LONG_TESTS=1)`, body);
}
