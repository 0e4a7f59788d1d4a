// Cuts a file of the runtime into its top-level declarations, and those into their members.
import type { RuntimeMember, RuntimeStatement, RuntimeUnit } from "@tsbison/runtime/model";
import type { Group } from "@tsbison/runtime/model";
import ts from "typescript";
import { markOf } from "./conditions.ts";
import { memberNameOf, type Names } from "./names.ts";
import { refuse } from "./refusal.ts";
import { contains, endWithComment } from "./statements.ts";
import { StepWriter } from "./steps.ts";
import { TemplateWriter } from "./template.ts";

type WithMembers = ts.ClassDeclaration | ts.InterfaceDeclaration;

export type UnorderedUnit = Omit<RuntimeUnit, "order">;

/** With `erased`, the file's text without its types, whatever is more than a type is JavaScript. */
export function unitsOf(
  file: ts.SourceFile,
  group: Group,
  names: Names,
  features: ReadonlySet<string>,
  erased?: string,
): UnorderedUnit[] {
  const typed = new TemplateWriter(file.text, names, features);
  const untyped = erased === undefined ? undefined : new TemplateWriter(erased, names, features);
  const units = new Map<string, UnorderedUnit>();
  const stepWriters = new Map<string, StepWriter>();
  for (const statement of file.statements) {
    if (ts.isImportDeclaration(statement)) {
      checkImport(statement);
      continue;
    }
    const identifier = declaredName(statement);
    const name = identifier.text;
    const writer = untyped && !untyped.isErased(identifier) ? untyped : typed;
    const earlier = units.get(name);
    const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
    const steps = stepWriters.get(name) ?? new StepWriter();
    stepWriters.set(name, steps);
    const statements = [...(earlier?.statements ?? []), statementOf(statement, writer, steps)];
    units.set(name, {
      id: `${group}/${name}`,
      name,
      group,
      isType: isType && (earlier?.isType ?? true),
      isSupplied: hasModifier(statement, ts.SyntaxKind.DeclareKeyword),
      statements,
      ...steps,
    });
  }
  return [...units.values()];

  function statementOf(
    node: ts.Statement,
    writer: TemplateWriter,
    steps: StepWriter,
  ): RuntimeStatement {
    const head = {
      comment: commentOf(node),
      when: markOf(node, features)?.when,
      isJavaScript: writer === untyped || undefined,
    };
    const start = startOf(node);
    if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) {
      const code = ts.isVariableStatement(node) ? writer.range(node, start, node.end - 1, 0) : [];
      return { ...head, code: steps.templateOf(code) };
    }
    if (!ts.isClassDeclaration(node) && !ts.isInterfaceDeclaration(node)) {
      const comment = writer.text(node.end, endWithComment(node));
      return {
        ...head,
        code: steps.templateOf([...writer.range(node, start, node.end, 0), comment]),
      };
    }
    const code = steps.templateOf(writer.range(node, start, node.members.pos, 0));
    return { ...head, code, members: membersOf(node, writer, steps) };
  }

  function membersOf(
    owner: WithMembers,
    writer: TemplateWriter,
    steps: StepWriter,
  ): RuntimeMember[] {
    let from = owner.members.pos;
    return [...owner.members].map((member) => {
      const lead = writer.lead(from, member);
      from = endWithComment(member);
      const name = memberNameOf(member);
      const inherited = name === undefined ? [] : names.membersNamed(basesOf(owner, names), name);
      const isSetApart = lead.startsWith("\n\n");
      const code = [
        isSetApart ? lead.slice(1) : lead,
        ...writer.node(member, 0),
        writer.text(member.end, from),
        ...inherited,
      ];
      const when = markOf(member, features)?.when;
      const part = name === undefined ? undefined : names.classOf(member);
      return {
        name: name ?? "",
        number: names.memberNumber(names.unitOf(owner)!, name ?? ""),
        isAlwaysKept:
          name === undefined || isAlwaysKept(owner, member, name, part, names) || undefined,
        isSetApart: isSetApart || undefined,
        part,
        code: steps.templateOf(when ? [{ when, then: code }] : code),
      };
    });
  }

  /** The comments that touch a declaration. One with a blank line after it is about the file. */
  function commentOf(node: ts.Statement): string {
    const previous = file.statements[file.statements.indexOf(node) - 1];
    const lead = typed.lead(previous ? endWithComment(previous) : 0, node);
    const comments = ts.getLeadingCommentRanges(lead, 0) ?? [];
    const isApart = (at: number): boolean =>
      lead.slice(comments[at].end, comments[at + 1]?.pos).split("\n").length > 2;
    const first = comments.findLastIndex((_, at) => isApart(at)) + 1;
    return first < comments.length ? lead.slice(comments[first].pos) : "";
  }
}

