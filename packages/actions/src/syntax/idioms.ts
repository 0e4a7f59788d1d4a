// The common ways to take a string apart, which the emitter can do without making the string.
import type { Node } from "@babel/types";
import type { Idiom } from "../model.ts";
import { firstCharacterOf, integerOf, memberNameOf, type SpanOf } from "./expressions.ts";
import { isBoundAbove, listedStatementAt, type Path } from "./path.ts";
import { accessOf } from "./surroundings.ts";

/** `isOwn` tells the names that the piece declares at its top level. */
export function idiomAround(
  path: Path,
  spanOf: SpanOf,
  isOwn: (name: string) => boolean,
): Idiom | undefined {
  const parent = path.parent!;
  if (path.field === "object") return partOf(parent, spanOf);
  const by = converterOf(parent.node, path.node);
  if (!by || isOwn(by) || isBoundAbove(by, path)) return undefined;
  const startsStatement = !!listedStatementAt(parent);
  return { kind: "toNumber", by, span: spanOf(parent.node), startsStatement };
}

function converterOf(
  node: Node,
  operand: Node,
): "Number" | "parseInt" | "parseFloat" | "+" | undefined {
  if (node.type === "UnaryExpression") return node.operator === "+" ? "+" : undefined;
  if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return undefined;
  const { name } = node.callee;
  const [first, ...rest] = node.arguments;
  if (first !== operand) return undefined;
  if (name === "parseInt" && rest.length === 1 && integerOf(rest[0]) === 10) return name;
  const converts = name === "Number" || name === "parseInt" || name === "parseFloat";
  return converts && rest.length === 0 ? name : undefined;
}

function partOf(member: Path, spanOf: SpanOf): Idiom | undefined {
  if (member.node.type !== "MemberExpression") return undefined;
  const whole = member.field === "callee" ? member.parent! : member;
  const span = spanOf(whole.node);
  const first = firstCharacterOf(whole.node);
  if (first) {
    return accessOf(whole) === "read" ? { kind: "firstCharacter", as: first.as, span } : undefined;
  }
  if (whole.node.type !== "CallExpression" || memberNameOf(member.node) !== "slice") {
    return undefined;
  }
  const bounds = whole.node.arguments.map(integerOf);
  const [from, to] = bounds;
  if (from === undefined || bounds.length > 2 || bounds.includes(undefined)) return undefined;
  return { kind: "slice", from, to, span, callee: spanOf(member.node) };
}
