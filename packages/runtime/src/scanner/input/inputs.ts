import { yyuses } from "../../features.ts";
import { yylimitOf } from "../../shared/arguments.ts";
import type { YYConditions } from "../hooks/conditions.ts";
import type { YYMatch } from "../match.ts";
import { yyscanners } from "../running.ts";
import type { Source, YYOwner } from "../types.ts";
import { YYBuffer, type YY_BUFFER_STATE } from "./buffer.ts";

export interface YYInputsOwner extends YYOwner {
  readonly match: YYMatch;
  readonly conditions: YYConditions;
}

/** Where the text comes from, and the change from one input to another. */
export class YYInputs {
  readonly owner: YYInputsOwner;
  /** What was assigned to `yyin`. From an action it waits for the end of an input once begun. */
  nextSource: Source | undefined = undefined;
  switchesAtOnce: boolean = false;
  /** The user's `yywrap`. */
  wrap: (() => unknown) | undefined = undefined;
  readonly outerBuffers: YYBuffer[] = [];

  constructor(owner: YYInputsOwner) {
    this.owner = owner;
  }

  get yyin(): Source {
    return this.nextSource ?? this.owner.match.buffer.source;
  }

  set yyin(source: Source) {
    const { buffer } = this.owner.match;
    this.nextSource = source;
    this.switchesAtOnce = yyscanners.running !== this.owner || buffer.isUntouched();
    if (this.switchesAtOnce) buffer.quick.end = 0;
  }

  switchIfDue(): void {
    if (this.switchesAtOnce) this.restart();
  }

  restart(source?: Source): void {
    const left = this.owner.match.buffer;
    if (yyuses.yyin) source ??= this.nextSource;
    source ??= left.source;
    const goesOn = typeof source === "function" && source === left.source;
    const buffer = new YYBuffer(source);
    this.use(buffer);
    // The count holds for the same stream, and where `yylineno` was assigned before any input.
    if (goesOn) left.lines.countTo(left.lines.offset + left.lines.text.length);
    if (goesOn || left.isUntouched()) buffer.lines.line = left.lines.line;
  }

  use(buffer: YYBuffer): void {
    const { match } = this.owner;
    match.keptText = match.text();
    match.location = match.locate();
    match.buffer = buffer;
    if (yyuses.yyin) {
      this.nextSource = undefined;
      this.switchesAtOnce = false;
    }
    if (yyuses.conditions) this.owner.conditions.startInput();
  }

  /** At the end of an input: goes on to another, if `yyin` or `yywrap` has one. */
  takeNext(): boolean {
    const { buffer } = this.owner.match;
    const { wrap } = this;
    if (this.nextSource === undefined && (!wrap || wrap())) return false;
    if (this.nextSource !== undefined) this.restart();
    return this.owner.match.buffer !== buffer || buffer.hasText() || buffer.readOn();
  }

  currentBuffer(): YY_BUFFER_STATE {
    const { buffer } = this.owner.match;
    buffer.isHeld = true;
    return buffer.isPlaceholder || buffer.isDeleted ? null : buffer;
  }

  /** The second argument is a file name for locations; flex's size is ignored. */
  createBuffer(source: Source, filename?: string | number): YY_BUFFER_STATE {
    return new YYBuffer(source, typeof filename === "string" ? filename : undefined);
  }

  switchToBuffer(buffer: YY_BUFFER_STATE): void {
    const left = this.owner.match.buffer;
    if (!buffer || buffer === left) return;
    const mayHaveMore = left.hasText() || typeof left.source === "function";
    const isUnfinished = !left.isDeleted && (mayHaveMore || left.isHeld);
    if (buffer.isUntouched() && isUnfinished && yyscanners.running === this.owner) {
      this.checkDepth((buffer.depth = left.depth + 1));
    }
    this.use(buffer);
  }

  pushBuffer(buffer: YY_BUFFER_STATE): void {
    if (!buffer) return;
    this.checkDepth(this.outerBuffers.length + 1);
    if (this.currentBuffer()) this.outerBuffers.push(this.owner.match.buffer);
    this.use(buffer);
  }

  checkDepth(depth: number): void {
    const { options, match } = this.owner;
    const limit = yylimitOf("maxIncludeDepth", options.maxIncludeDepth, 1000);
    if (depth <= limit) return;
    match.fail(`includes are nested more than ${limit} deep (the maxIncludeDepth option)`);
  }

  popBuffer(): void {
    const outer = this.outerBuffers.pop();
    if (outer) this.use(outer);
    else this.deleteBuffer(this.owner.match.buffer);
  }

  deleteBuffer(buffer: YY_BUFFER_STATE): void {
    if (!buffer) return;
    if (buffer === this.owner.match.buffer) this.owner.match.settle();
    buffer.flush();
    buffer.reader = () => null;
    buffer.isDeleted = true;
  }

  flushBuffer(buffer: YY_BUFFER_STATE = this.owner.match.buffer): void {
    buffer?.flush();
  }

  scanString(text: string | Uint8Array): YY_BUFFER_STATE {
    const buffer = new YYBuffer(text);
    this.switchToBuffer(buffer);
    return buffer;
  }

  scanBytes(bytes: string | Uint8Array, length?: number): YY_BUFFER_STATE {
    return this.scanString(bytes.slice(0, length));
  }
}
