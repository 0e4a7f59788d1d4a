// What each identifier of the runtime refers to, as TypeScript's checker has it.
import type { Group } from "@tsbison/runtime/model";
import ts from "typescript";
import type { MemberUse, Reference } from "./draft.ts";
import { FEATURE_OBJECT } from "./conditions.ts";
import { refuse } from "./refusal.ts";

export class Names {
  readonly checker: ts.TypeChecker;
  private readonly groups: ReadonlyMap<ts.SourceFile, Group>;
  private readonly classes: readonly ts.ClassDeclaration[];
  private readonly fitting = new Map<ts.Node, readonly ts.ClassDeclaration[]>();
  private readonly memberNumbers = new Map<string, number>();

  constructor(checker: ts.TypeChecker, groups: ReadonlyMap<ts.SourceFile, Group>) {
    this.checker = checker;
    this.groups = groups;
    this.classes = [...groups.keys()].flatMap((file) =>
      file.statements.filter(ts.isClassDeclaration),
    );
  }

  /** The id of a top-level declaration of the runtime. */
  unitOf(declaration: ts.Node | undefined): string | undefined {
    if (!declaration) return undefined;
    const statement = ts.isVariableDeclaration(declaration)
      ? declaration.parent.parent
      : declaration;
    const group = statement.parent && this.groups.get(statement.parent as ts.SourceFile);
    return group && `${group}/${ts.getNameOfDeclaration(declaration as ts.Declaration)!.getText()}`;
  }

  /** The declaration that an identifier reads, if it stands for a variable or a type. */
  declarationOf(node: ts.Identifier): ts.Declaration | undefined {
    const { checker } = this;
    const symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(node);
    if (!symbol) refuse(node, `${node.text} is not declared`);
    const isImported = symbol.flags & ts.SymbolFlags.Alias;
    return (isImported ? checker.getAliasedSymbol(symbol) : symbol).declarations?.[0];
  }

  /** Undefined for a local, whose name stays as it is. */
  referenceOf(node: ts.Identifier): Reference | undefined {
    if (node.text === FEATURE_OBJECT) {
      refuse(node, "a feature may be tested only at the start of the condition of an if or a ?:");
    }
    const declaration = this.declarationOf(node);
    const unit = this.unitOf(declaration);
    if (unit) return { name: unit };
    const file = declaration?.getSourceFile();
    if (!file || this.groups.has(file)) return undefined;
    if (!file.isDeclarationFile) refuse(node, `${node.text} is not part of the runtime`);
    return { name: node.text };
  }

  /** The members that `name` may mean on a value of some type: typing is structural. */
  membersFor(type: ts.Type, name: string): MemberUse[] {
    const whole = this.checker.getApparentType(type.getNonNullableType());
    const types = whole.isUnion() ? whole.types : [whole];
    const owners = types.flatMap((each): readonly ts.Node[] => {
      const declarations = each.getProperty(name)?.declarations;
      if (!declarations) return this.classes;
      const own = declarations.filter((one) => this.groups.has(one.getSourceFile()));
      return own.flatMap(({ parent }) => [parent, ...this.classesFitting(parent)]);
    });
    return this.membersNamed(owners, name);
  }

  memberNumber(unit: string, name: string): number {
    const key = `${unit}.${name}`;
    if (!this.memberNumbers.has(key)) this.memberNumbers.set(key, this.memberNumbers.size);
    return this.memberNumbers.get(key)!;
  }

  membersNamed(owners: readonly ts.Node[], name: string): MemberUse[] {
    return [...new Set(owners)].flatMap((owner) => {
      if (!ts.isClassDeclaration(owner) && !ts.isInterfaceDeclaration(owner)) return [];
      const unit = this.unitOf(owner);
      const has = [...owner.members].some((member) => memberNameOf(member) === name);
      return unit && has ? [{ member: this.memberNumber(unit, name) }] : [];
    });
  }

  /** The classes whose objects could stand where a class, an interface or a type literal is asked. */
  classesFitting(asked: ts.Node): readonly ts.ClassDeclaration[] {
    const { checker } = this;
    if (!this.fitting.has(asked)) {
      const wanted = checker.getTypeAtLocation(asked);
      const isGeneric = (node: ts.Node): boolean =>
        "typeParameters" in node && !!node.typeParameters;
      const fits = (each: ts.ClassDeclaration): boolean =>
        isGeneric(asked) ||
        isGeneric(each) ||
        checker.isTypeAssignableTo(checker.getTypeAtLocation(each), wanted);
      this.fitting.set(asked, this.classes.filter(fits));
    }
    return this.fitting.get(asked)!;
  }

  /** The id of the runtime's class that a value is an object of. */
  classOf(node: ts.Node): string | undefined {
    const type = this.checker.getTypeAtLocation(node).getNonNullableType();
    const declaration = this.checker.getApparentType(type).getSymbol()?.declarations?.[0];
    return declaration && ts.isClassDeclaration(declaration) ? this.unitOf(declaration) : undefined;
  }
}

export function memberNameOf({ name }: ts.ClassElement | ts.TypeElement): string | undefined {
  return name && !ts.isComputedPropertyName(name) ? name.text : undefined;
}

/** False for the name of a member, a key or a label. */
export function isReference(node: ts.Identifier): boolean {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return parent.expression === node;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  if (ts.isBindingElement(parent)) return parent.initializer === node;
  if (ts.isLabeledStatement(parent) || ts.isBreakOrContinueStatement(parent)) return false;
  if (ts.isConstTypeReference(parent) || ts.isMetaProperty(parent)) return false;
  const hasKey =
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isPropertyAssignment(parent) ||
    ts.isEnumMember(parent) ||
    ts.isNamedTupleMember(parent);
  return !hasKey || parent.name !== node;
}
