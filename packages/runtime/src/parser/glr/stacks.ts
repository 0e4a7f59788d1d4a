import { yyuses } from "../../features.ts";
import type { Location } from "../../shared/location.ts";
import { YYSYMBOL_YYEOF } from "../../shared/tokens.ts";
import { YYSYMBOL_NONE } from "../cursor.ts";
import type { YYParser } from "../parser.ts";
import { YYACTION_ERROR, YYDONE_EXHAUSTED, YYGO_ON, YYNEED_TOKEN } from "../signals.ts";
import { yyactionRows, yyactions, yyfinalStates, yygotoOf, yyruleLengths } from "../tables.ts";
import { yybaseNode, YYLink, yylinkOf, YYNode, yysymbolOn, type YYPath } from "./graph.ts";
import { yysaveLookahead, type YYLookahead } from "./lookahead.ts";
import { yyisolate, yytest } from "./predicates.ts";
import { yyforkAt, yyforks, yyruleReaches, yyruleTests } from "./tables.ts";
import { YYSplitTracer } from "./tracer.ts";

/**
 * The stacks of a parser that has split, which take each token together. Every path through the
 * graph is reduced exactly once, by whichever of its links is visited last. So each tree is found
 * once, and empty rules and hidden left recursion need no other tables than bison's.
 */
export class YYSplitStacks {
  readonly parser: YYParser;
  // @when parserTrace
  readonly tracer!: YYSplitTracer;
  /** The top of the ordinary stack when the parser split. */
  base: YYLink | undefined = undefined;
  /** A link for each token that has been shifted since. */
  tokens: YYLink[] = [];
  /** The links that the last token made, in the order of their stacks. */
  tops: YYLink[] = [];
  position: number = 0;
  /** The open nodes, as a list and by their states. */
  readonly open: YYNode[] = [];
  readonly openByState: (YYNode | undefined)[] = new Array<undefined>(yyactionRows.length);
  /** What is still to do, the last first: a link, and an action or else 0 for its visit. */
  readonly dueLinks: YYLink[] = [];
  readonly dueActions: number[] = [];
  /** The links that will shift the lookahead, in the order of their stacks, and to which states. */
  readonly shifting: YYLink[] = [];
  readonly targets: number[] = [];
  stackCount: number = 0;
  /** The number of the stack that is being reduced. */
  rank: number = 0;
  /** The top of the stack that died last. */
  lastLost: YYLink | undefined = undefined;
  /** How many more links may be made or followed. */
  budget: number = 0;
  /** Anything but `YYGO_ON` once a predicate has ended the parse. */
  verdict: number = YYGO_ON;
  // @when lookaheadValues
  lookahead!: YYLookahead;
  // @when lookaheadValues
  noLookahead!: YYLookahead;
  // @when fallbacks
  /** The tops that wait to take a keyword as a name, until the others have taken it as itself. */
  waiting: YYLink[] = [];
  // @when fallbacks
  keywordValue: unknown = undefined;

  constructor(parser: YYParser) {
    this.parser = parser;
    if (yyuses.parserTrace) this.tracer = new YYSplitTracer(parser);
  }

  begin(budget: number): void {
    const { stack } = this.parser;
    this.base = yylinkOf(yybaseNode(stack, stack.top), stack);
    this.tokens = [];
    this.tops = [this.base];
    this.position = stack.top;
    this.budget = budget;
    if (yyuses.parserTrace) this.tracer.begin();
    this.stackCount = 1;
    this.visitAll(this.tops);
  }

  visitAll(tops: readonly YYLink[]): void {
    this.lastLost = this.tops[0];
    for (let at = tops.length - 1; at >= 0; at--) this.putOff(tops[at]!, 0);
    if (yyuses.lookaheadValues) this.noteLookahead();
  }

  // @when lookaheadValues
  noteLookahead(): void {
    this.lookahead = yysaveLookahead(this.parser.cursor);
    if (this.lookahead.symbol === YYSYMBOL_NONE) this.noLookahead = this.lookahead;
  }

  putOff(link: YYLink, action: number): void {
    this.dueLinks.push(link);
    this.dueActions.push(action);
  }

