// The drivers are ordinary checked TypeScript, but nothing runs them here. The build reads them into
// the form of model.ts, from which codegen links the parts that a pair of files needs.
import erasedIndex from "../dist/erased-index.ts";
import erasedText from "../dist/erased.ts";
import typedIndex from "../dist/typed-index.ts";
import typedText from "../dist/typed.ts";
import type { Runtime, RuntimeUnit, StoredIndex } from "./model.ts";

export type { Features } from "./features.ts";
export * from "./model.ts";

export const typedRuntime: Runtime = /* @__PURE__ */ opened(typedIndex, typedText);

/** For modules that are run at once: the build has taken out its types, so that no run need do it. */
export const erasedRuntime: Runtime = /* @__PURE__ */ opened(erasedIndex, erasedText);

/** A unit stays text until it is wanted, which most of them never are. */
function opened(
  readIndex: () => StoredIndex,
  readText: (start: number, end: number) => string,
): Runtime {
  const units = new Map<string, RuntimeUnit>();
  let index: StoredIndex | undefined;
  return (id) => {
    let unit = units.get(id);
    if (unit) return unit;
    const { numbers, starts } = (index ??= readIndex());
    const number = numbers[id];
    if (number === undefined) return undefined;
    unit = JSON.parse(readText(starts[number], starts[number + 1])) as RuntimeUnit;
    units.set(id, unit);
    return unit;
  };
}
