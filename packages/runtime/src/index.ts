// The drivers are ordinary checked TypeScript, but nothing runs them here. The build reads them into
// the form of model.ts, from which codegen links the parts that a pair of files needs.
import serialized from "../dist/units.ts";
import type { RuntimeUnit } from "./model.ts";

export type { Features } from "./features.ts";
export type * from "./model.ts";

let units: readonly RuntimeUnit[] | undefined;

/** In an order in which each can be evaluated. */
export function runtimeUnits(): readonly RuntimeUnit[] {
  return (units ??= JSON.parse(serialized) as RuntimeUnit[]);
}
