// Given. The tree of a Pebble program.

/** Where something starts. A location, such as `@1`, is one. */
export interface Position {
  first_line: number;
  first_column: number;
}

export interface Mistake {
  message: string;
  location: Position;
}

/** One appearance of a variable's name. */
export interface Name {
  kind: "name";
  text: string;
  location: Position;
}

export type Operator =
  "+" | "-" | "*" | "/" | "%" | "==" | "!=" | "<" | "<=" | ">" | ">=" | "&&" | "||";

export type Expr =
  | Name
  | { kind: "number"; value: number }
  | { kind: "unary"; operator: "-" | "!"; operand: Expr }
  | { kind: "binary"; operator: Operator; left: Expr; right: Expr };

export type Statement =
  | { kind: "let"; name: Name; value: Expr }
  | { kind: "assign"; name: Name; value: Expr }
  | { kind: "print"; value: Expr }
  | { kind: "block"; body: Statement[] }
  | { kind: "if"; test: Expr; body: Statement; otherwise?: Statement }
  | { kind: "while"; test: Expr; body: Statement };

/** The form in which step 2 printed a statement. */
export function show(node: Statement | Expr): string {
  const list = (head: string, ...parts: (Statement | Expr)[]) =>
    `(${[head, ...parts.map(show)].join(" ")})`;
  switch (node.kind) {
    case "name":
      return node.text;
    case "number":
      return String(node.value);
    case "unary":
      return list(node.operator, node.operand);
    case "binary":
      return list(node.operator, node.left, node.right);
    case "let":
      return list("let", node.name, node.value);
    case "assign":
      return list("=", node.name, node.value);
    case "print":
      return list("print", node.value);
    case "block":
      return list("block", ...node.body);
    case "if":
      return list("if", node.test, node.body, ...(node.otherwise ? [node.otherwise] : []));
    case "while":
      return list("while", node.test, node.body);
  }
}
