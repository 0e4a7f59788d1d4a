import type { Function as FunctionNode, Identifier, Node, TSModuleDeclaration } from "@babel/types";
import type { Declaration, FunctionParameter } from "../model.ts";
import { literalsOf } from "./literals.ts";
import { forEachChild, isFunction } from "./syntax-tree.ts";
import { alternativesOf, annotationOf } from "./types.ts";

export interface Binding extends Omit<Declaration, "name" | "span" | "prefix"> {
  readonly id: Identifier;
  /** The statement that declares it, with any `export`. */
  readonly statement?: Node;
}

/** What a list of statements declares. `declare` promises a name, as `extern` does, and binds none. */
export function bindingsOf(statements: readonly Node[]): Binding[] {
  const bindings = statements.flatMap((statement) =>
    bindingsOfStatement(statement).map((binding) => ({ ...binding, statement })),
  );
  const exported = new Set<string>();
  for (const statement of statements) {
    if (statement.type !== "ExportNamedDeclaration" || statement.source) continue;
    for (const { exported: name } of statement.specifiers) {
      if (name.type === "Identifier") exported.add(name.name);
    }
  }
  return bindings.map((binding) =>
    exported.has(binding.id.name) && !binding.isExported
      ? { ...binding, isExported: true, isListed: true }
      : binding,
  );
}

/** What a statement exports under a name that it does not itself declare. */
export function listedExportsOf(node: Node): { name: string; place: Node; isType: boolean }[] {
  if (node.type === "ExportDefaultDeclaration") {
    return [{ name: "default", place: node, isType: node.declaration.type.startsWith("TS") }];
  }
  if (node.type !== "ExportNamedDeclaration") return [];
  return node.specifiers.map(({ exported, ...specifier }) => ({
    name: "name" in exported ? exported.name : exported.value,
    place: exported,
    isType: [node, specifier].some((each) => "exportKind" in each && each.exportKind === "type"),
  }));
}

function bindingsOfStatement(node: Node, isExported = false): Binding[] {
  return "declare" in node && node.declare ? [] : declaredBy(node, isExported);
}

/** What a statement promises with `declare`, itself or inside `declare global`. */
export function ambientNamesOf(node: Node): string[] {
  if (!("declare" in node && node.declare)) return [];
  const global = node.type === "TSModuleDeclaration" && node.kind === "global" ? node.body : null;
  const statements: Node[] = global?.type === "TSModuleBlock" ? global.body : [node];
  return statements.flatMap((statement) => {
    if (statement.type === "TSDeclareFunction") return statement.id?.name ?? [];
    const values = declaredBy(statement, false).filter(({ kind }) => kind === "value");
    return values.map(({ id }) => id.name);
  });
}

function declaredBy(node: Node, isExported: boolean): Binding[] {
  switch (node.type) {
    case "ExportNamedDeclaration":
      return node.declaration ? bindingsOfStatement(node.declaration, true) : [];
    case "ExportDefaultDeclaration":
      return bindingsOfStatement(node.declaration);
    case "ImportDeclaration":
      return node.specifiers.map(({ local }) => ({
        id: local,
        kind: "import",
        keyword: "import",
        isExported,
      }));
    case "VariableDeclaration":
      return node.declarations.flatMap(({ id: pattern, init }) =>
        identifiersOf(pattern).map((id) => ({
          id,
          kind: "value",
          keyword: node.kind,
          isExported,
          parameters: parametersOf(init),
          neverReturns: neverReturns(init),
          literals: node.kind === "const" && id === pattern ? literalsOf(init) : undefined,
        })),
      );
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
      return [{ id: node.id, kind: "type", keyword: "type", isExported }];
    case "TSEnumDeclaration":
      return [
        { id: node.id, kind: "value", keyword: "enum", isExported, literals: literalsOf(node) },
      ];
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSModuleDeclaration":
      if (node.id?.type !== "Identifier") return [];
      return [
        {
          id: node.id,
          kind: "value",
          keyword: KEYWORDS[node.type],
          isExported,
          parameters: parametersOf(node),
          exported: node.type === "TSModuleDeclaration" ? exportsOfNamespace(node) : undefined,
          neverReturns: neverReturns(node),
        },
      ];
    default:
      return [];
  }
}

