// The alternatives as they are written, from the syntax tree, which has also those that nothing uses.
import { findReferences } from "@tsbison/grammar";
import type {
  Definition,
  Element,
  GrammarTree,
  Sequence,
  WrittenReference,
} from "@tsbison/grammar";

export interface WrittenAlternative extends Sequence {
  /** What `$$` is the value of. A group has no such name. */
  readonly head?: Element;
  /** The `%rule` that it is in, at any depth. */
  readonly within?: Definition;
}

export function alternativesOf({ alternatives, definitions }: GrammarTree): WrittenAlternative[] {
  const all: WrittenAlternative[] = [
    ...alternatives.map((each) => ({ ...each, head: each.lhs })),
    ...definitions.flatMap((within) =>
      within.alternatives.map((each) => ({ ...each, head: { token: within.name }, within })),
    ),
  ];
  // An array's iterator also visits what is added on the way.
  for (const { elements, within } of all) {
    for (const { form } of elements.flatMap(withOperands)) {
      if (form?.kind === "group")
        for (const each of form.alternatives) all.push({ ...each, within });
    }
  }
  return all;
}

/** The element, and those in it that are no alternatives of a group. */
export function withOperands(element: Element): Element[] {
  const { form } = element;
  if (!form || form.kind === "group") return [element];
  return [element, ...(form.kind === "use" ? form.operands : [form.operand]).flatMap(withOperands)];
}

export interface Reference extends WrittenReference {
  /** What it stands for, where that is in the alternative. */
  readonly element?: Element;
}

export function referencesOf({ elements, head }: WrittenAlternative): Reference[] {
  return elements.flatMap(({ token }, depth) => {
    if (token.kind !== "code") return [];
    const result = depth === elements.length - 1 ? head : elements[depth];
    const seen = [...elements.slice(0, depth), ...(result ? [result] : [])];
    return findReferences(token.span).map((reference) => {
      const { target } = reference;
      if (target === "$") return { ...reference, element: result };
      const isSeen = typeof target === "number" && target > 0 && target <= depth;
      return {
        ...reference,
        element: isSeen ? elements[target - 1] : seen.find((each) => nameOf(each) === target),
      };
    });
  });
}

/** The name by which an action may refer to it. */
export function nameOf({ label, token }: Element): string | undefined {
  return label?.value ?? (token.kind === "name" ? token.value : undefined);
}
