// JSON is read as a JavaScript expression, for the places of its values. That also lets it hold
// comments and trailing commas, as a tsconfig.json may.
import { parseExpression } from "@babel/parser";
import type { Node } from "@babel/types";
import { lookalikeOf, spanOf, type Diagnostics, type SourceFile, type Span } from "@tsbison/core";

export interface LocatedJson {
  readonly value: unknown;
  /** By JSON pointer, such as `/targets/0/grammar`. */
  readonly valueSpans: ReadonlyMap<string, Span>;
  readonly keySpans: ReadonlyMap<string, Span>;
}

export function pointerTo(parent: string, key: string | number): string {
  return `${parent}/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`;
}

export function readJson(file: SourceFile, diagnostics: Diagnostics): LocatedJson {
  const valueSpans = new Map<string, Span>();
  const keySpans = new Map<string, Span>();
  const spanOfNode = (node: Node): Span => spanOf(file, node.start!, node.end!);

  function valueOf(node: Node, pointer: string): unknown {
    valueSpans.set(pointer, spanOfNode(node));
    switch (node.type) {
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return node.value;
      case "NullLiteral":
        return null;
      case "ArrayExpression":
        return node.elements.map((item, index) => item && valueOf(item, pointerTo(pointer, index)));
      case "ObjectExpression":
        return Object.fromEntries(node.properties.flatMap((each) => entryOf(each, pointer)));
      default:
        if (node.type === "UnaryExpression" && node.argument.type === "NumericLiteral") {
          if (node.operator === "-") return -node.argument.value;
        }
        diagnostics.error(
          "invalid-json",
          spanOfNode(node),
          "this is not a JSON value; text needs double quotes",
        );
        return null;
    }
  }

  function entryOf(node: Node, parent: string): [string, unknown][] {
    if (node.type !== "ObjectProperty" || node.key.type !== "StringLiteral") {
      diagnostics.error("invalid-json", spanOfNode(node), "expected a name in double quotes");
      return [];
    }
    const key = node.key.value;
    const pointer = pointerTo(parent, key);
    if (keySpans.has(pointer))
      diagnostics.error("invalid-json", spanOfNode(node.key), `"${key}" is given twice`);
    keySpans.set(pointer, spanOfNode(node.key));
    return [[key, valueOf(node.value, pointer)]];
  }

  try {
    return { value: valueOf(parseExpression(file.text), ""), valueSpans, keySpans };
  } catch (error) {
    const { pos = 0, message } = error as Error & { pos?: number };
    const lookalike = lookalikeOf(file.text.charAt(pos));
    const cause = file.text.trim() === "" ? "it is empty" : message.replace(/\.? \(\d+:\d+\)$/, "");
    const reason = lookalike?.description ?? cause.replace(/^./, (first) => first.toLowerCase());
    const span = spanOf(file, pos, Math.min(pos + 1, file.text.length));
    diagnostics.error("invalid-json", span, `this file is not valid JSON: ${reason}`);
    return { value: undefined, valueSpans, keySpans };
  }
}
