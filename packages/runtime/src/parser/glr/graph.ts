// The graph-structured stack (Tomita). Stacks that are in the same state after the same tokens
// share that node, so the graph grows with the input and not with the number of stacks.
import { yyuses } from "../../features.ts";
import type { Location } from "../../shared/location.ts";
import type { YYStack } from "../stack.ts";
import { yyaccessingSymbols } from "../tables.ts";
import type { YYLookahead } from "./lookahead.ts";

/** `base`: it is a place of the ordinary stack. `single`: one way leads down from it. */
export type YYShape = "base" | "single" | "forked" | "unknown";

export class YYNode {
  readonly state: number;
  /** In the base, its place. Above it, the base's top plus the tokens shifted since the split. */
  readonly position: number;
  shape: YYShape;
  /** A reduction at the present token has made it, so it may yet gain links. */
  isOpen: boolean;
  /** The first of its links. In the base it is made when it is first needed. */
  link: YYLink | undefined = undefined;
  /** The last link that was made onto it, from which the others are reached by `beside`. */
  newest: YYLink | undefined = undefined;
  /** While it is open: the reductions that have passed it, and must follow each new link too. */
  walks: YYWalk | undefined = undefined;
  // @when parserTrace
  /** Its number in a step. */
  id: number = 0;

  constructor(state: number, position: number, shape: YYShape) {
    this.state = state;
    this.position = position;
    this.shape = shape;
    this.isOpen = shape === "unknown";
    if (yyuses.parserTrace) this.id = position;
  }
}

/**
 * A symbol on a stack, from the node that it leads to down to the one below. The links are also the
 * shared forest: each has every way in which its text can be read as its symbol.
 */
export class YYLink {
  readonly node: YYNode;
  readonly below: YYNode;
  /** The node's next link. */
  next: YYLink | undefined = undefined;
  /** The link made before it onto the same node. */
  beside: YYLink | undefined = undefined;
  /** The number of its stack. Stacks take their turns in this order. */
  rank: number = 0;
  /** The reductions that start with it have been seen to. */
  isVisited: boolean = false;
  /** The newest first. A token has none, and nor has a symbol of the base. */
  reading: YYReading | undefined = undefined;
  value: unknown = undefined;
  location: Location | undefined = undefined;
  /** Its actions are being run, so to meet it again is to have gone round a cycle. */
  isPending: boolean = false;
  // @when merges
  /** Once it has a value: a number that no other value has. */
  stamp: number = 0;
  // @when sharesLists
  /** How often a reduction has popped it. */
  pops: number = 0;
  // @when merges && inheritsValues
  /** The stamps of the values below it that its actions have read. */
  context: number[] | undefined = undefined;
  // @when lookaheadValues
  /** Its stack has had to look at the next token to come this far. */
  hasLooked: boolean = false;
  // @when predicates
  /** The link that it is a copy of. */
  original: YYLink | undefined = undefined;

  /** Also adds it to the node. */
  constructor(node: YYNode, below: YYNode) {
    this.node = node;
    this.below = below;
    if (node.link) {
      this.next = node.link.next;
      node.link.next = this;
    } else node.link = this;
  }
}

/** A reduction whose action has been put off. */
export interface YYReading {
  readonly rule: number;
  readonly children: YYPath | undefined;
  /** An older reading of the same text. */
  other: YYReading | undefined;
  // @when lookaheadValues
  lookahead?: YYLookahead;
}

/** Links from left to right. Paths that end alike share their ends. */
export interface YYPath {
  readonly link: YYLink;
  readonly rest: YYPath | undefined;
}

/** A reduction on its way down from the link at which it began, with so many links to go. */
export interface YYWalk {
  readonly origin: YYLink;
  readonly rule: number;
  readonly remaining: number;
  readonly path: YYPath;
  readonly next: YYWalk | undefined;
}

export function yysymbolOn(link: YYLink): number {
  return yyaccessingSymbols[link.node.state]!;
}

export function yylinksIn(path: YYPath | undefined): YYLink[] {
  const links: YYLink[] = [];
  for (; path; path = path.rest) links.push(path.link);
  return links;
}

export function yychildrenOf({ children }: YYReading): YYLink[] {
  const links = yylinksIn(children);
  return yyuses.predicates ? links.map((link) => link.original ?? link) : links;
}

/** The first reading that a link was given, which is never part of a cycle. */
export function yyoldestReading(link: YYLink): YYReading {
  let reading = link.reading!;
  while (reading.other) reading = reading.other;
  return reading;
}

export function yybaseNode(stack: YYStack, place: number): YYNode {
  return new YYNode(stack.states[place]!, place, "base");
}

/** A node's first link. That of the stack's bottom leads back to the bottom. */
export function yylinkOf(node: YYNode, stack: YYStack): YYLink {
  if (node.link) return node.link;
  const place = node.position;
  const link = new YYLink(node, place > 0 ? yybaseNode(stack, place - 1) : node);
  link.value = stack.values[place];
  link.location = stack.locationAt(place);
  return link;
}

/** The link of the last stack to have a node, short of one that could lead round to it again. */
export function yylastLinkOf(node: YYNode): YYLink {
  let last = node.link!;
  for (let link = last.next; link; link = link.next) {
    if (link.rank > last.rank && link.below.position < node.position) last = link;
  }
  return last;
}

/** Whether just one stack has a closed node on top. The answer is noted all the way down. */
export function yyisSingle(top: YYNode): boolean {
  let end = top;
  while (end.shape === "unknown" && !end.link!.next) end = end.link!.below;
  const shape = end.shape === "base" || end.shape === "single" ? "single" : "forked";
  for (let node = top; node !== end; node = node.link!.below) node.shape = shape;
  return shape === "single";
}
