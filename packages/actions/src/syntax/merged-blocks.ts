import type { Node } from "@babel/types";
import { bindingsOf, namesBoundBy } from "./bindings.ts";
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
  if (block.type !== "TSModuleDeclaration") return namesBoundBy(block);
  // `namespace A.B { }` exports `B`.
  if (block.body?.type !== "TSModuleBlock") return block.body ? [nameOf(block.body)!] : [];
  const exported = bindingsOf(block.body.body).filter(({ isExported }) => isExported);
  return exported.map(({ id }) => id.name);
}
