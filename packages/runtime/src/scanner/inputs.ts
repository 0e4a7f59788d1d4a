import { yyuses } from "../features.ts";
import { yyhost, type YYHost } from "../shared/host.ts";
import { yyscanners } from "./api.ts";
import { YYBuffer, type YY_BUFFER_STATE } from "./buffer.ts";
import { yystdout } from "./files.ts";
import { YYMatch } from "./match.ts";
import { yybytesOf } from "./source.ts";
import type { Output, Source } from "./types.ts";

/** Where the text comes from and goes to: `yyin`, `yywrap`, the buffers and `yyout`. */
export class YYInputs extends YYMatch {
  /** What was assigned to `yyin`. From an action it waits for the end of an input once begun. */
  nextSource: Source | undefined = undefined;
  switchesAtOnce: boolean = false;
  wrap: (() => unknown) | undefined = undefined;
  outerBuffers: YYBuffer[] = [];
  conditionStack: number[] = [];
  /** The condition in which a failed parse left the scanner; a new input starts afresh from it. */
  abandonedIn: number = -1;
  /** Text that plain `ECHO` rules matched, written in one piece before anything else happens. */
  echoed: string = "";
  echoDecoder: InstanceType<YYHost["TextDecoder"]> | undefined = undefined;

  get yylineno(): number {
    if (yyuses.yyin && this.switchesAtOnce) this.yyrestart();
    this.buffer.countTo(this.buffer.position);
    return this.buffer.line;
  }

  set yylineno(line: number) {
    const change = line - this.yylineno;
    this.buffer.line += change;
  }

  get yyin(): Source {
    return this.nextSource ?? this.buffer.source;
  }

  set yyin(source: Source) {
    this.nextSource = source;
    this.switchesAtOnce = yyscanners.running !== (this as unknown) || this.buffer.isUntouched();
    if (this.switchesAtOnce) this.buffer.limit = 0;
  }

  get output(): Output {
    return this.options.yyout ?? yystdout;
  }

  set output(yyout: Output) {
    this.options = { ...this.options, yyout };
  }

  get yyfilename(): string | undefined {
    if (yyuses.yyin && this.switchesAtOnce) this.yyrestart();
    return this.buffer.filename;
  }

  set yyfilename(filename: string | undefined) {
    if (yyuses.yyin && this.switchesAtOnce) this.yyrestart();
    this.buffer.filename = filename;
  }

  yyrestart(source?: Source): void {
    const { buffer: left } = this;
    if (yyuses.yyin) source ??= this.nextSource;
    source ??= left.source;
    const goesOn = typeof source === "function" && source === left.source;
    this.use(new YYBuffer(source));
    // The count holds for the same stream, and where `yylineno` was assigned before any input.
    if (goesOn) left.countTo(left.text.length);
    if (goesOn || left.isUntouched()) this.buffer.line = left.line;
  }

  use(buffer: YYBuffer): void {
    this.keptText = this.yytext;
    this.location = this.yylloc;
    this.buffer = buffer;
    if (yyuses.yyin) {
      this.nextSource = undefined;
      this.switchesAtOnce = false;
    }
    if (yyuses.conditions) {
      if (this.condition === this.abandonedIn) {
        this.condition = 0;
        if (yyuses.conditionStack) this.conditionStack = [];
      }
      this.abandonedIn = -1;
    }
  }

  /** At the end of an input: goes on to another, if `yyin` or `yywrap` has one. */
  takeNextInput(): boolean {
    const { buffer } = this;
    if (this.nextSource === undefined && (!this.wrap || this.wrap())) return false;
    if (this.nextSource !== undefined) this.yyrestart();
    return this.buffer !== buffer || buffer.position < buffer.text.length || buffer.readOn();
  }

  get currentBuffer(): YY_BUFFER_STATE {
    const { buffer } = this;
    buffer.isHeld = true;
    return buffer.isPlaceholder || buffer.isDeleted ? null : buffer;
  }

  yy_current_buffer(): YY_BUFFER_STATE {
    return this.currentBuffer;
  }

  /** The second argument is a file name for locations; flex's size is ignored. */
  yy_create_buffer(source: Source, filename?: string | number): YY_BUFFER_STATE {
    return new YYBuffer(source, typeof filename === "string" ? filename : undefined);
  }

  yy_switch_to_buffer(buffer: YY_BUFFER_STATE): void {
    if (!buffer || buffer === this.buffer) return;
    const left = this.buffer;
    const mayHaveMore = left.position < left.text.length || typeof left.source === "function";
    const isUnfinished = !left.isDeleted && (mayHaveMore || left.isHeld);
    if (buffer.text === "" && isUnfinished && yyscanners.running === (this as unknown)) {
      this.checkDepth((buffer.depth = left.depth + 1));
    }
    this.use(buffer);
  }

  yypush_buffer_state(buffer: YY_BUFFER_STATE): void {
    if (!buffer) return;
    this.checkDepth(this.outerBuffers.length + 1);
    if (this.currentBuffer) this.outerBuffers.push(this.buffer);
    this.use(buffer);
  }

  checkDepth(depth: number): void {
    const { maxIncludeDepth = 1000 } = this.options;
    if (depth <= maxIncludeDepth) return;
    this.fail(`includes are nested more than ${maxIncludeDepth} deep (the maxIncludeDepth option)`);
  }

  yypop_buffer_state(): void {
    const outer = this.outerBuffers.pop();
    if (outer) this.use(outer);
    else this.yy_delete_buffer(this.buffer);
  }

  yy_delete_buffer(buffer: YY_BUFFER_STATE): void {
    if (!buffer) return;
    if (buffer === this.buffer) this.settle();
    buffer.flush();
    buffer.reader = () => null;
    buffer.isDeleted = true;
  }

  yy_flush_buffer(buffer: YY_BUFFER_STATE = this.buffer): void {
    buffer?.flush();
  }

  yy_scan_string(text: string | Uint8Array): YY_BUFFER_STATE {
    const buffer = new YYBuffer(text);
    this.yy_switch_to_buffer(buffer);
    return buffer;
  }

  yy_scan_bytes(bytes: string | Uint8Array, length?: number): YY_BUFFER_STATE {
    return this.yy_scan_string(bytes.slice(0, length));
  }

  yyecho(text: string = this.yytext): void {
    if (yyuses.bytes) {
      if (this.output === yystdout && yyhost.process) return yystdout.write(yybytesOf(text));
      this.echoDecoder ??= new yyhost.TextDecoder("utf-8", { ignoreBOM: true });
      this.output.write(this.echoDecoder.decode(yybytesOf(text), { stream: true }));
    } else {
      this.output.write(text);
    }
  }

  flushEcho(): void {
    const text = this.echoed;
    this.echoed = "";
    if (text) this.yyecho(text);
  }
}
