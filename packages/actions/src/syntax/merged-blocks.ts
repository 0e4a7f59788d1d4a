import type { Node } from "@babel/types";
import { exportsOfNamespace, namesBoundBy } from "./bindings.ts";
import type { Path } from "./path.ts";

/** What a block of a namespace or an enum sees of the other blocks of its name. */
export function namesOfMergedBlocks(node: Node, above: Path | undefined, top: Node[]): string[] {
  if (node.type !== "TSModuleDeclaration" && node.type !== "TSEnumDeclaration") return [];
  const list = above?.node.type === "ExportNamedDeclaration" ? above.parent : above;
  const body = list && "body" in list.node ? list.node.body : top;
  return (Array.isArray(body) ? body : [])
    .map((each) => (each.type === "ExportNamedDeclaration" ? (each.declaration ?? each) : each))
    .filter((each) => each.type === node.type && nameOf(each) === nameOf(node))
    .flatMap(sharedNamesOf);
}

function nameOf(node: Node): string | undefined {
  return "id" in node && node.id?.type === "Identifier" ? node.id.name : undefined;
}

function sharedNamesOf(block: Node): string[] {
  return block.type === "TSModuleDeclaration" ? exportsOfNamespace(block) : namesBoundBy(block);
}

export function outermostNamespace(path: Path | undefined): string | undefined {
  if (!path) return undefined;
  const own = path.node.type === "TSModuleDeclaration" ? nameOf(path.node) : undefined;
  return outermostNamespace(path.parent) ?? own;
}
