import type { Expr, Mistake, Statement } from "./tree.ts";

/** Every name that is used with no declaration, or declared twice in one block, in source order. */
export function check(program: Statement[]): Mistake[] {
  const mistakes: Mistake[] = [];
  /** The names of each open block, the innermost first. */
  const scopes: Set<string>[] = [];

  function visit(node: Statement | Expr): void {
    switch (node.kind) {
      case "name":
        if (scopes.some((scope) => scope.has(node.text))) return;
        mistakes.push({ message: `${node.text} is not declared`, location: node.location });
        return;
      case "let": {
        const { text, location } = node.name;
        if (scopes[0].has(text))
          mistakes.push({ message: `${text} is already declared`, location });
        // The name is not yet in scope in its own value.
        visit(node.value);
        scopes[0].add(text);
        return;
      }
      case "block":
        scopes.unshift(new Set());
        node.body.forEach(visit);
        scopes.shift();
        return;
      case "number":
        return;
      case "unary":
        return visit(node.operand);
      case "binary":
        return [node.left, node.right].forEach(visit);
      case "assign":
        return [node.name, node.value].forEach(visit);
      case "print":
        return visit(node.value);
      case "while":
        return [node.test, node.body].forEach(visit);
      case "if":
        [node.test, node.body].forEach(visit);
        if (node.otherwise) visit(node.otherwise);
    }
  }

  visit({ kind: "block", body: program });
  return mistakes;
}
