import { textOf } from "@tsbison/core";
import type * as C from "./tree.ts";

/** What a node is called, if TypeScript has nothing written like it. */
export function nameIfOnlyC(node: C.AnyNode): string | undefined {
  switch (node.kind) {
    case "declaration":
      if (node.specifiers.every((each) => each.kind === "keyword" && each.name === "const"))
        return undefined;
      return textOf(node.at).startsWith("extern") ? "extern" : "this declaration";
    case "function":
      return "this function";
    case "select":
      return node.isArrow ? "->" : undefined;
    case "prefix":
      // With a blank after it, as in `a + * b`, the sign is more likely a slip.
      return /^[*&]\S/.test(textOf(node.at)) ? "a pointer" : undefined;
    case "integer":
    case "floating":
      return /^(?!0x.*f$).*[ulf]$/i.test(node.text) ? "this number" : undefined;
    case "cast":
      return "a cast";
    case "sizeof":
    case "goto":
      return node.kind;
    default:
      return undefined;
  }
}
