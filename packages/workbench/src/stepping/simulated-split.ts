import { END_OF_INPUT, ERROR_TOKEN, type RuleId, type SymbolId } from "@tsbison/grammar";
import { ruleReducedBy, stateShiftedTo, type StateId } from "@tsbison/lalr";
import type { ParserModel } from "../page/parser-model.ts";
import type { Emit } from "./events.ts";

interface Node {
  readonly id: number;
  readonly state: StateId;
  /** How many tokens had been shifted since the split when it was made; -1 on the stack that split. */
  readonly level: number;
  readonly links: Link[];
  /** The reductions that have passed it, and so must follow each link that it gains. */
  readonly walks: ((link: Link) => void)[];
}

/** A symbol on a stack, with each way to read it, the newest first. */
export interface Link {
  readonly node: Node;
  readonly below: Node;
  readonly readings: { readonly rule: RuleId; readonly children: readonly Link[] }[];
  /** The number of its stack. */
  readonly rank: number;
  isVisited?: boolean;
}

/** The symbols above the stack that split, of the one stack that is left or that died last. */
export interface Survivor {
  readonly links: readonly Link[];
  /** The level at which every stack died. */
  readonly diedAt?: number;
}

/** Every action of a state on a token, the one that a deterministic parser would take first. */
export function actionsOf(parser: ParserModel, state: StateId, token: SymbolId): number[] {
  const own = parser.action(state, token);
  const conflict = parser.conflictsIn(state).find((each) => each.token === token);
  if (!parser.data.splits || !conflict || token === ERROR_TOKEN) return own ? [own] : [];
  return [...(own > 0 ? [own] : []), ...conflict.rules.map((rule) => -rule)];
}

/** A GLR parser from a conflict until it has one stack again, in the generated parser's order. */
export class SimulatedSplit {
  private readonly parser: ParserModel;
  /** Reads the lookahead if there is none. `isDone` then lets it go. */
  private readonly look: (isDone?: boolean) => SymbolId;
  private readonly emit: Emit;
  private tops: Link[];
  private lastId: number;
  private level = 0;
  private open = new Map<StateId, Node>();
  private due: (() => void)[] = [];
  private shifts: [Link, StateId][] = [];
  private stackCount = 0;
  private lastLost: Link;

  constructor(
    parser: ParserModel,
    stack: readonly StateId[],
    look: (isDone?: boolean) => SymbolId,
    emit: Emit,
  ) {
    this.parser = parser;
    this.look = look;
    this.emit = emit;
    const nodes = stack.map((state, id): Node => ({ id, state, level: -1, links: [], walks: [] }));
    for (const node of nodes) {
      node.links.push({ node, below: nodes[node.id - 1] ?? node, readings: [], rank: 0 });
    }
    this.lastId = nodes.length - 1;
    this.tops = [(this.lastLost = nodes[this.lastId].links[0])];
  }

  run(): Survivor {
    for (;;) {
      [this.lastLost, this.stackCount] = [this.tops[0], this.tops.length];
      this.due = this.tops.map((link) => () => this.visit(link)).reverse();
      for (let next; (next = this.due.pop());) next();
      if (this.shifts.length === 0) return this.join(this.lastLost, this.level);
      this.shiftAll();
      let { below } = this.tops[0];
      while (below.level >= 0 && below.links.length === 1) below = below.links[0].below;
      if (this.tops.length === 1 && below.level < 0) return this.join(this.tops[0]);
    }
  }

  private visit(link: Link): void {
    const { parser } = this;
    const { id, state, walks } = link.node;
    const token = parser.needsToken(state) ? this.look() : END_OF_INPUT;
    link.isVisited = true;
    for (const walk of walks.toReversed()) walk(link);
    const [own, ...others] = token === ERROR_TOKEN ? [] : actionsOf(parser, state, token);
    const isOnly = others.length === 0;
    if (own === undefined) {
      this.lastLost = link;
      return this.emit({ kind: "die", node: id });
    }
    if (isOnly) return this.take(link, own, link.rank);
    this.emit({ kind: "split", node: id, state, symbol: token });
    this.due.push(() => this.take(link, own, link.rank));
    for (const action of others.reverse()) {
      this.due.push(() => this.take(link, action, this.stackCount++));
    }
  }

