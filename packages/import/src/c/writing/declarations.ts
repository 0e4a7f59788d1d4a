import { spanOf, textOf, type Span } from "@tsbison/core";
import type { Variable } from "../meaning/model.ts";
import * as T from "../meaning/types.ts";
import { refuse } from "../report.ts";
import type * as C from "../syntax/tree.ts";
import { inside } from "./code.ts";
import { between, EXPORT, GONE, indentAt, splice, withComments, type Part } from "./layout.ts";
import type { Writer } from "./model.ts";
import { copyOf, initialValue, isMutable, needsAnnotation, typeText, zeroOf } from "./values.ts";

/** `isGlobal` marks each name as one that a module would export. */
export function writeDeclaration(w: Writer, node: C.Declaration, isGlobal: boolean): string {
  const lead = isGlobal ? EXPORT : "";
  const types = definitionsIn(w, node.specifiers).map((each) => lead + each);
  const variables: [C.Declared, Variable][] = [];
  for (const item of node.items) {
    const entity = w.program.entityOf(item.declarator.name);
    if (entity?.kind === "variable" && entity.declared === item) variables.push([item, entity]);
    if (
      entity?.kind === "typedef" &&
      !(entity.type.kind === "record" && entity.type.name === entity.name)
    )
      types.push(`${lead}type ${w.nameOf(entity)} = ${typeText(w, entity.type)};`);
  }
  if (variables.length > 0) {
    const isFixed = variables.every(([, { type }]) => isMutable(w, type));
    const parts = variables.map(([item, variable]): Part => [item.at, declare(w, item, variable)]);
    const list = parts.map(([at, text], index) => {
      const gap =
        index > 0
          ? textOf(between(variables[index - 1][0].initializer?.at ?? parts[index - 1][0], at))
          : "";
      return (
        (index > 0 ? (/^\s*,(?:\s|\/\/.*\n|\/\*.*?\*\/)*\n\s*$/.test(gap) ? gap : ", ") : "") + text
      );
    });
    const statement = `${isFixed ? "const" : "let"} ${list.join("")};`;
    if (variables[0][1].storage === "static") w.needs.statics.push(statement);
    else types.push(lead + statement);
  }
  return withComments(w, node.at, types.join(`\n${indentAt(node.at)}`) || GONE);
}

function declare(w: Writer, { initializer }: C.Declared, variable: Variable): string {
  const { type } = variable;
  const name = w.nameOf(variable);
  const annotation = needsAnnotation(w, type) ? `: ${typeText(w, type)}` : "";
  const value = initializer ? initialValue(w, type, initializer) : zeroOf(w, type);
  if (value.text === "null!" && !initializer) return `${name}!${annotation}`;
  const isSure = variable.storage === "local" && initializer && !value.isNullable;
  if (isSure && type.kind === "pointer") w.notNull.add(variable);
  const isLent = w.program
    .nodesIn(...(variable.routine?.body ?? []))
    .some(
      (node) =>
        node.kind === "prefix" &&
        node.operator === "&" &&
        w.program.variableOf(node.operand) === variable,
    );
  // TypeScript would take it to stay null, since it does not see what is stored through a pointer.
  if (value.text === "null" && isLent) return `${name} = null as ${typeText(w, type)}`;
  const isMade =
    value.text.startsWith("new ") && !w.pointers.isNullable(type) && type.kind === "pointer";
  const isEvident =
    (isMade && !value.text.includes("Pointer(")) ||
    (/^(?:new Array|arrayOf)</.test(value.text) && typeText(w, type).endsWith("[]"));
  return `${name}${isEvident ? "" : annotation} = ${inside(value)}`;
}

/** The classes and constants that specifiers define, inner ones first. */
export function definitionsIn(w: Writer, specifiers: readonly C.Specifier[]): string[] {
  return specifiers.flatMap((node): string[] => {
    if (node.kind === "enum" && node.items) return [writeEnum(w, node)];
    if (node.kind !== "record" || !node.members) return [];
    const record = w.program.records.get(node);
    const inner = node.members.flatMap((member) => definitionsIn(w, member.specifiers));
    return record?.definition === node ? [...inner, writeClass(w, node, record)] : inner;
  });
}

