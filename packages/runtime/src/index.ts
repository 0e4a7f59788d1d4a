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
    if (units.has(id)) return units.get(id);
    const { places, starts } = (index ??= readIndex());
    const at = places[id];
    if (at === undefined) return undefined;
    const unit = JSON.parse(readText(starts[at], starts[at + 1]));
    unit.text = readText(starts[at + 1], starts[at + 2]);
    units.set(id, unit);
    return unit;
  };
}
