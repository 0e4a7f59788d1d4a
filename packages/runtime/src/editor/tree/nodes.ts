import {
  YYDELETED,
  yyindexOf,
  YYMISSING,
  YYREDUCTION,
  yysymbolIn,
  yytagOf,
  YYTRIVIA,
} from "../log.ts";
import { yyhasInnerNodes, yyruleKinds, yytokenKinds, type YYItem } from "../tables.ts";
import type { YYText } from "../text.ts";
import type { Kind, SyntaxNode } from "../types.ts";
import type { YYEntries } from "./entries.ts";
import { YYANY_RANK, YYNO_NAMES, yyparentOf, yypartsOf, yyunder } from "./shape.ts";

export const YYNO_CHILDREN: readonly YYNode[] = [];

/** A view on one entry of the log. Its relatives are found when they are first asked for. */
export class YYNode implements SyntaxNode {
  readonly type: SyntaxNode["type"];
  readonly kind: Kind;
  readonly start: number;
  readonly end: number;
  readonly yytree: YYTree;
  readonly yyentry: number;
  yyparent: YYNode | undefined = undefined;
  yychildren: readonly YYNode[] | undefined = undefined;
  /** The fields of its parent that it is. */
  yynames: readonly string[] = YYNO_NAMES;
  /** For a group with a label, which has no entry of its own: its part of the reduction. */
  yyitems: readonly YYItem[] | undefined = undefined;

  constructor(
    tree: YYTree,
    entry: number,
    type: SyntaxNode["type"],
    kind: Kind,
    start: number,
    end: number,
  ) {
    this.type = type;
    this.kind = kind;
    this.start = start;
    this.end = end;
    this.yytree = tree;
    this.yyentry = entry;
  }

  get text(): string {
    return this.yytree.text.slice(this.start, this.end);
  }

  get parent(): SyntaxNode | undefined {
    return (this.yyparent ??= this.yytree.parentOf(this));
  }

  get children(): readonly YYNode[] {
    return (this.yychildren ??=
      this.type === "rule" ? this.yytree.childrenOf(this) : YYNO_CHILDREN);
  }

  field(name: string): SyntaxNode | undefined {
    return this.children.find(({ yynames }) => yynames.includes(name));
  }
}

/**
 * The nodes of one document, each made once. A rule spans from its first token to its last. What lies
 * between two tokens belongs to the smallest node that has both, and the rest to the root.
 */
export class YYTree {
  readonly text: YYText;
  readonly entries: YYEntries;
  /** By chunk, then by the entry's index there. */
  readonly nodes: (YYNode | undefined)[][] = [];
  readonly root: YYNode;

  constructor(text: YYText, entries: YYEntries) {
    this.text = text;
    this.entries = entries;
    const last = entries.count - 1;
    const isRoot = yytagOf(entries.codeOf(last)) >= YYREDUCTION;
    const entry = isRoot ? last : entries.nearest(last, -1, YYANY_RANK);
    const kind = yyruleKinds[yyindexOf(entries.codeOf(entry))]!;
    this.root = new YYNode(this, entry, "rule", kind, 0, text.length);
  }

  nodeOf(entry: number): YYNode {
    const { entries, root } = this;
    if (entry === root.yyentry) return root;
    const index = entries.seek(entry);
    const nodes = (this.nodes[entries.at] ??= new Array<YYNode>(entries.page.codes.length));
    const code = entries.page.codes[index]!;
    return (nodes[index] ??=
      yytagOf(code) < YYREDUCTION ? this.leafOf(entry, code) : this.ruleOf(entry, code));
  }

  leafOf(entry: number, code: number): YYNode {
    const [start, end] = [this.entries.startOf(entry), this.entries.endOf(entry)];
    const tag = yytagOf(code);
    const type = tag === YYTRIVIA ? "trivia" : tag === YYMISSING ? "missing" : "token";
    let kind = yytokenKinds[yysymbolIn(code)]!;
    if (tag === YYTRIVIA && yyindexOf(code) === 0) {
      kind = /\S/.test(this.text.slice(start, end)) ? "skipped" : "blank";
    }
    return new YYNode(this, entry, type, kind, start, end);
  }

  /** For a rule that has a token. */
  ruleOf(entry: number, code: number): YYNode {
    const { entries } = this;
    const start = entries.startOf(this.firstTokenOf(entry));
    const end = entries.endOf(entries.tokenFrom(entry, -1));
    return new YYNode(this, entry, "rule", yyruleKinds[yyindexOf(code)]!, start, end);
  }

