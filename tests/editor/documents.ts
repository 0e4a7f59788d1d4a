import { load } from "../support/load.ts";
import { isLongRun } from "../support/scale.ts";

/** Loads a pair with its editor's module. With `grain`, chunks and pieces are about that short. */
export function loadEditor(texts, grain?: number) {
  const sizes = /^(const (?:YYCHUNK_LENGTH|YYPIECE_SIZE)) = \d+/gm;
  const patch = (text: string) => {
    if (!grain || !text.includes("function createDocument")) return text;
    expect(text.match(sizes)).toHaveLength(2);
    return text.replace(sizes, `$1 = ${grain}`).replace(/^(const YYPORTION) = \d+/m, "$1 = 1");
  };
  return load({ ...texts, forceDefine: { "api.editor": "true" }, patch });
}

/** A small tree on one line. A missing token is `<KIND>`, and trivia is `_` or `~"text"`. */
export function sketch(node): string {
  if (node.type === "missing") return `<${node.kind}>`;
  if (node.type === "trivia") return node.kind === "blank" ? "_" : `~${JSON.stringify(node.text)}`;
  if (node.type === "token") return node.text || `[${node.kind}]`;
  return `${node.kind}(${node.children.map(sketch).join(" ")})`;
}

/** All the nodes, each before its children. */
export function nodesOf(root) {
  const nodes = [];
  for (const pending = [root]; pending.length > 0;) {
    const node = pending.pop();
    nodes.push(node);
    for (let at = node.children.length - 1; at >= 0; at--) pending.push(node.children[at]);
  }
  return nodes;
}

/** All that a document shows, as text that is quick to compare. */
export function outline({ text, tree, errors }): string {
  const nodes = nodesOf(tree).map(
    ({ type, kind, start, end, children }) => `${type} ${kind} ${start} ${end} ${children.length}`,
  );
  return [JSON.stringify(text), ...nodes, ...errors.map((each) => JSON.stringify(each))].join("\n");
}

/** What must hold of any document. Gives the first thing that does not. */
export function flawOf(document): string | undefined {
  const { text, tree, errors } = document;
  // Parents are first found from below, since listing children sets them.
  const leaves = [...document.leaves()];
  const parents = new Map();
  for (const leaf of leaves) {
    for (let node = leaf; node && !parents.has(node); node = node.parent) {
      parents.set(node, node.parent);
    }
  }
  if (leaves.map((leaf) => leaf.text).join("") !== text)
    return "the leaves do not join to the text";
  if (tree.start !== 0 || tree.end !== text.length || tree.parent) return "the root is wrong";
  const nodes = nodesOf(tree);
  const walked = nodes.filter(({ type }) => type !== "rule" && type !== "error");
  if (walked.length !== leaves.length || walked.some((leaf, at) => leaf !== leaves[at])) {
    return "the tree has other leaves";
  }
  for (const node of nodes) {
    const where = `${node.kind} at ${node.start}`;
    let end = node.start;
    for (const child of node.children) {
      if (child.start !== end) return `the children of ${where} leave a gap`;
      if (child.parent !== node || (parents.get(child) ?? node) !== node) {
        return `a child of ${where} has another parent`;
      }
      end = child.end;
    }
    const isLeaf = node.type !== "rule" && node.type !== "error";
    if (!isLeaf && end !== node.end) return `the children of ${where} stop short`;
    if (isLeaf && node.end > node.start && document.nodeAt(node.end - 1) !== node) {
      return `nodeAt misses ${where}`;
    }
  }
  const isRepaired = nodes.some(({ type }) => type === "missing" || type === "error");
  return isRepaired && errors.length === 0 ? "a repair is not reported" : undefined;
}

export function loadTwice(texts, grain: number) {
  return { fine: loadEditor(texts, grain), usual: loadEditor(texts) };
}

/** Each case generates a pair, so the quick run takes only the first few. */
export function firstFew<Case>(count: number, cases: Case[]): Case[] {
  return isLongRun ? cases : cases.slice(0, count);
}
