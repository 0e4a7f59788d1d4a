/** Bounds on the work that one file may ask for. Passing one is an ordinary located error. */
export interface Limits {
  /** Depth of nested groups and definitions in a pattern. */
  readonly patternDepth: number;
  /** States of the NFA, which is about the size of all patterns once expanded. */
  readonly nfaStates: number;
  /** States of the DFA before it is minimised. */
  readonly dfaStates: number;
  /** States of the parser's automaton. */
  readonly parserStates: number;
  /** Characters of one report, graph or page of the parser. */
  readonly reportSize: number;
}

export const defaultLimits: Limits = {
  patternDepth: 500,
  nfaStates: 500_000,
  dfaStates: 250_000,
  parserStates: 100_000,
  reportSize: 250_000_000,
};

/** The fix that every refusal at a limit offers. */
export function raiseLimit(name: keyof Limits, limits: Limits): string {
  return `raise the limit with --limit ${name}=${limits[name] * 2}`;
}
