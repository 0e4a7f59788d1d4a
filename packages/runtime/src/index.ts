// The drivers are ordinary checked TypeScript, but nothing runs them here. The build reads them into
// the form of model.ts, from which codegen links the parts that a pair of files needs.
import storedText from "../dist/statements.ts";
import stored from "../dist/units.ts";
import type { RuntimeStatement, RuntimeUnit } from "./model.ts";

export type { Features } from "./features.ts";
export type * from "./model.ts";

let units: readonly RuntimeUnit[] | undefined;

/** In an order in which each can be evaluated. */
export function runtimeUnits(): readonly RuntimeUnit[] {
  return (units ??= stored.map(({ id, name, group, isType, isSupplied, start, end }) => {
    let statements: RuntimeStatement[] | undefined;
    return {
      id,
      name,
      group,
      isType,
      isSupplied,
      get statements() {
        return (statements ??= JSON.parse(storedText(start, end)) as RuntimeStatement[]);
      },
    };
  }));
}
