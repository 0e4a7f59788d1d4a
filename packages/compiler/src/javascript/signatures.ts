import type * as Ast from "@babel/types";

type Callable = Ast.Function | Ast.TSDeclareFunction | Ast.TSDeclareMethod;
type Parameter = Callable["params"][number];

const LITERAL_TYPES = new Map([
  ["NumericLiteral", "number"],
  ["BigIntLiteral", "bigint"],
  ["StringLiteral", "string"],
  ["TemplateLiteral", "string"],
  ["BooleanLiteral", "boolean"],
  ["RegExpLiteral", "RegExp"],
]);

/**
 * Writes the types of a module's functions and values. A written type is copied. With no type
 * checker at hand, an unwritten one is read off the initial value where that is plain, else `any`.
 */
export class Signatures {
  private readonly source: string;

  constructor(source: string) {
    this.source = source;
  }

  text(node: Ast.Node | null | undefined): string {
    return node ? this.source.slice(node.start!, node.end!) : "";
  }

  /** The type after a colon, or else that of the value. */
  typeOf(annotation: Ast.Node | null | undefined, value?: Ast.Node | null, exact = false): string {
    return this.text(annotation).replace(/^:\s*/, "") || this.infer(value, exact);
  }

  /** `<T>(a: T, b?: number)` */
  parameters(callable: Callable): string {
    const { params } = callable;
    const lastRequired = params.findLastIndex((each) => !isOptional(each));
    const list = params.map((each, index) => this.parameter(each, index, index > lastRequired));
    return `${this.text(callable.typeParameters)}(${list.join(", ")})`;
  }

  result(callable: Callable): string {
    if (callable.returnType) return this.typeOf(callable.returnType);
    if (callable.generator) return `${callable.async ? "Async" : ""}Generator<any>`;
    const body = "body" in callable ? callable.body : undefined;
    const isVoid =
      body?.type === "BlockStatement" && !/\breturn\b(?!\s*[;}])/.test(this.text(body));
    const type = isVoid ? "void" : this.infer(body, false);
    return callable.async ? `Promise<${type}>` : type;
  }

  /** `name: Type`, where `canOmit` says that no required parameter follows. */
  private parameter(parameter: Parameter, index: number, canOmit: boolean): string {
    const inner = parameter.type === "TSParameterProperty" ? parameter.parameter : parameter;
    const annotation = (node: Ast.Node): Ast.Node | null | undefined =>
      "typeAnnotation" in node ? node.typeAnnotation : undefined;
    if (inner.type === "RestElement") {
      return `...${nameOf(inner.argument, index)}: ${annotation(inner) ? this.typeOf(annotation(inner)) : "any[]"}`;
    }
    const [target, initial] =
      inner.type === "AssignmentPattern" ? [inner.left, inner.right] : [inner];
    const type = this.typeOf(annotation(target), initial);
    if (canOmit) return `${nameOf(target, index)}?: ${type}`;
    return `${nameOf(target, index)}: ${initial ? `(${type}) | undefined` : type}`;
  }

  /** `exact` keeps a literal's own type, as `const` does; `deep` also inside it, as `as const` does. */
  private infer(value: Ast.Node | null | undefined, exact: boolean, deep = false): string {
    if (!value) return "any";
    const literal = LITERAL_TYPES.get(value.type);
    if (literal) return exact && "value" in value ? this.text(value) : literal;
    switch (value.type) {
      case "TSAsExpression":
      case "TSTypeAssertion": {
        const type = this.text(value.typeAnnotation);
        return type === "const" ? this.infer(value.expression, true, true) : type;
      }
      case "TSSatisfiesExpression":
        return this.infer(value.expression, exact, deep);
      case "UnaryExpression":
        return value.operator === "-" && value.argument.type === "NumericLiteral"
          ? "number"
          : "any";
      case "ArrowFunctionExpression":
      case "FunctionExpression":
        return `${this.parameters(value)} => ${this.result(value)}`;
      case "NewExpression":
        return this.inferInstance(value);
      case "ArrayExpression": {
        const items = value.elements.map((item) => this.infer(item, deep, deep));
        const isTuple = deep && value.elements.every((item) => item?.type !== "SpreadElement");
        if (isTuple) return `readonly [${items.join(", ")}]`;
        return `Array<${[...new Set(items)].map((item) => `(${item})`).join(" | ") || "any"}>`;
      }
      case "ObjectExpression":
        return this.inferObject(value, deep);
      default:
        return "any";
    }
  }

  private inferInstance({ callee, typeParameters }: Ast.NewExpression): string {
    if (callee.type !== "Identifier") return "any";
    if (typeParameters) return callee.name + this.text(typeParameters);
    return `InstanceType<typeof ${callee.name}>`;
  }

  private inferObject({ properties }: Ast.ObjectExpression, deep: boolean): string {
    const members: string[] = [];
    for (const property of properties) {
      if (property.type === "SpreadElement" || property.computed) return "any";
      const key = this.text(property.key);
      if (property.type === "ObjectProperty") {
        members.push(`${deep ? "readonly " : ""}${key}: ${this.infer(property.value, deep, deep)}`);
      } else if (property.kind === "method") {
        members.push(`${key}${this.parameters(property)}: ${this.result(property)}`);
      } else return "any";
    }
    return `{ ${members.join("; ")} }`;
  }
}

function isOptional(parameter: Parameter): boolean {
  if (parameter.type === "TSParameterProperty") return isOptional(parameter.parameter);
  if (parameter.type === "AssignmentPattern" || parameter.type === "RestElement") return true;
  return "optional" in parameter && parameter.optional === true;
}

function nameOf(target: Ast.Node, index: number): string {
  return target.type === "Identifier" ? target.name : `argument${index + 1}`;
}
