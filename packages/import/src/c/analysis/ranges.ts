import type { Program, Variable } from "../meaning/model.ts";
import type * as C from "../syntax/tree.ts";
import { targetOf } from "../syntax/walk.ts";

const SMALL = 2n ** 15n;
const LENGTHS = ["strlen", "strspn", "strcspn"];

/** What is known of the size of integers, which spares the translation many conversions. */
export class Ranges {
  private readonly program: Program;
  private readonly mayBeNegative = new Set<Variable>();

  constructor(program: Program) {
    this.program = program;
    const sources: [Variable | undefined, C.Initializer | undefined][] = [];
    for (const node of program.nodesIn(...program.routines.flatMap(({ body }) => body))) {
      const target = program.variableOf(targetOf(node));
      if (node.kind === "declaration") {
        for (const { declarator, initializer } of node.items)
          if (initializer) sources.push([program.variableOf(declarator.name), initializer]);
      } else if (node.kind === "assignment")
        sources.push([target, /^[+/%]?=$/.test(node.operator) ? node.right : undefined]);
      else if ("operand" in node && "operator" in node && /^(?:--|&)$/.test(node.operator))
        sources.push([program.variableOf(node.operand), undefined]);
    }
    for (let count = -1; count < this.mayBeNegative.size;) {
      count = this.mayBeNegative.size;
      for (const [variable, value] of sources) {
        const isKnown = value && value.kind !== "list" && this.isNatural(value);
        if (variable && !isKnown) this.mayBeNegative.add(variable);
      }
    }
  }

  /** It is never below zero, unless a count overflows. Nor is it a size that has wrapped. */
  isNatural(node: C.Expression): boolean {
    const { program } = this;
    const value = program.valueOf(node);
    if (value !== undefined) return value >= 0n && value < 2n ** 31n;
    const type = program.typeOf(node);
    if (type.kind !== "integer") return false;
    if (type.bits < 32) return !type.isSigned;
    switch (node.kind) {
      case "group":
      case "cast":
        return this.isNatural(node.operand);
      case "prefix":
      case "postfix":
        return node.operator === "++" && this.isNatural(node.operand);
      case "binary":
        if (node.operator === "*") return type.bits === 64 && this.areSmall(node);
        if (node.operator === "+" && !this.isSmall(node.left) && !this.isSmall(node.right))
          return false;
        return /^[+/%]$/.test(node.operator) && [node.left, node.right].every(this.isNatural, this);
      case "name": {
        const variable = program.variableOf(node);
        if (variable?.storage === "hook") return variable.name === "yyleng";
        const isOwn = variable && /local|static|global/.test(variable.storage);
        return Boolean(isOwn) && !this.mayBeNegative.has(variable!);
      }
      default:
        return LENGTHS.includes(program.libraryCallOf(node) ?? "");
    }
  }

  /** It is a step, a character or a length, and so far from the limits of an `int`. */
  isSmall(node: C.Expression): boolean {
    const { program } = this;
    const value = program.valueOf(node);
    if (value !== undefined) return -SMALL < value && value < SMALL;
    const type = program.typeOf(node);
    if (type.kind !== "integer") return false;
    if (type.bits < 32 || LENGTHS.includes(program.libraryCallOf(node) ?? "")) return true;
    if (node.kind === "group" || node.kind === "cast") return this.isSmall(node.operand);
    if (node.kind !== "binary") return node.kind === "name" && node.name === "yyleng";
    if (node.operator === "%") return this.isSmall(node.right);
    return /^[-+]$/.test(node.operator) && this.isSmall(node.left) && this.isSmall(node.right);
  }

  private areSmall({ left, right }: C.Binary): boolean {
    return [left, right].every(this.isNatural, this) && [left, right].some(this.isSmall, this);
  }
}