const KEYWORDS = {
  FunctionDeclaration: "function",
  ClassDeclaration: "class",
  TSModuleDeclaration: "namespace",
} as const;

export function exportsOfNamespace({ body }: TSModuleDeclaration): string[] {
  if (!body) return [];
  // `namespace A.B { }` exports `B`.
  if (body.type !== "TSModuleBlock") return body.id.type === "Identifier" ? [body.id.name] : [];
  return bindingsOf(body.body).flatMap(({ id, isExported }) => (isExported ? id.name : []));
}

function neverReturns(node: Node | null | undefined): boolean {
  if (!node || !isFunction(node)) return false;
  const { returnType, body } = node as FunctionNode;
  if (returnType?.type === "TSTypeAnnotation")
    return returnType.typeAnnotation.type === "TSNeverKeyword";
  return body?.type === "BlockStatement" && body.body.at(-1)?.type === "ThrowStatement";
}

function parametersOf(node: Node | null | undefined): FunctionParameter[] | undefined {
  if (!node || !isFunction(node)) return undefined;
  const parameters = (node.params as Node[]).map((parameter): FunctionParameter => {
    const hasDefault = parameter.type === "AssignmentPattern";
    const target = hasDefault ? parameter.left : parameter;
    const type = annotationOf(target);
    return {
      name: target.type === "Identifier" ? target.name : undefined,
      isRest: target.type === "RestElement",
      hasDefault,
      isOptional: "optional" in target && target.optional === true,
      type: type && alternativesOf(type),
    };
  });
  return parameters.filter(({ name }) => name !== "this");
}

/** The names that a destructuring pattern binds. */
export function identifiersOf(pattern: Node | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap(identifiersOf);
    case "ObjectProperty":
      return identifiersOf(pattern.value);
    case "ArrayPattern":
      return pattern.elements.flatMap(identifiersOf);
    case "AssignmentPattern":
      return identifiersOf(pattern.left);
    case "RestElement":
      return identifiersOf(pattern.argument);
    case "TSParameterProperty":
      return identifiersOf(pattern.parameter);
    default:
      return [];
  }
}

/** The names that a node binds for its children. */
export function namesBoundBy(node: Node): string[] {
  const names = identifiersBoundBy(node).map((id) => id.name);
  const generics: Node | null | undefined = "typeParameters" in node ? node.typeParameters : null;
  if (generics?.type === "TSTypeParameterDeclaration") {
    names.push(...generics.params.map((parameter) => parameter.name));
  }
  return names;
}

function identifiersBoundBy(node: Node): Identifier[] {
  const declared = (statements: readonly Node[]): Identifier[] =>
    bindingsOf(statements).map((binding) => binding.id);
  if (isFunction(node)) {
    const ownName = node.type === "FunctionExpression" ? identifiersOf(node.id) : [];
    return [...ownName, ...node.params.flatMap(identifiersOf), ...hoistedFrom(node)];
  }
  if ("parameters" in node) return node.parameters.flatMap(identifiersOf);
  switch (node.type) {
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return declared(node.body);
    case "SwitchStatement":
      return declared(node.cases.flatMap((clause) => clause.consequent));
    case "ForStatement":
      return node.init ? declared([node.init]) : [];
    case "ForInStatement":
    case "ForOfStatement":
      return declared([node.left]);
    case "CatchClause":
      return identifiersOf(node.param);
    case "ClassExpression":
      return identifiersOf(node.id);
    case "TSEnumDeclaration":
      return node.members.flatMap((member) => identifiersOf(member.id));
    default:
      return [];
  }
}

const CLAUSES = ["SwitchCase", "CatchClause"];

/** The `var`s of a function, wherever in it they stand. */
export function hoistedFrom(node: Node, found: Identifier[] = []): Identifier[] {
  forEachChild(node, (child) => {
    if (child.type === "VariableDeclaration" && child.kind === "var" && !child.declare) {
      found.push(...child.declarations.flatMap(({ id }) => identifiersOf(id)));
    } else if (child.type.endsWith("Statement") || CLAUSES.includes(child.type))
      hoistedFrom(child, found);
  });
  return found;
}
