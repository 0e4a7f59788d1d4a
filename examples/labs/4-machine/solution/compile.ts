import type { Instruction } from "./machine.ts";
import type { Expr, Name, Statement } from "./tree.ts";

const OPERATIONS = {
  "+": ["add"],
  "-": ["sub"],
  "*": ["mul"],
  "/": ["div"],
  "%": ["mod"],
  "==": ["eq"],
  "!=": ["eq", "not"],
  "<": ["lt"],
  "<=": ["gt", "not"],
  ">": ["gt"],
  ">=": ["lt", "not"],
} as const;

/** The program has passed `check`, so each name has a declaration. */
export function compile(program: Statement[]): Instruction[] {
  const code: Instruction[] = [];
  /** The variables in scope. Each one's slot is its index, so a block's slots are used again. */
  const variables: string[] = [];
  const slotOf = ({ text }: Name): number => variables.lastIndexOf(text);
  const push = (value: number): void => void code.push({ op: "push", value });

  /** Emits a jump, and gives the function to call once its target is the next instruction. */
  function jumpAhead(op: "jump" | "jumpIfZero"): () => void {
    const jump = { op, target: -1 };
    code.push(jump);
    return () => (jump.target = code.length);
  }

  function branch(test: Expr, ifTrue: () => void, ifFalse?: () => void): void {
    expression(test);
    const landIfFalse = jumpAhead("jumpIfZero");
    ifTrue();
    if (!ifFalse) return landIfFalse();
    const landAtEnd = jumpAhead("jump");
    landIfFalse();
    ifFalse();
    landAtEnd();
  }

  function truthOf(node: Expr): void {
    expression(node);
    code.push({ op: "not" }, { op: "not" });
  }

  /** The code leaves the value on the stack. */
  function expression(node: Expr): void {
    if (node.kind === "number") {
      push(node.value);
    } else if (node.kind === "name") {
      code.push({ op: "load", slot: slotOf(node) });
    } else if (node.kind === "unary") {
      if (node.operator === "-") push(0);
      expression(node.operand);
      code.push({ op: node.operator === "-" ? "sub" : "not" });
    } else if (node.operator === "&&") {
      branch(
        node.left,
        () => truthOf(node.right),
        () => push(0),
      );
    } else if (node.operator === "||") {
      branch(
        node.left,
        () => push(1),
        () => truthOf(node.right),
      );
    } else {
      expression(node.left);
      expression(node.right);
      for (const op of OPERATIONS[node.operator]) code.push({ op });
    }
  }

  /** The code leaves the stack as it found it. */
  function statement(node: Statement): void {
    switch (node.kind) {
      case "let":
      case "assign":
        expression(node.value);
        if (node.kind === "let") variables.push(node.name.text);
        code.push({ op: "store", slot: slotOf(node.name) });
        return;
      case "print":
        expression(node.value);
        code.push({ op: "print" });
        return;
      case "block": {
        const outer = variables.length;
        node.body.forEach(statement);
        variables.length = outer;
        return;
      }
      case "if": {
        const { test, body, otherwise } = node;
        return branch(test, () => statement(body), otherwise && (() => statement(otherwise)));
      }
      case "while": {
        const top = code.length;
        return branch(node.test, () => {
          statement(node.body);
          code.push({ op: "jump", target: top });
        });
      }
    }
  }

  program.forEach(statement);
  return code;
}
