import type ts from "typescript";

/** Fails the build at code that the linker could not be sure to copy rightly. */
export function refuse(node: ts.Node, reason: string): never {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(`${file.fileName}:${line + 1}:${character + 1}: ${reason}`);
}
