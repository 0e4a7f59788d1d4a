import type { Mistake, Statement } from "./tree.ts";

/** Every name that is used with no declaration, or declared twice in one block, in source order. */
export function check(program: Statement[]): Mistake[] {
  const mistakes: Mistake[] = [];
  const declared = new Set<string>();
  for (const statement of program) {
    // TODO: the other statements, the names in expressions, and a scope for each block.
    if (statement.kind !== "let") continue;
    const { text, location } = statement.name;
    if (declared.has(text)) mistakes.push({ message: `${text} is already declared`, location });
    declared.add(text);
  }
  return mistakes;
}
