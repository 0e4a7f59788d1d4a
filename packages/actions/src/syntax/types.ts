import type { Node } from "@babel/types";
import type { TypeFacts, TypeShape } from "../model.ts";

/** These bind at least as tightly as `[]`. */
const PRIMARY = new Set([
  "TSTypeReference",
  "TSArrayType",
  "TSTupleType",
  "TSTypeLiteral",
  "TSParenthesizedType",
  "TSIndexedAccessType",
]);

const EMPTY_VALUES = new Map<string | undefined, string>([
  ["string", '""'],
  ["number", "0"],
  ["bigint", "0n"],
  ["boolean", "false"],
  ["null", "null"],
  ["undefined", "undefined"],
  ["void", "undefined"],
]);

/** Of the statement `let _: (T)` that a type is parsed in. */
export function typeFactsOf([statement]: readonly Node[]): TypeFacts {
  const declared = statement.type === "VariableDeclaration" ? statement.declarations[0].id : null;
  const written = annotationOf(declared);
  if (written?.type !== "TSParenthesizedType") {
    return { isPrimary: false, alternatives: [{ kind: "other" }], emptyValues: [] };
  }
  const type = written.typeAnnotation;
  const isPrimary = PRIMARY.has(type.type) || keywordOf(type) !== undefined;
  const alternatives = alternativesOf(type);
  const admitsAll = alternatives.some(({ name }) => name === "any" || name === "unknown");
  return { isPrimary, alternatives, emptyValues: admitsAll ? undefined : emptyValuesOf(type) };
}

function emptyValuesOf(type: Node): string[] {
  if (type.type === "TSParenthesizedType") return emptyValuesOf(type.typeAnnotation);
  if (type.type === "TSUnionType") return type.types.flatMap(emptyValuesOf);
  if (type.type === "TSArrayType") return ["[]"];
  if (type.type === "TSLiteralType") {
    const { literal } = type;
    const isPlain = "value" in literal && literal.type !== "BigIntLiteral";
    return isPlain ? [JSON.stringify(literal.value)] : [];
  }
  const value = EMPTY_VALUES.get(keywordOf(type));
  return value === undefined ? [] : [value];
}

/** The `T` of `name: T`. */
export function annotationOf(node: Node | null): Node | undefined {
  const annotation: Node | null | undefined =
    node && "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

/** The members of a union, or else the type itself. */
export function alternativesOf(type: Node): TypeShape[] {
  if (type.type === "TSParenthesizedType") return alternativesOf(type.typeAnnotation);
  if (type.type === "TSUnionType") return type.types.flatMap(alternativesOf);
  if (type.type === "TSLiteralType" && type.literal.type === "StringLiteral") {
    return [{ kind: "stringLiteral" }];
  }
  if (type.type === "TSTypeReference" && type.typeName.type === "Identifier") {
    return [{ kind: "reference", name: type.typeName.name }];
  }
  const name = keywordOf(type);
  return [name === undefined ? { kind: "other" } : { kind: "keyword", name }];
}

/** Babel's node for `string` is a `TSStringKeyword`. */
function keywordOf({ type }: Node): string | undefined {
  const isKeyword = type.endsWith("Keyword");
  return isKeyword ? type.slice("TS".length, -"Keyword".length).toLowerCase() : undefined;
}
