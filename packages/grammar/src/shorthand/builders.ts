// The value of an alternative that has no action.
import type { Diagnostics } from "@tsbison/core";
import type { Element, Sequence } from "../syntax/tree.ts";
import type { Builder } from "./model.ts";

/** A predicate is none: it runs at once, where the code that shorthand comes to may be deferred. */
export function finalActionOf({ elements }: Sequence): Element | undefined {
  const last = elements.at(-1);
  return last?.token.kind === "code" && !last.isPredicate ? last : undefined;
}

/** The symbols that are not written in quotes, or else the first. */
export function defaultPositions(elements: readonly Element[]): number[] {
  const positionsOf = (...kinds: string[]): number[] =>
    elements.flatMap(({ token }, at) => (kinds.includes(token.kind) ? at + 1 : []));
  const unquoted = positionsOf("name", "form", "invalid");
  return unquoted.length > 0 ? unquoted : positionsOf("character", "string").slice(0, 1);
}

/** `takesDefaults` in a group, a `%rule`, or a nonterminal that has labels; elsewhere `$$` is `$1`. */
export function builderOf(
  sequence: Sequence,
  takesDefaults: boolean,
  diagnostics: Diagnostics,
): Builder | undefined {
  const { elements, node } = sequence;
  const action = finalActionOf(sequence);
  if (node && action) {
    diagnostics.error("label-with-action", node.span, `#${node.value} follows an action`, {
      notes: [
        { message: "a label builds the value that an action would", span: action.token.span },
      ],
      fix: { message: "keep either the label or the action" },
    });
  }
  if (action || !takesDefaults) return undefined;
  if (node) {
    const positions = elements.flatMap(({ label }, at) => (label ? at + 1 : []));
    return { kind: "node", positions, span: node.span };
  }
  const positions = defaultPositions(elements);
  if (positions.length === 0) return { kind: "nothing", positions: [] };
  return { kind: positions.length > 1 ? "tuple" : "symbol", positions };
}
