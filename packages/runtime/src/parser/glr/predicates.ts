import { yyuses } from "../../features.ts";
import { yyactAndCatch } from "../lr/loop.ts";
import type { YYParser } from "../parser.ts";
import { YYGO_ON } from "../signals.ts";
import { yyruleActs } from "../tables.ts";
import { YYLink, yylinksIn, YYNode, type YYPath } from "./graph.ts";
import { yyruleReaches, yyruleTests } from "./tables.ts";

/** Runs a predicate at once, on the values of a path, which are put above the ordinary stack. */
export function yytest(
  parser: YYParser,
  rule: number,
  path: YYPath | undefined,
  origin: YYLink,
): number {
  const { stack } = parser;
  const links = yylinksIn(path);
  stack.makeRoom(links.length + 1);
  let place = stack.top + 1;
  stack.locations.write(origin.location ?? parser.cursor.location(), place);
  for (const link of links) {
    const { value, location } = yyknownPartOf(link);
    stack.values[place] = value;
    stack.locations.write(location ?? parser.cursor.location(), place++);
  }
  const at = stack.top + 1 + yyruleReaches[rule]!;
  if (at === place && place > stack.top + 1) stack.locations.writeEmpty(at);
  if (yyuses.parserJumps) return yyactAndCatch(parser, rule, at) ?? YYGO_ON;
  return parser.act(rule, stack.values, at) ?? YYGO_ON;
}

/** A deferred symbol has no value yet, unless rules with no action hand on that of a token. */
export function yyknownPartOf(link: YYLink): YYLink {
  for (;;) {
    if (yyuses.predicates) link = link.original ?? link;
    const { reading } = link;
    if (!reading?.children || reading.other) return link;
    if (yyruleActs[reading.rule] && !yyruleTests[reading.rule]) return link;
    link = reading.children.link;
  }
}

/** The node of a link, or a copy of it, from which the one way down is by that link to `below`. */
export function yyisolate(link: YYLink, below: YYNode): YYNode {
  const { node } = link;
  if (link.below === below && !node.isOpen && !node.link!.next) return node;
  const copy = new YYLink(new YYNode(node.state, node.position, "unknown"), below);
  copy.node.isOpen = false;
  if (yyuses.predicates) copy.original = link.original ?? link;
  if (yyuses.parserTrace) copy.node.id = node.id;
  return copy.node;
}
