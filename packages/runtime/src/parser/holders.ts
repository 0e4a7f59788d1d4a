import type { Location } from "../shared/location.ts";

/** A symbol that has a `%destructor`, or several. */
export type YYHeld = { symbol: number; value: unknown; location: Location } | YYHeld[];

/**
 * On the stack, a list or a tuple that shorthand builds comes with the symbols that went into it, so
 * that each can be destroyed if the parser discards the whole.
 */
export interface YYHolder {
  value: unknown;
  held: YYHeld;
}

export function yydestroyHeld(
  holder: unknown,
  destroy: (symbol: number, value: unknown, location: Location) => void,
): void {
  const pending = [(holder as YYHolder).held];
  for (let held = pending.pop(); held !== undefined; held = pending.pop()) {
    if (Array.isArray(held)) pending.push(...[...held].reverse());
    else destroy(held.symbol, held.value, held.location);
  }
}