/** An interface may lose only the parts that nothing uses; a class, what nothing else can call. */
function isAlwaysKept(
  owner: WithMembers,
  member: ts.Node,
  name: string,
  part: string | undefined,
  names: Names,
): boolean {
  if (ts.isInterfaceDeclaration(owner)) return part === undefined;
  const isCalledByEngine = name in Object.prototype || name === "then" || name === "toJSON";
  const mayHaveEffect = ts.isPropertyDeclaration(member) && contains(member, ts.isCallExpression);
  const inheritsGlobal = basesOf(owner, names).some(
    (base) => !names.unitOf(base) && names.checker.getTypeAtLocation(base).getProperty(name),
  );
  return isCalledByEngine || mayHaveEffect || inheritsGlobal;
}

/** The declarations of all that it extends or implements. */
function basesOf(owner: WithMembers, names: Names): ts.Node[] {
  const types = owner.heritageClauses?.flatMap((clause) => [...clause.types]) ?? [];
  return types.flatMap((type) => {
    const base = names.checker.getTypeAtLocation(type).getSymbol()?.declarations?.[0] ?? type;
    const isOurs =
      names.unitOf(base) && (ts.isClassDeclaration(base) || ts.isInterfaceDeclaration(base));
    return isOurs ? [base, ...basesOf(base, names)] : [base];
  });
}

function checkImport(node: ts.ImportDeclaration): void {
  const { name, namedBindings, phaseModifier } = node.importClause ?? {};
  if (name || !namedBindings || !ts.isNamedImports(namedBindings)) {
    refuse(node, "the runtime imports only by name");
  }
  for (const each of namedBindings.elements) {
    const isType = each.isTypeOnly || phaseModifier === ts.SyntaxKind.TypeKeyword;
    if (each.propertyName && !isType) refuse(each, "a local could hide this value's own name");
  }
}

function declaredName(node: ts.Statement): ts.Identifier {
  const declarations = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
  const name = ts.getNameOfDeclaration(declarations[0] as ts.Declaration);
  const isDeclaration = ts.isVariableStatement(node) || ts.isDeclarationStatement(node);
  const isPlain = !ts.isModuleDeclaration(node) && !hasModifier(node, ts.SyntaxKind.DefaultKeyword);
  if (isDeclaration && isPlain && declarations.length === 1 && name && ts.isIdentifier(name)) {
    return name;
  }
  refuse(node, "each top-level statement of the runtime declares one name");
}

function hasModifier(node: ts.Node, kind: ts.SyntaxKind): boolean {
  return ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((each) => each.kind === kind);
}

/** Past `export` and `declare`. */
function startOf(node: ts.Statement): number {
  const { ExportKeyword, DeclareKeyword } = ts.SyntaxKind;
  const modifiers = (ts.canHaveModifiers(node) && ts.getModifiers(node)) || [];
  const last = modifiers.findLast(({ kind }) => kind === ExportKeyword || kind === DeclareKeyword);
  if (!last) return node.getStart();
  if (ts.canHaveDecorators(node) && ts.getDecorators(node))
    refuse(node, "a decorator would be lost");
  const rest = node.getSourceFile().text.slice(last.end, node.end);
  return node.end - rest.trimStart().length;
}
