import type { Conflict } from "../model.ts";
import type { Clash } from "./model.ts";

/** The shift against each rule that could be reduced, then the earliest rule against the others. */
export function clashesOf(conflict: Conflict): Clash[] {
  const [earlier, ...later] = conflict.rules;
  return [
    ...(conflict.shifts ? conflict.rules.map((reduce) => ({ conflict, reduce })) : []),
    ...later.map((reduce) => ({ conflict, earlier, reduce })),
  ];
}
