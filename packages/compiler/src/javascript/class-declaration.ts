import type * as Ast from "@babel/types";
import type { Signatures } from "./signatures.ts";

type Member = Ast.ClassBody["body"][number];
type Method = Ast.ClassMethod | Ast.TSDeclareMethod;

/** A class without its code, starting at `class` or `abstract`. */
export function declareClass(node: Ast.ClassDeclaration, signatures: Signatures): string {
  const parent = node.superClass;
  const isNamed = parent?.type === "Identifier" || parent?.type === "MemberExpression";
  const head = [
    node.abstract && "abstract",
    `class ${node.id?.name ?? ""}${signatures.text(node.typeParameters)}`,
    isNamed && `extends ${signatures.text(parent)}${signatures.text(node.superTypeParameters)}`,
    node.implements &&
      `implements ${node.implements.map((each) => signatures.text(each)).join(", ")}`,
  ];
  const members = node.body.body
    .filter((member, index, all) => !implementsOverloads(member, all[index - 1], signatures))
    .flatMap((member) => declareMember(member, signatures));
  return `${head.filter(Boolean).join(" ")} {\n${members.map((line) => `  ${line}\n`).join("")}}`;
}

function implementsOverloads(
  member: Member,
  previous: Member | undefined,
  signatures: Signatures,
): boolean {
  if (member.type !== "ClassMethod" || previous?.type !== "TSDeclareMethod") return false;
  return signatures.text(member.key) === signatures.text(previous.key);
}

function declareMember(member: Member, signatures: Signatures): string[] {
  switch (member.type) {
    case "TSIndexSignature":
      return [signatures.text(member)];
    case "ClassProperty":
    case "ClassAccessorProperty": {
      const type = signatures.typeOf(member.typeAnnotation, member.value, !!member.readonly);
      return [`${headOf(member, "", signatures)}: ${type};`];
    }
    case "ClassMethod":
    case "TSDeclareMethod":
      return declareMethod(member, signatures);
    default:
      return [];
  }
}

function declareMethod(method: Method, signatures: Signatures): string[] {
  const { kind } = method;
  const head = headOf(method, kind === "get" || kind === "set" ? `${kind} ` : "", signatures);
  const result = kind === "constructor" || kind === "set" ? "" : `: ${signatures.result(method)}`;
  const properties = method.params.flatMap((each) => {
    if (each.type !== "TSParameterProperty") return [];
    const isOptional = each.parameter.type === "Identifier" && !!each.parameter.optional;
    const target = each.parameter.type === "Identifier" ? each.parameter : each.parameter.left;
    const initial = each.parameter.type === "Identifier" ? undefined : each.parameter.right;
    if (target.type !== "Identifier") return [];
    const type = signatures.typeOf(target.typeAnnotation, initial);
    return [`${modifiersOf(each)}${target.name}${isOptional ? "?" : ""}: ${type};`];
  });
  return [...properties, `${head}${signatures.parameters(method)}${result};`];
}

function headOf(
  member: Method | Ast.ClassProperty | Ast.ClassAccessorProperty,
  accessor: string,
  signatures: Signatures,
): string {
  const key = member.computed ? `[${signatures.text(member.key)}]` : signatures.text(member.key);
  return `${modifiersOf(member)}${accessor}${key}${member.optional ? "?" : ""}`;
}

function modifiersOf(member: Ast.Node & { accessibility?: string | null }): string {
  const flags = ["static", "abstract", "readonly"].filter((flag) => Reflect.get(member, flag));
  return [member.accessibility, ...flags].map((word) => (word ? `${word} ` : "")).join("");
}
