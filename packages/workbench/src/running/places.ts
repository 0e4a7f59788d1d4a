// Reads an error's stack back to the lines that the user wrote.
import type { Program, SourceLine } from "./protocol.ts";

const MOST_PLACES = 4;
const FRAME = /tsbison-module-(\d+):(\d+):\d+/g;

/** Names the code in stack traces. Its first line stays the first. */
export function withUrl(code: string, module: number): string {
  return `${code}\n//# sourceURL=tsbison-module-${module}`;
}

/** The innermost first, and each once. */
export function placesOf(thrown: unknown, { modules }: Program): SourceLine[] {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  const places = [...stack.matchAll(FRAME)].flatMap(
    ([, module, line]) => modules[Number(module)]?.lines[Number(line)] ?? [],
  );
  const distinct = new Map(places.map((place) => [`${place.line} ${place.file}`, place]));
  return [...distinct.values()].slice(0, MOST_PLACES);
}
