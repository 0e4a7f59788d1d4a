// The faults for which dtc gives no blob. Its warnings about bindings are not made.
import { isMark, type Member, type Node, type Report, type Word } from "./syntax.js";
import { bytesOf, isLive, named, pathsOf } from "./tree.js";

export function checkTree(root: Node, report: Report): void {
  const owners = new Map<string, object>();
  const claim = (label: Word, owner: object): void => {
    if ((owners.get(label.text) ?? owner) === owner) owners.set(label.text, owner);
    else report(label, `the label ${label.text} is used twice`);
  };
  for (const node of pathsOf(root).keys()) {
    const properties = node.properties.filter(isLive);
    checkNames(properties, "property", /@/, report);
    checkNames(node.children.filter(isLive), "node", /[*#?]|(?<=@.*)@/, report);
    checkDeletions(node, report);
    dropNameProperty(node, report);
    for (const member of [node, ...properties]) {
      for (const label of member.labels) claim(label, member);
    }
    for (const mark of properties.flatMap(({ value }) => value.filter(isMark))) {
      if (mark.kind === "label") claim(mark.word, mark);
    }
  }
}

function checkNames(members: Member[], what: string, forbidden: RegExp, report: Report): void {
  const seen = new Set<string>();
  for (const { name } of members) {
    const mark = forbidden.exec(name.text)?.[0];
    if (mark) report(name, `the name of a ${what} cannot hold this ${mark}`);
    if (seen.has(name.text)) report(name, `the ${what} ${name.text} is defined twice`);
    seen.add(name.text);
  }
}

/** A deletion acts on an earlier definition of the parent, so this one would do nothing. */
function checkDeletions({ children }: Node, report: Report): void {
  for (const [at, { name, isDeleted }] of children.entries()) {
    if (!isDeleted || !named(children.slice(0, at), name.text)) continue;
    report(name, `the node ${name.text} is deleted in the braces that first define it`);
  }
}

/** Old trees repeat a node's name in a property, which the blob no longer has. */
function dropNameProperty(node: Node, report: Report): void {
  const property = named(node.properties, "name");
  if (!property) return;
  const [baseName] = node.name.text.split("@");
  if (bytesOf(property).toString("latin1") === `${baseName}\0`) property.isDeleted = true;
  else report(property.name, `the property name must be the node's name, "${baseName}"`);
}