  private take(link: Link, action: number, rank: number): void {
    const isFirst = link.node.links[0] === link;
    if (action > 0) {
      if (isFirst) this.shifts.push([link, stateShiftedTo(action)]);
      return;
    }
    const rule = ruleReducedBy(action);
    const { length } = this.parser.data.rules[rule].rhs;
    const pop = (path: readonly Link[]): void => {
      const { below } = path[0];
      if (path.length === length) return this.reduce(rule, below, path, rank);
      const isOpen = this.open.get(below.state) === below;
      if (isOpen) below.walks.push((next) => pop([next, ...path]));
      for (const next of [below.links[0], ...below.links.slice(1).reverse()]) {
        if (next.isVisited || !isOpen) pop([next, ...path]);
      }
    };
    if (length > 0) pop([link]);
    else if (isFirst) this.reduce(rule, link.node, [], rank);
  }

  private reduce(rule: RuleId, below: Node, children: readonly Link[], rank: number): void {
    const symbol = this.parser.data.rules[rule].lhs;
    const state = this.parser.goto(below.state, symbol);
    const known = this.open.get(state)?.links.find((each) => each.below === below);
    const link = known ?? this.push(state, below, rank);
    link.readings.unshift({ rule, children });
    if (!known) this.due.push(() => this.visit(link));
    const [node, popped] = [link.node.id, children.map((child) => child.node.id)];
    this.emit({
      kind: known ? "merge" : "grow",
      node,
      below: below.id,
      state,
      symbol,
      rule,
      popped,
    });
  }

  private push(state: StateId, below: Node, rank: number): Link {
    const { level, open } = this;
    const node = open.get(state) ?? { id: ++this.lastId, state, level, links: [], walks: [] };
    open.set(state, node);
    const link = { node, below, readings: [], rank };
    node.links.push(link);
    return link;
  }

  private shiftAll(): void {
    const symbol = this.look(true);
    const all = this.shifts.splice(0).sort(([a], [b]) => a.rank - b.rank);
    const finals = all.filter(([, state]) => this.parser.isFinal(state));
    const accepting = finals.find(([link]) => link.readings.length > 0) ?? finals.at(0);
    const shifts = accepting ? [accepting] : all;
    this.level++;
    this.open = new Map();
    this.tops = shifts.map(([{ node: below }, state], rank) => {
      const link = this.push(state, below, rank);
      this.emit({ kind: "grow", node: link.node.id, below: below.id, state, symbol, popped: [] });
      return link;
    });
    this.open = new Map();
  }

  private join(top: Link, diedAt?: number): Survivor {
    this.emit({ kind: "join", node: top.node.id, below: top.below.id });
    const links: Link[] = [];
    for (let link = top; link.node.level >= 0;) {
      links.push(link);
      const { level, links: lower } = link.below;
      const isLater = (each: Link, last: Link): boolean =>
        each.rank > last.rank && each.below.level < level;
      link = lower.reduce((last, each) => (isLater(each, last) ? each : last));
    }
    return { links: links.reverse(), diedAt };
  }
}

/** The moves that make the survivor's trees. They end in `undefined` at an ambiguity. */
export function* movesOf(
  parser: ParserModel,
  { links, diedAt }: Survivor,
): Generator<{ readonly state: StateId; readonly rule?: RuleId } | undefined> {
  const open = new Set<Link>();
  const pending: [Link, RuleId?][] = links.map((link): [Link] => [link]).reverse();
  for (let next; (next = pending.pop());) {
    const [link, rule] = next;
    const { state, level } = link.node;
    if (level < 0) continue;
    if (rule !== undefined || link.readings.length === 0) {
      open.delete(link);
      yield { state, rule };
      continue;
    }
    const all = level === diedAt ? link.readings.slice(0, 1) : link.readings;
    const dataOf = ({ rule }: Link["readings"][number]) => parser.data.rules[rule];
    const highest = Math.max(...all.map((each) => dataOf(each).rank ?? 0));
    const [first, ...rivals] = all.filter((each) => (dataOf(each).rank ?? highest) === highest);
    const { merger, rank } = dataOf(first);
    const merges = rivals.every(
      (each) => merger && dataOf(each).merger === merger && dataOf(each).rank === rank,
    );
    if (!merges || open.has(link)) return yield undefined;
    open.add(link);
    pending.push([link, first.rule], ...first.children.map((child): [Link] => [child]).reverse());
  }
}
