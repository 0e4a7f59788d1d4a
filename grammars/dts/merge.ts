// Applies a file's statements in order, giving one tree.
import {
  newNode,
  newProperty,
  type Body,
  type Member,
  type Node,
  type Report,
  type Source,
  type Word,
} from "./syntax.js";
import { finderIn } from "./tree.js";

export function buildTree({ statements, isPlugin }: Source, rootName: Word, report: Report): Node {
  const [first] = statements;
  const root = newNode(rootName, first?.kind === "root" ? first.body : undefined);
  if (!first && !isPlugin) report(rootName, "there is no root node: write / { };");
  let fragmentCount = 0;
  for (const statement of first?.kind === "root" ? statements.slice(1) : statements) {
    if (statement.kind === "root") {
      mergeBody(root, statement.body);
      continue;
    }
    const { target } = statement;
    const node = finderIn(root)(target.text);
    if (statement.kind === "amend" && isPlugin && (!node || target.text.startsWith("/"))) {
      root.children.push(fragmentOf(fragmentCount++, target, statement.body));
    } else if (!node) report(target, notFound(target));
    else if (statement.kind === "amend") {
      node.labels.push(...statement.labels);
      mergeBody(node, statement.body);
    } else if (node === root) report(target, "the root node cannot be removed");
    else if (statement.kind === "delete") deleteNode(node);
    else node.isOptional = true;
  }
  return root;
}

export function notFound({ text }: Word): string {
  return `no node has the ${text.includes("/") ? "path" : "label"} ${text}`;
}

function mergeBody(node: Node, body: Body): void {
  mergeMembers(node.properties, body.properties, deleteMember, (old, { value }) => {
    old.value = value;
  });
  mergeMembers(node.children, body.children, deleteNode, mergeBody);
}

function mergeMembers<T extends Member>(
  members: T[],
  changes: readonly T[],
  remove: (old: T) => void,
  merge: (old: T, change: T) => void,
): void {
  for (const change of changes) {
    const old = members.find(({ name }) => name.text === change.name.text);
    if (change.isDeleted) {
      if (old) remove(old);
    } else if (old) {
      old.isDeleted = false;
      old.labels.push(...change.labels);
      merge(old, change);
    } else members.push(change);
  }
}

function deleteMember(member: Member): void {
  member.isDeleted = true;
  member.labels = [];
}

function deleteNode(node: Node): void {
  deleteMember(node);
  node.properties.forEach(deleteMember);
  node.children.forEach(deleteNode);
}

/** In an overlay, a change to a node of the base tree is a fragment that names that node. */
function fragmentOf(number: number, target: Word, body: Body): Node {
  const name = (text: string): Word => ({ text, place: target.place });
  const property = target.text.startsWith("/")
    ? newProperty(name("target-path"), [Buffer.from(`${target.text}\0`)])
    : newProperty(name("target"), [{ kind: "phandle", word: target }]);
  const children = [newNode(name("__overlay__"), body)];
  return newNode(name(`fragment@${number}`), { properties: [property], children });
}