  /** If it has none, this is a later token or -1. */
  firstTokenOf(entry: number): number {
    return this.entries.tokenFrom(yyunder(this.entries, entry) + 1, 1);
  }

  childrenOf(node: YYNode): YYNode[] {
    const { entries } = this;
    const children: YYNode[] = [];
    const isRoot = node === this.root;
    let next = isRoot ? 0 : -1;
    // A rule with no token stands where the child before it ends.
    let end = node.start;
    for (const { entry, names, inner, first, last } of yypartsOf(
      entries,
      node.yyentry,
      node.yyitems,
    )) {
      const token = first < 0 ? -1 : this.firstTokenOf(first);
      const isEmpty = token < 0 || token > last;
      const start = isEmpty ? end : entries.startOf(token);
      if (!isEmpty) {
        if (next >= 0) for (const extra of this.extrasIn(next, token)) children.push(extra);
        next = entries.tokenFrom(last, -1) + 1;
        end = entries.endOf(next - 1);
      }
      const kind = inner?.kind ?? (isEmpty && yyruleKinds[yyindexOf(entries.codeOf(entry))]!);
      const child = kind ? new YYNode(this, entry, "rule", kind, start, end) : this.nodeOf(entry);
      child.yynames = names;
      child.yyitems = inner?.items;
      children.push(child);
    }
    if (isRoot) for (const extra of this.extrasIn(next, entries.count)) children.push(extra);
    for (const child of children) child.yyparent = node;
    return children;
  }

  /** The trivia between two tokens. From the first deleted token to the last, all is in one error. */
  extrasIn(from: number, to: number): YYNode[] {
    const extras: YYNode[] = [];
    let [first, last] = [-1, -1];
    for (let entry = from; entry < to; entry++) {
      const tag = yytagOf(this.entries.codeOf(entry));
      if (tag === YYDELETED) {
        last = extras.length;
        if (first < 0) first = last;
      }
      if (tag < YYREDUCTION) extras.push(this.nodeOf(entry));
    }
    if (first < 0) return extras;
    const { yyparent, yyentry, start } = extras[first]!;
    const error = yyparent ?? new YYNode(this, yyentry, "error", "error", start, extras[last]!.end);
    const held = extras.splice(first, last + 1 - first, error);
    for (const leaf of held) leaf.yyparent = error;
    error.yychildren ??= held;
    return extras;
  }

  parentOf(node: YYNode): YYNode | undefined {
    const { entries, root } = this;
    if (node === root) return undefined;
    const tag = yytagOf(entries.codeOf(node.yyentry));
    if (tag !== YYTRIVIA && tag !== YYDELETED) {
      const parent = this.nodeOf(yyparentOf(entries, node.yyentry));
      return yyhasInnerNodes ? this.parentWithin(parent, node) : parent;
    }
    const [left, right] = [entries.tokenFrom(node.yyentry, -1), entries.tokenFrom(node.yyentry, 1)];
    let holder = left < 0 || right < 0 ? root.yyentry : left;
    while (holder < right && holder !== root.yyentry) holder = yyparentOf(entries, holder);
    const parent = this.nodeOf(holder);
    if (yyhasInnerNodes) return this.parentWithin(parent, node);
    for (const extra of this.extrasIn(left + 1, right < 0 ? entries.count : right)) {
      extra.yyparent = parent;
    }
    return node.yyparent;
  }

  /** The nodes of groups with labels can only be found from above. */
  parentWithin(holder: YYNode, node: YYNode): YYNode | undefined {
    const nodes = [holder];
    for (const { children } of nodes)
      for (const child of children) if (child.yyitems) nodes.push(child);
    return node.yyparent;
  }

  *leaves(start: number, end: number): Generator<SyntaxNode, void, undefined> {
    const { entries, text } = this;
    // Leaves that take no room may stand between the character before and the first of the range.
    const first = start > 0 ? entries.leafAt(start - 1) : 0;
    for (let entry = first; entry < entries.count; entry++) {
      if (yytagOf(entries.codeOf(entry)) >= YYREDUCTION) continue;
      const leaf = this.nodeOf(entry);
      if (leaf.start >= end && end < text.length) return;
      if (leaf.end > start || leaf.start === start) yield leaf;
    }
  }
}