  /** Makes the reductions that are due, and stops where a state has need of a token. */
  reduceAll(): number {
    const { dueLinks, dueActions } = this;
    const { symbol } = this.parser.cursor;
    for (let link; (link = dueLinks.pop());) {
      const action = dueActions.pop()!;
      if (action !== 0) this.takeBranch(link, action, symbol);
      else {
        if (yyuses.parserTrace) this.tracer.entering(link);
        // Under `%fallback` the token says which stacks go first, so nothing is reduced without it.
        const needsToken = yyuses.fallbacks ? true : yyactionRows[link.node.state]! >= 0;
        if (symbol === YYSYMBOL_NONE && needsToken) {
          this.putOff(link, 0);
          return YYNEED_TOKEN;
        }
        this.visit(link, symbol);
      }
      if (this.budget < 0) return YYDONE_EXHAUSTED;
      if (yyuses.predicates && this.verdict !== YYGO_ON) return this.verdict;
    }
    return YYGO_ON;
  }

  visit(link: YYLink, symbol: number): void {
    const { state, walks } = link.node;
    link.isVisited = true;
    this.rank = link.rank;
    for (let walk = walks; walk; walk = walk.next) {
      this.walk(walk.origin, walk.rule, link, walk.remaining, walk.path);
    }
    const row = yyactionRows[state]!;
    if (yyuses.parserTrace && row >= 0) this.parser.tracer.consult(symbol);
    if (yyuses.lookaheadValues && row >= 0) link.hasLooked = true;
    const action = row < 0 ? row + 1 : yyactions[row + symbol]!;
    if (action !== 0) return this.take(link, action, link.rank);
    const fork = row < 0 ? 0 : yyforkAt(state, symbol);
    if (fork === 0) {
      this.lastLost = link;
      if (yyuses.parserTrace) this.tracer.dies(link);
      return;
    }
    // As in bison, each new stack goes as far as it can before the one that it has left goes on.
    let end = fork;
    while (yyforks[end + 1] !== 0) end++;
    this.putOff(link, yyforks[fork]!);
    for (; end > fork; end--) this.putOff(link, yyforks[end]!);
    if (yyuses.parserTrace) this.tracer.splits(link, symbol);
  }

  takeBranch(link: YYLink, action: number, symbol: number): void {
    const isOwn = action === yyforks[yyforkAt(link.node.state, symbol)];
    const rank = isOwn ? link.rank : this.stackCount++;
    if (yyuses.parserTrace && !isOwn) this.tracer.splitOff(rank, link);
    this.take(link, action, rank);
  }

  /** What pops nothing is the same for all of a node's links, and is done for the first. */
  take(link: YYLink, action: number, rank: number): void {
    const { node } = link;
    if (action > 0) return node.link === link ? this.willShift(link, action) : undefined;
    const rule = -action;
    let length = yyruleLengths[rule]!;
    if (yyuses.predicates && yyruleTests[rule]) length += yyruleReaches[rule]!;
    this.rank = rank;
    if (length > 0) this.walk(link, rule, link, length, undefined);
    else if (node.link === link) this.reduce(link, rule, node, undefined);
  }

  /** Pops a link, and then all that lie below it, until there are enough for the rule. */
  walk(origin: YYLink, rule: number, link: YYLink, remaining: number, path?: YYPath): void {
    let node: YYNode;
    do {
      if (--this.budget < 0) return;
      if (yyuses.sharesLists) (yyuses.predicates ? (link.original ?? link) : link).pops++;
      path = { link, rest: path };
      node = link.below;
      if (--remaining === 0) return this.reduce(origin, rule, node, path);
      link = yylinkOf(node, this.parser.stack);
    } while (!node.isOpen && !link.next);
    if (node.isOpen) node.walks = { origin, rule, remaining, path, next: node.walks };
    for (let each: YYLink | undefined = link; each; each = each.next) {
      if (each.isVisited || !node.isOpen) this.walk(origin, rule, each, remaining, path);
    }
  }

