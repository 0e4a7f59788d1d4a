import { yyuses } from "../features.ts";
import type { YYBuffer } from "./buffer.ts";
import { yyentries, yygroupPrograms, type YYExtra } from "./generated.ts";
import { yyfindGroups } from "./groups.ts";
import { YYMatcher } from "./matcher.ts";
import { yyafterCharacter } from "./walks.ts";

/** What actions call to change the condition, the match and the text ahead. */
export class YYHooks extends YYMatcher {
  yy_act: number = 0;
  wantsMore: boolean = false;
  isRejected: boolean = false;
  groupText: string = "";
  groupsFound: Record<string, string | undefined> | undefined = undefined;
  /** Where the last `<<EOF>>` action started. */
  endedBuffer: YYBuffer | undefined = undefined;
  endedIn: number = 0;

  get yyextra(): YYExtra {
    return this.options.extra as YYExtra;
  }

  set yyextra(extra: YYExtra) {
    this.options = { ...this.options, extra };
  }

  yybegin(condition: number): void {
    if (yyentries[2 * condition] === undefined) this.fail(`${condition} is no start condition`);
    this.condition = condition;
  }

  yystart(): number {
    return this.condition;
  }

  yy_push_state(condition: number): void {
    this.conditionStack.push(this.condition);
    this.yybegin(condition);
  }

  yy_pop_state(): void {
    this.condition = this.conditionStack.pop() ?? this.fail("start-condition stack underflow");
  }

  yy_top_state(): number {
    return this.conditionStack[this.conditionStack.length - 1] ?? this.condition;
  }

  yy_at_bol(): boolean {
    return this.buffer.isAtLineStart();
  }

  yy_set_bol(isLineStart: boolean | number): void {
    this.buffer.forceLineStart(Boolean(isLineStart));
  }

  /** No input is ever read further than a match needs. */
  yy_set_interactive(isInteractive: boolean | number): void {
    void isInteractive;
  }

  yymore(): void {
    this.wantsMore = true;
  }

  reject(): undefined {
    this.isRejected = true;
    return undefined;
  }

  yyless(length: number): void {
    const { buffer } = this;
    // As in C, `yyleng / 2` rounds down.
    length = Math.trunc(length);
    if (!(length >= 0 && length <= this.yyleng)) {
      this.fail(`yyless(${length}) is outside the match, whose length is ${this.yyleng}`);
    }
    if (this.keptText === undefined) buffer.position = buffer.start + length;
    else {
      this.settle();
      buffer.putBack(this.keptText.slice(length));
      this.keptText = this.keptText.slice(0, length);
    }
    if (!yyuses.manualLocations) this.location = undefined;
  }

  unput(text: string | number): void {
    const { buffer } = this;
    const isLineStart = buffer.isAtLineStart();
    if (typeof text === "number") text = String.fromCodePoint(text);
    if (typeof text !== "string") this.fail(`unput takes a string, not ${String(text)}`);
    this.settle();
    buffer.putBack(text);
    buffer.forceLineStart(isLineStart);
    if (!yyuses.manualLocations) this.location = undefined;
  }

  /** The next character, or "" at the end. */
  yyinput(): string {
    if (yyuses.yyin && this.switchesAtOnce) this.yyrestart();
    this.settle();
    while (this.buffer.position === this.buffer.text.length) {
      this.buffer.start = this.buffer.position;
      const chunk = this.buffer.read();
      if (chunk !== null) this.buffer.extend([chunk]);
      else if (!this.takeNextInput()) return "";
    }
    const { buffer } = this;
    const from = buffer.position;
    buffer.position = yyafterCharacter(buffer.text, from);
    if (!yyuses.manualLocations) this.location = undefined;
    return buffer.text.slice(from, buffer.position);
  }

  /** The column at which the match starts. */
  get yycolno(): number {
    return (this.keptStart ?? this.buffer.locate()).first_column;
  }

  /** The line on which the match starts, without its line break. */
  get yyline(): string {
    const { buffer } = this;
    buffer.countTo(buffer.start);
    const chunks: string[] = [];
    for (let isWhole = buffer.lineEnd < buffer.text.length; !isWhole;) {
      const chunk = buffer.read();
      if (chunk !== null) chunks.push(chunk);
      isWhole = chunk?.includes("\n") ?? true;
    }
    if (chunks.length > 0) buffer.extend(chunks);
    return buffer.lineBefore(buffer.start) + buffer.text.slice(buffer.start, buffer.lineEnd);
  }

  /** `yylineno` in `yylineno++`, which must not count a second time a line break just matched. */
  get linenoByHand(): number {
    return this.yylineno;
  }

  set linenoByHand(line: number) {
    const { text, start, position } = this.buffer;
    const seen = text.slice(start, line < this.yylineno ? position + 1 : position);
    if (!seen.includes("\n")) this.yylineno = line;
  }

  noteForGroups(rule: number): void {
    const { text, start, position } = this.buffer;
    if (yygroupPrograms[rule]) this.groupText = text.slice(start, position);
    this.groupsFound = undefined;
  }

  groups<Groups = Record<string, string | undefined>>(): Groups {
    const program = yygroupPrograms[this.yy_act];
    return (this.groupsFound ??= program ? yyfindGroups(program, this.groupText) : {}) as Groups;
  }

  /** After an `<<EOF>>` action that never returns: ends the scan unless it gave a way on. */
  hasNoWayOn(): boolean {
    const { buffer } = this;
    const isSame = buffer === this.endedBuffer && this.condition === this.endedIn;
    return isSame && this.nextSource === undefined && buffer.position === buffer.text.length;
  }
}
