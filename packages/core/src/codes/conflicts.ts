/** Building the parser's automaton. */
export const CONFLICT_CODES = {
  "report-too-large": "error",
  "too-many-states": "error",
  "unexpected-conflicts": "error",

  conflict: "counterexamples",
  "ignored-expect-rr": "other",
  "more-conflicts": "counterexamples",
  "never-reduced": "other",
  "reduce-reduce-conflicts": "conflicts-rr",
  "shift-reduce-conflicts": "conflicts-sr",
  "useless-precedence": "precedence",
} as const;