function writeEnum(w: Writer, { items = [], body }: C.EnumSpecifier): string {
  const parts = items.map((item): Part => {
    const constant = w.program.entityOf(item.name)!;
    const given = item.value
      ? inside(w.as(item.value, T.INT))
      : constant.kind === "constant" && constant.value;
    return [item.at, `${w.nameOf(constant)} = ${given}`];
  });
  const whole = spanOf(body!.file, body!.start + 1, items.at(-1)!.at.end);
  return `const ${splice(whole, parts).replace(/^ +/, "")};`
    .replace(/ \n/, "\n")
    .replace(/,(?=\w)/g, ", ");
}

function writeClass(w: Writer, node: C.RecordSpecifier, record: T.RecordType): string {
  refuseOverlaps(w, node, record);
  const name = w.nameOf(record);
  const members = node.members!.map((member): Part => {
    const fields = fieldsOf(w, member, record).map(({ name, type }) => {
      const annotation = needsAnnotation(w, type) ? `: ${typeText(w, type)}` : "";
      const value = zeroOf(w, type).text;
      return value === "null!" ? `${name}!${annotation};` : `${name}${annotation} = ${value};`;
    });
    return [member.at, withComments(w, member.at, fields.join(" "))];
  });
  const text = `class ${name} ${splice(node.body!, members).slice(0, -1)}`;
  if (!w.copied.has(record)) return `${text}}`;
  const [outer, indent] = [indentAt(node.at), indentAt(node.members![0]?.at ?? node.at)];
  const lead = indent.length > outer.length ? indent : `${outer}  `;
  const step = lead.slice(outer.length);
  const copies = record.fields!.map(({ name, type }) => {
    if (type.kind !== "record" || type.isBuiltIn)
      return `this.${name} = ${copyOf(w, { text: `other.${name}`, level: Infinity }, type).text};`;
    w.copied.add(type);
    return `this.${name}.assign(other.${name});`;
  });
  if (record.fields!.some((field) => field.name === "assign"))
    refuse(node, "a struct that is copied cannot have a field named assign", "rename the field");
  const lines = [
    `assign(other: ${name}): this {`,
    ...[...copies, "return this;"].map((line) => step + line),
    "}",
  ];
  return `${text.trimEnd()}\n\n${lines.map((line) => lead + line).join("\n")}\n${outer}}`;
}

function fieldsOf(
  w: Writer,
  { specifiers, items }: C.Declaration,
  record: T.RecordType,
): T.Field[] {
  const unnamed =
    items.length === 0 ? specifiers.find((each) => each.kind === "record") : undefined;
  const inner = unnamed && w.program.records.get(unnamed);
  if (inner) return inner.name ? [] : (inner.fields ?? []);
  return items.map(({ declarator }) =>
    record.fields!.find(({ name }) => name === declarator.name!.name)!,
  );
}

/** The members of a union become separate fields, so one must not be read in place of another. */
function refuseOverlaps(w: Writer, node: { at: Span }, record: T.RecordType): void {
  if (record.overlaps.length === 0) return;
  const { program } = w;
  const nodes = program.nodesIn(...program.routines.flatMap(({ body }) => body));
  const written = new Set(
    program.routines.flatMap(({ body }) => body).flatMap((each) => [...w.effects.of(each).writes]),
  );
  const isListed = [...program.aggregates.values()].length > 0;
  for (const { name, type } of record.overlaps.flat()) {
    const isRead = nodes.some(
      (each) => each.kind === "select" && each.member === name && program.typeOf(each) === type,
    );
    const isScalar = type.kind !== "record" && type.kind !== "array";
    if (isRead && isScalar && !written.has(`.${name}`) && !isListed)
      refuse(node, `${name} is read from this union, and only its other members are set`);
  }
}

/** The members of a `%union`. */
export function writeUnionMember(w: Writer, member: C.Declaration): string {
  for (const text of definitionsIn(w, member.specifiers)) w.needs.statics.push(text);
  const fields = fieldsOf(w, member, w.program.valueType as T.RecordType);
  return withComments(
    w,
    member.at,
    fields.map(({ name, type }) => `${name}: ${typeText(w, type)};`).join(" "),
  );
}
