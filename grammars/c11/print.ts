// Writes a tree back as C, with every operation in parentheses so that its structure shows.
import type * as C from "./tree.js";

type Printable =
  | C.ExternalDeclaration
  | C.Statement
  | C.Specifier
  | C.Member
  | C.Enumerator
  | C.Parameter
  | C.Designator
  | C.Initializer
  | C.TypeName;

export function print(node: Printable | undefined): string {
  switch (node?.kind) {
    case undefined:
      return "";

    case "function": {
      const heading = words(all(node.specifiers), declarator(node.declarator));
      return words(heading, all(node.oldParameters), print(node.body));
    }
    case "declaration":
    case "member":
      return `${words(all(node.specifiers), node.declarators.map(declared).join(", "))};`;
    case "static-assert":
      return `_Static_assert(${list([node.condition, node.message])});`;
    case "parameter":
      return words(all(node.specifiers), declared(node));
    case "type":
      return words(all(node.specifiers), declarator(node.declarator));
    case "storage":
    case "qualifier":
    case "function-specifier":
    case "basic-type":
      return node.keyword;
    case "atomic":
    case "alignas":
    case "typeof":
    case "sizeof":
    case "alignof":
      return `${KEYWORDS[node.kind]}(${print(node.operand)})`;
    case "struct":
    case "union":
      return words(node.kind, all(node.attributes), node.tag, braced(node.members, all));
    case "enum":
      return words("enum", all(node.attributes), node.tag, braced(node.enumerators, list));
    case "enumerator":
      return words(node.name.name, all(node.attributes), after("=", node.value));
    case "attributes":
      return `__attribute__((${node.list.map(attribute).join(", ")}))`;
    case "list":
      return `{${node.items.map(item).join(", ")}}`;
    case "field":
      return `.${node.name}`;
    case "element":
      return `[${range(node)}]`;

    case "block":
      return words("{", node.items.map(statement).join(" "), "}");
    case "expression":
      return `${print(node.expression)};`;
    case "label":
      return `${node.name}: ${statement(node.body)}`;
    case "case":
      return `case ${range(node)}: ${statement(node.body)}`;
    case "default":
      return `default: ${statement(node.body)}`;
    case "if": {
      const otherwise = node.otherwise && `else ${statement(node.otherwise)}`;
      return words(`if (${print(node.condition)})`, statement(node.body), otherwise);
    }
    case "switch":
    case "while":
      return `${node.kind} (${print(node.condition)}) ${statement(node.body)}`;
    case "do":
      return `do ${statement(node.body)} while (${print(node.condition)});`;
    case "for": {
      const first = print(node.first).replace(/;?$/, ";");
      return `for (${first} ${print(node.condition)}; ${print(node.step)}) ${statement(node.body)}`;
    }
    case "goto":
      return `goto ${typeof node.target === "string" ? node.target : `*${print(node.target)}`};`;
    case "continue":
    case "break":
      return `${node.kind};`;
    case "return":
      return `${words("return", print(node.value))};`;
    case "asm": {
      const sections = node.sections.map((each) => words(":", each.map(asmOperand).join(", ")));
      return `${words("__asm__", ...node.qualifiers)}(${words(print(node.template), ...sections)});`;
    }

    case "name":
    case "typedef-name":
      return node.name;
    case "string":
      return node.pieces.join(" ");
    case "integer":
    case "floating":
    case "character":
      return node.text;
    case "prefix":
      return `(${node.operator.replace(/\w$/, "$& ")}${print(node.operand)})`;
    case "postfix":
      return `(${print(node.operand)}${node.operator})`;
    case "binary":
    case "assignment":
      return `(${print(node.left)} ${node.operator} ${print(node.right)})`;
    case "conditional":
      return `(${words(print(node.condition), "?", print(node.ifTrue), ":", print(node.ifFalse))})`;
    case "index":
      return `${print(node.array)}[${print(node.index)}]`;
    case "call":
      return `${print(node.callee)}(${list(node.arguments)})`;
    case "select":
      return `${print(node.operand)}${node.operator}${node.member}`;
    case "cast":
      return `((${print(node.type)})${print(node.operand)})`;
    case "compound-literal":
      return `((${print(node.type)})${print(node.initializer)})`;
    case "generic":
      return `_Generic(${print(node.control)}, ${node.associations.map(association).join(", ")})`;
    case "statement-expression":
      return `(${print(node.body)})`;
    case "label-address":
      return `(&&${node.label})`;
    case "offsetof":
      return `__builtin_offsetof(${print(node.type)}, ${words(node.member, all(node.designators))})`;
    case "builtin":
      return `${node.name}(${list(node.operands)})`;
  }
}

const KEYWORDS = {
  atomic: "_Atomic",
  alignas: "_Alignas",
  typeof: "__typeof__",
  sizeof: "sizeof",
  alignof: "_Alignof",
};

function words(...parts: (string | undefined)[]): string {
  return parts.filter((part) => part).join(" ");
}

function all(nodes: readonly Printable[]): string {
  return nodes.map(print).join(" ");
}

function list(nodes: readonly Printable[]): string {
  return nodes.map(print).join(", ");
}

function braced(nodes: readonly Printable[] | undefined, join: typeof all): string | undefined {
  return nodes && words("{", join(nodes), "}");
}

function after(mark: string, node: Printable | undefined): string | undefined {
  return node && `${mark} ${print(node)}`;
}

function statement(node: C.BlockItem): string {
  return node.kind === "attributes" ? `${print(node)};` : print(node);
}

function declared(each: C.InitDeclarator & C.MemberDeclarator): string {
  return words(
    declarator(each.declarator),
    after(":", each.width),
    each.assemblerName && `__asm__(${print(each.assemblerName)})`,
    all(each.attributes),
    after("=", each.initializer),
  );
}

function declarator({ name, derivations }: C.Declarator): string {
  let text = name?.name ?? "";
  for (const each of derivations) {
    if (each.kind === "pointer") {
      const qualifiers = all(each.qualifiers);
      text = `*${words(qualifiers, text)}`;
    } else if (each.kind === "attributes") text = `(${print(each)} ${text})`;
    else text = (text.startsWith("*") ? `(${text})` : text) + suffix(each);
  }
  return text;
}

function suffix(node: Exclude<C.Derivation, { kind: "pointer" | "attributes" }>): string {
  if (node.kind === "old-style") return `(${list(node.names)})`;
  if (node.kind === "prototype")
    return `(${list(node.parameters)}${node.isVariadic ? ", ..." : ""})`;
  return `[${words(all(node.qualifiers), node.size === "*" ? "*" : print(node.size))}]`;
}

function attribute({ name, arguments: operands }: C.Attribute): string {
  return operands ? `${name}(${list(operands)})` : name;
}

function item({ designators, value }: C.InitializerItem): string {
  return designators.length > 0 ? `${all(designators)} = ${print(value)}` : print(value);
}

function range({ value, last }: C.Range): string {
  return words(print(value), after("...", last));
}

function association({ type, value }: C.Association): string {
  return `${type ? print(type) : "default"}: ${print(value)}`;
}

function asmOperand({ name, constraint, value }: C.AsmOperand): string {
  if (!value) return name ?? print(constraint);
  return words(name && `[${name}]`, `${print(constraint)}(${print(value)})`);
}
