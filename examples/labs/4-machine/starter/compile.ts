import type { Instruction } from "./machine.ts";
import type { Expr, Statement } from "./tree.ts";

/** The program has passed `check`, so each name has a declaration. */
export function compile(program: Statement[]): Instruction[] {
  const code: Instruction[] = [];

  /** The code leaves the value on the stack. */
  function expression(node: Expr): void {
    if (node.kind === "number") {
      code.push({ op: "push", value: node.value });
    } else if (node.kind === "binary" && node.operator === "+") {
      expression(node.left);
      expression(node.right);
      code.push({ op: "add" });
    } else {
      throw new Error(`TODO: compile this ${node.kind}`);
    }
  }

  /** The code leaves the stack as it found it. */
  function statement(node: Statement): void {
    switch (node.kind) {
      case "print":
        expression(node.value);
        code.push({ op: "print" });
        return;
      default:
        throw new Error(`TODO: compile this ${node.kind}`);
    }
  }

  program.forEach(statement);
  return code;
}
