import type { Pattern } from "../model.ts";
import { memoized } from "./pattern-facts.ts";
import { readableMember } from "./readable.ts";

/** The shortest texts that a pattern matches; absent where there is none. */
export interface Examples {
  readonly any?: string;
  readonly nonEmpty?: string;
}

export const examplesOf: (pattern: Pattern) => Examples = memoized((pattern) => {
  switch (pattern.kind) {
    case "set": {
      const code = readableMember(pattern.set);
      const text = code === undefined ? undefined : String.fromCodePoint(code);
      return { any: text, nonEmpty: text };
    }
    case "sequence": {
      const parts = pattern.items.map(examplesOf);
      if (parts.some((part) => part.any === undefined)) return {};
      const any = parts.map((part) => part.any).join("");
      return { any, nonEmpty: any || shortest(parts.map((part) => part.nonEmpty)) };
    }
    case "choice": {
      const parts = pattern.items.map(examplesOf);
      return {
        any: shortest(parts.map((part) => part.any)),
        nonEmpty: shortest(parts.map((part) => part.nonEmpty)),
      };
    }
    case "group":
      return examplesOf(pattern.item);
    case "repeat": {
      if (pattern.max === 0) return { any: "" };
      const item = examplesOf(pattern.item);
      const any = pattern.min === 0 ? "" : item.any?.repeat(pattern.min);
      return { any, nonEmpty: any || item.nonEmpty };
    }
  }
});

function shortest(texts: readonly (string | undefined)[]): string | undefined {
  return texts.filter((text) => text !== undefined).sort((a, b) => a.length - b.length)[0];
}
