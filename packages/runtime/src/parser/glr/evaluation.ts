import { yyuses } from "../../features.ts";
import { yycatchJump } from "../../shared/jump.ts";
import type { Location } from "../../shared/location.ts";
import type { YYParser } from "../parser.ts";
import { YYDONE_ABORT, YYDONE_EXHAUSTED, YYGO_ON } from "../signals.ts";
import { yyruleLengths } from "../tables.ts";
import { yyreportAmbiguity } from "./ambiguity.ts";
import { yychoose } from "./choice.ts";
import { yyreduceDeferred } from "./deferred.ts";
import { yychildrenOf, yylastLinkOf, type YYLink, type YYPath, type YYReading } from "./graph.ts";
import { yyrestoreLookahead } from "./lookahead.ts";
import type { YYSplitStacks } from "./stacks.ts";
import { yyruleReaches, yyruleTests } from "./tables.ts";

/** A link whose value is being worked out. */
export class YYFrame {
  readonly link: YYLink;
  readonly outer: YYFrame | undefined;
  /** The place that its value will take. */
  readonly at: number;
  reading: YYReading;
  /** The reading's children that are not yet on the stack. */
  rest: YYPath | undefined;
  /** What the readings before this one come to. */
  merged: { value: unknown; location: Location } | undefined = undefined;
  // @when merges && inheritsValues
  /** The lowest place that its actions have read. */
  lowest: number = 0;

  constructor(link: YYLink, outer: YYFrame | undefined, at: number) {
    this.link = link;
    this.outer = outer;
    this.at = at;
    this.reading = link.reading!;
    this.rest = this.reading.children;
    if (yyuses.merges && yyuses.inheritsValues) this.lowest = at;
  }
}

/**
 * Runs the deferred actions of one stack, in the order in which a deterministic parser would have,
 * and on the ordinary stack, so that each finds its `$n` where it expects them.
 */
export class YYEvaluation {
  readonly parser: YYParser;
  readonly stacks: YYSplitStacks;
  /** The position up to which the tokens are on the ordinary stack. */
  position: number = 0;
  /** Where the stacks have all died. What was reduced there is in error, and so no ambiguity. */
  diedAt: number = -1;
  /** How many frames are past their first reading, and so go over the same text again. */
  repeating: number = 0;
  /** The stamp of the value at each place. */
  readonly stamps: number[] = [];
  lastStamp: number = 0;

  constructor(parser: YYParser, stacks: YYSplitStacks) {
    this.parser = parser;
    this.stacks = stacks;
  }

  /** Makes the last of the stacks that have a link on top the ordinary one. */
  run(top: YYLink, hasDied: boolean): number {
    const { stack } = this.parser;
    this.diedAt = hasDied ? top.node.position : -1;
    let path: YYPath | undefined;
    let link = top;
    for (; link.node.shape !== "base"; link = yylastLinkOf(link.below)) {
      path = { link, rest: path };
      if (link.below.shape === "base") break;
    }
    this.position = stack.top = (path ? link.below : link.node).position;
    stack.floor = Math.min(stack.floor, stack.top);
    let signal: number = YYGO_ON;
    for (; path && signal === YYGO_ON; path = path.rest) signal = this.evaluate(path.link);
    return signal;
  }

  /** With frames of its own, since a tree may be as deep as the input is long. */
  evaluate(link: YYLink): number {
    let frame: YYFrame | undefined;
    for (;;) {
      if (yyuses.predicates) link = link.original ?? link;
      if (link.node.position === this.diedAt && link.reading) link.reading.other = undefined;
      if (!link.reading || (yyuses.merges ? this.isKnown(link, frame) : false)) this.push(link);
      else if (link.isPending || (link.reading.other && !yychoose(link))) {
        yyreportAmbiguity(this.parser, this.stacks, link);
        return yyuses.merges ? this.unwind(frame, YYDONE_ABORT) : YYDONE_ABORT;
      } else {
        link.isPending = true;
        frame = new YYFrame(link, frame, this.parser.stack.top + 1);
      }
      while (frame && !frame.rest) {
        let signal = this.reduce(frame);
        if (yyuses.merges && signal === YYGO_ON) signal = this.merge(frame);
        if (signal !== YYGO_ON) return yyuses.merges ? this.unwind(frame, signal) : signal;
        if (yyuses.merges && frame.merged) continue;
        frame.link.isPending = false;
        if (yyuses.parserTrace && this.repeating === 0) {
          this.stacks.tracer.settled(frame.link.reading!.rule, frame.at);
        }
        frame = frame.outer;
      }
      if (!frame) return YYGO_ON;
      link = frame.rest!.link;
      frame.rest = frame.rest!.rest;
    }
  }