  reduce(origin: YYLink, rule: number, below: YYNode, children: YYPath | undefined): void {
    if (yyuses.predicates && yyruleTests[rule]) {
      if (!this.passes(origin, rule, children)) return;
      // It has read values below its rule, so what it says holds for this one stack only.
      for (let count = yyruleReaches[rule]!; count > 0; count--, children = children!.rest) {
        below = yyisolate(children!.link, below);
      }
    }
    const state = yygotoOf(below.state, rule);
    let link = below.newest?.node.isOpen ? below.newest : undefined;
    while (link && link.node.state !== state) link = link.beside;
    const other = link?.reading;
    if (!link) {
      link = this.push(state, below, this.rank);
      if (below.newest?.node.isOpen) link.beside = below.newest;
      below.newest = link;
      this.putOff(link, 0);
    }
    link.reading = { rule, children, other };
    if (yyuses.lookaheadValues) {
      link.hasLooked ||= origin.hasLooked;
      link.reading.lookahead = origin.hasLooked ? this.lookahead : this.noLookahead;
    }
    if (yyuses.parserTrace) this.tracer.reduced(link, this.rank);
  }

  // @when predicates
  passes(origin: YYLink, rule: number, path: YYPath | undefined): boolean {
    if (this.verdict !== YYGO_ON) return false;
    if (yyuses.parserTrace) this.tracer.testing(rule, path, this.rank);
    const signal = yytest(this.parser, rule, path, origin);
    if (signal !== YYACTION_ERROR) return (this.verdict = signal) === YYGO_ON;
    this.lastLost = origin;
    if (yyuses.recovers) this.parser.recovery.yyerrok();
    if (yyuses.parserTrace) this.tracer.refused(origin, rule, this.rank);
    return false;
  }

  push(state: number, below: YYNode, rank: number): YYLink {
    let node = this.openByState[state];
    if (!node) {
      node = this.openByState[state] = new YYNode(state, this.position, "unknown");
      this.open.push(node);
      if (yyuses.parserTrace) this.tracer.number(node);
    }
    const link = new YYLink(node, below);
    link.rank = rank;
    this.budget--;
    return link;
  }

  willShift(link: YYLink, target: number): void {
    const { shifting, targets } = this;
    let at = shifting.length;
    for (; at > 0 && shifting[at - 1]!.rank > link.rank; at--) {
      shifting[at] = shifting[at - 1]!;
      targets[at] = targets[at - 1]!;
    }
    shifting[at] = link;
    targets[at] = target;
  }

  closeNodes(): void {
    for (let node; (node = this.open.pop());) {
      node.isOpen = false;
      node.walks = this.openByState[node.state] = undefined;
    }
  }

  /** Shifts the lookahead onto each stack that takes it; false if none does. */
  shiftAll(value: unknown, location: Location): boolean {
    const { shifting, targets } = this;
    const { cursor } = this.parser;
    this.closeNodes();
    if (yyuses.parserTrace) this.tracer.shifting(shifting, this.stackCount);
    if (shifting.length === 0) return false;
    // One stack accepts, though a cycle may give two, and a rule may name the end of the input.
    const accepting = cursor.symbol === YYSYMBOL_YYEOF ? this.accepting() : -1;
    const tops: YYLink[] = [];
    this.position++;
    for (let at = 0; at < shifting.length; at++) {
      if (accepting >= 0 && at !== accepting) continue;
      const link = this.push(targets[at]!, shifting[at]!.node, tops.length);
      link.value = value;
      if (yyuses.fallbacks && yysymbolOn(link) !== cursor.symbol) link.value = this.keywordValue;
      link.location = location;
      tops.push(link);
      if (yyuses.parserTrace) this.tracer.shifted(link);
    }
    while (shifting.pop());
    this.closeNodes();
    this.tokens.push(tops[0]!);
    this.tops = tops;
    this.stackCount = tops.length;
    cursor.clear();
    return true;
  }

  accepting(): number {
    const accepts = (_: YYLink, at: number): boolean => yyfinalStates.includes(this.targets[at]!);
    // Of two, the one that was reduced since the split holds the cycle, which is to be reported.
    const reduced = this.shifting.findIndex((link, at) => link.reading && accepts(link, at));
    return reduced >= 0 ? reduced : this.shifting.findIndex(accepts);
  }

  /** Lets go of the graph. */
  end(): void {
    this.closeNodes();
    this.base = this.lastLost = undefined;
    if (this.dueActions.length > 0) this.dueLinks.length = this.dueActions.length = 0;
    while (this.shifting.pop());
    if (yyuses.fallbacks) this.waiting = [];
  }
}
