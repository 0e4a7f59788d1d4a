import { yyuses } from "../../features.ts";
import type { Location } from "../../shared/location.ts";
import type { YYInputs } from "../input/inputs.ts";
import type { YYMatch } from "../match.ts";
import { yyafterCharacter } from "../matching/walks.ts";
import { YYTaken } from "./taken.ts";

export interface YYEditsParts {
  readonly match: YYMatch;
  readonly inputs: YYInputs;
}

/** The hooks that change the match and the text ahead: `yymore`, `yyless`, `input` and `unput`. */
export class YYEdits {
  readonly parts: YYEditsParts;
  wantsMore: boolean = false;
  /** The text that `yymore` passes on to the match, and where it starts. */
  prefix: string = "";
  prefixStart: Location | undefined = undefined;
  /** The buffer that has that text just before the match, and so can give the two as one slice. */
  prefixIn: object | undefined = undefined;
  /** What the match has taken from the input, once the buffer's indexes no longer say. */
  taken: YYTaken | undefined = undefined;
  prefixTaken: YYTaken | undefined = undefined;

  constructor(parts: YYEditsParts) {
    this.parts = parts;
  }

  more(): void {
    this.wantsMore = true;
  }

  /** Before a match: notes what `yymore` keeps of the last one. */
  notePrefix(): void {
    const { match } = this.parts;
    const { buffer } = match;
    this.prefix = this.wantsMore ? match.text() : "";
    this.prefixStart = this.prefix ? (match.keptStart ?? buffer.locate()) : undefined;
    let isInPlace = match.keptText === undefined;
    if (yyuses.leavesMatch && this.wantsMore) {
      this.prefixTaken = this.trueTaken();
      isInPlace ||= Boolean(this.prefixTaken?.isStillInWindow(buffer));
    }
    this.prefixIn = isInPlace ? buffer : undefined;
    buffer.kept = isInPlace ? this.prefix.length : 0;
  }

  /** After a match: puts that text at its head. */
  joinPrefix(): void {
    const { match } = this.parts;
    const { buffer } = match;
    if (buffer === this.prefixIn && buffer.kept > 0) buffer.start -= buffer.kept;
    else {
      const text = this.prefix + match.text();
      if (yyuses.leavesMatch) this.taken = this.prefixTaken?.goOn(buffer, text, this.prefix.length);
      match.keptText = text;
    }
    match.keptStart = this.prefixStart;
    if (yyuses.less && yyuses.pushback) buffer.pinned = this.prefixStart!.start;
  }

  /** Keeps the match as it is, before the buffer moves on. */
  settle(): void {
    const { match } = this.parts;
    if ((yyuses.less || yyuses.more) && match.keptText === undefined) {
      // They share one string, since comparing two equal ones takes as long as they are.
      match.keptText = match.text();
      this.taken = new YYTaken(match.buffer, match.keptText);
    }
    match.settle();
    if (yyuses.less && yyuses.pushback) match.buffer.pinned = match.keptStart!.start;
    if (!yyuses.manualLocations) match.location = undefined;
  }

  /** Undefined once `yytext` has been assigned, or the buffer left. */
  trueTaken(): YYTaken | undefined {
    const { match } = this.parts;
    const { taken } = this;
    return taken?.buffer === match.buffer && taken.text === match.keptText ? taken : undefined;
  }

  less(length: number): void {
    const { match } = this.parts;
    // As in C, `yyleng / 2` rounds down.
    length = Math.trunc(length);
    if (!(length >= 0 && length <= match.length())) {
      match.fail(`yyless(${length}) is outside the match, whose length is ${match.length()}`);
    }
    if (yyuses.leavesMatch && match.keptText !== undefined) return this.giveBackFrom(length);
    match.buffer.position = match.buffer.start + length;
    if (!yyuses.manualLocations) match.location = undefined;
  }

  giveBackFrom(length: number): void {
    const { match } = this.parts;
    this.settle();
    const text = match.text();
    const startsLine = length > 0 ? text[length - 1] === "\n" : match.keptStart!.first_column === 1;
    const taken = this.trueTaken();
    if (taken) taken.giveBackFrom(length, startsLine);
    else this.putBack(text.slice(length), startsLine);
    match.keptText = taken?.text ?? text.slice(0, length);
  }

  unput(text: string | number): void {
    const { match } = this.parts;
    const isLineStart = match.buffer.isAtLineStart();
    if (typeof text === "number") text = String.fromCodePoint(text);
    if (typeof text !== "string") match.fail(`unput takes a string, not ${String(text)}`);
    this.settle();
    this.putBack(text, isLineStart);
    match.buffer.forceLineStart(isLineStart);
  }

  /** Text that has just been read is the source's own again; any other takes no room there. */
  putBack(text: string, startsLine: boolean): void {
    const { buffer } = this.parts.match;
    if (buffer.stepBack(text)) {
      if (yyuses.less) this.trueTaken()?.cutOff(text.length);
      return;
    }
    const offset = buffer.offsetAt(buffer.position, true);
    buffer.insert([{ text, offset, isPushed: true }], startsLine);
  }

  /** The next character, or "" at the end. */
  input(): string {
    const { match } = this.parts;
    if (yyuses.yyin) this.parts.inputs.switchIfDue();
    this.settle();
    while (match.buffer.position === match.buffer.text.length) {
      match.buffer.start = match.buffer.position;
      const chunk = match.buffer.read();
      if (yyuses.yyin && !chunk && this.parts.inputs.takeNext()) continue;
      if (!chunk) return "";
      match.buffer.extend([chunk]);
    }
    const { buffer } = match;
    const from = buffer.position;
    buffer.position = yyafterCharacter(buffer.text, from);
    if (yyuses.less) this.trueTaken()?.add(from);
    if (!yyuses.manualLocations) match.location = undefined;
    return buffer.text.slice(from, buffer.position);
  }
}
