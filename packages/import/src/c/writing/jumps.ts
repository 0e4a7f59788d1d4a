import { spanOf } from "@tsbison/core";
import type * as C from "../syntax/tree.ts";
import type { Part } from "./layout.ts";
import type { Writer } from "./model.ts";

/** How a block's `goto`s are written: each as a `break` or `continue` of a labelled statement. */
export interface Jumps {
  readonly statements: Map<C.AnyNode, string>;
  /** The text that opens and closes those statements, by the index of the item that it precedes. */
  readonly before: Map<number, string>;
}

/** Covers the jumps to the labels of one block's own items. Others are left without a statement. */
export function planJumps(w: Writer, items: readonly C.AnyNode[]): Jumps {
  const plan: Jumps = { statements: new Map(), before: new Map() };
  if (!items.some(({ kind }) => kind === "label")) return plan;
  const nodes = items.map((item) => w.program.nodesIn(item));
  const ranges = items.flatMap((item, at) => {
    if (item.kind !== "label") return [];
    const gotos = (part: C.AnyNode[][]): C.AnyNode[] =>
      part.flat().filter((node) => node.kind === "goto" && node.label === item.name);
    const first = nodes.findIndex((each) => gotos([each]).length > 0);
    const label = w.names.ours(item.name);
    return [
      {
        from: first,
        to: at,
        jump: `break ${label};`,
        gotos: gotos(nodes.slice(0, at)),
        open: `${label}: { `,
        close: "} ",
      },
      {
        from: at,
        to: items.length,
        jump: `continue ${label};`,
        gotos: gotos(nodes.slice(at)),
        open: `${label}: for (;;) { `,
        close: " break; }",
      },
    ].filter((range) => range.gotos.length > 0);
  });
  // Statements must nest, and a forward jump's may start as early as one likes.
  for (const range of ranges.filter(({ jump }) => jump.startsWith("break")))
    for (const other of ranges.toReversed())
      if (other.from < range.from && range.from < other.to && other.to < range.to)
        range.from = other.from;

  const crosses = ranges.some((a) =>
    ranges.some((b) => a.from < b.from && b.from < a.to && a.to < b.to),
  );
  const isUnsafe = ({ from, to, jump }: (typeof ranges)[number]): boolean =>
    items
      .slice(from, to)
      .some(
        (item) =>
          item.kind === "case" ||
          (jump.startsWith("break")
            ? isNeededAfter(w, item, items.slice(to))
            : leavesLoop(w, item)),
      );
  if (crosses || ranges.some(isUnsafe)) return plan;
  const add = (at: number, text: string): unknown =>
    plan.before.set(at, (plan.before.get(at) ?? "") + text);
  for (const { to, close } of ranges.toSorted((a, b) => b.from - a.from)) add(to, close);
  for (const { from, open, gotos, jump } of ranges.toSorted((a, b) => b.to - a.to)) {
    add(from, open);
    for (const node of gotos) plan.statements.set(node, jump);
  }
  return plan;
}

function isNeededAfter(w: Writer, item: C.AnyNode, later: readonly C.AnyNode[]): boolean {
  const declared =
    item.kind === "declaration"
      ? item.items.map((each) => w.program.entityOf(each.declarator.name))
      : [];
  return w.program
    .nodesIn(...later)
    .some((node) => node.kind === "name" && declared.includes(w.program.entityOf(node)));
}

/** It has a `break` or `continue` that a new loop around it would catch. */
function leavesLoop(w: Writer, item: C.AnyNode): boolean {
  const nodes = w.program.nodesIn(item);
  const isWithin = (node: C.AnyNode, kinds: RegExp): boolean =>
    nodes.some(
      ({ kind, at }) => kinds.test(kind) && at.start <= node.at.start && node.at.end <= at.end,
    );
  return nodes.some((node) =>
    node.kind === "break"
      ? !isWithin(node, /^(?:for|while|do|switch)$/)
      : node.kind === "continue" && !isWithin(node, /^(?:for|while|do)$/),
  );
}

export function closingOf({ before }: Jumps, items: readonly C.AnyNode[]): Part[] {
  const [text, last] = [before.get(items.length), items.at(-1)?.at];
  return text && last ? [[spanOf(last.file, last.end), text]] : [];
}