  push(link: YYLink): void {
    const { stack } = this.parser;
    if (stack.top + 2 >= stack.states.length) stack.makeRoom(16);
    const top = ++stack.top;
    stack.states[top] = link.node.state;
    stack.values[top] = link.value;
    stack.locations.write(link.location!, top);
    if (yyuses.merges && yyuses.inheritsValues) this.stamps[top] = link.stamp ||= ++this.lastStamp;
    if (link.node.position <= this.position) return;
    this.position = link.node.position;
    if (yyuses.parserTrace && link.node.shape !== "base") this.stacks.tracer.tookToken(top);
  }

  reduce({ link, reading, at }: YYFrame): number {
    const { parser } = this;
    const { rule } = reading;
    const isTested = yyuses.predicates ? yyruleTests[rule] === 1 : false;
    if (yyuses.parserTrace && !isTested) this.stacks.tracer.running(rule);
    if (yyuses.sharesLists) parser.isFirstShared = (yychildrenOf(reading)[0]?.pops ?? 0) > 1;
    if (yyuses.lookaheadValues) yyrestoreLookahead(parser.cursor, reading.lookahead!);
    const signal = yyreduceDeferred(parser, rule, !isTested);
    if (yyuses.sharesLists) parser.isFirstShared = false;
    if (signal === YYGO_ON) {
      parser.stack.states[at] = link.node.state;
      if (yyuses.parserTrace && !isTested) parser.tracer.sayPlace("-> $$ =", at);
    } else if (yyuses.parserTrace && this.repeating === 0) {
      parser.tracer.abandoned(signal, at, yyruleLengths[rule]!);
    }
    return signal;
  }

  // @when merges
  /** Its value is shared with an earlier reading, unless it was made from other values below. */
  isKnown(link: YYLink, frame: YYFrame | undefined): boolean {
    if (this.repeating === 0 || link.stamp === 0) return false;
    if (yyuses.inheritsValues && link.context) {
      const lowest = this.parser.stack.top + 1 - link.context.length;
      if (link.context.some((stamp, at) => stamp !== this.stamps[lowest + at])) return false;
      frame!.lowest = Math.min(frame!.lowest, lowest);
    }
    return true;
  }

  // @when merges
  /** Takes in the value of the frame's reading, and starts on the next if there is one. */
  merge(frame: YYFrame): number {
    const { parser } = this;
    const { stack } = parser;
    const { link, reading, at, merged } = frame;
    if (yyuses.inheritsValues) {
      frame.lowest = Math.min(frame.lowest, at - yyruleReaches[reading.rule]!);
      // Only a value that is made anew for each context can cost more than the graph did.
      if (--this.stacks.budget < 0) return YYDONE_EXHAUSTED;
    }
    if (merged) {
      if (yyuses.parserJumps) {
        const call = (): undefined =>
          void (merged.value = parser.merge(reading.rule, merged.value, stack.values[at]));
        const signal = yycatchJump(parser, call);
        if (signal !== undefined) return signal;
      } else merged.value = parser.merge(reading.rule, merged.value, stack.values[at]);
      stack.values[at] = merged.value;
    }
    if (reading.other) {
      if (!merged) this.repeating++;
      frame.merged ??= { value: stack.values[at], location: stack.locationAt(at) };
      frame.reading = reading.other;
      frame.rest = reading.other.children;
      stack.top--;
      return YYGO_ON;
    }
    if (merged) {
      this.repeating--;
      stack.locations.write(merged.location, at);
      frame.merged = undefined;
    }
    link.value = stack.values[at];
    link.location = stack.locationAt(at);
    link.stamp = ++this.lastStamp;
    if (yyuses.inheritsValues) {
      this.stamps[at] = link.stamp;
      link.context = this.stamps.slice(Math.max(frame.lowest, 0), at);
      if (frame.outer) frame.outer.lowest = Math.min(frame.outer.lowest, frame.lowest);
    }
    return YYGO_ON;
  }

  // @when merges
  /** After a failure in a later reading, the earlier ones stand for the text that they all cover. */
  unwind(frame: YYFrame | undefined, signal: number): number {
    const { stack } = this.parser;
    let outermost: YYFrame | undefined;
    for (; frame; frame = frame.outer) if (frame.merged) outermost = frame;
    this.repeating = 0;
    if (!outermost) return signal;
    const { link, at, merged } = outermost;
    stack.top = at;
    stack.states[at] = link.node.state;
    stack.values[at] = merged!.value;
    stack.locations.write(merged!.location, at);
    if (yyuses.parserTrace) this.stacks.tracer.settled(link.reading!.rule, at);
    return signal;
  }
}
