import { yyuses } from "../features.ts";
import { yyasciiTokens, yyreadMember, yytokenNumbers, type Value } from "../shared/generated.ts";
import { yyprintError, yyswitches } from "../shared/host.ts";
import { yycatchJump } from "../shared/jump.ts";
import { formatProblem, yyquote, type YYListener } from "../shared/problem.ts";
import { yystartOfInput, yytokenOf, type Location } from "../shared/tokens.ts";
import { YYAccessors } from "./accessors.ts";
import { yyscanners, yywhileRunning } from "./api.ts";
import {
  yydefaultRule,
  yyruleLines,
  yysetUpScanner,
  yyshortcuts,
  yyterminateRule,
} from "./generated.ts";
import type { ScannedToken, Scanner } from "./types.ts";
import { YYMAX_STALLS } from "./matcher.ts";

/** Runs a rule's action, for a token or for undefined to scan on. */
export type YYScannerActions = (rule: number) => number | undefined;

/** The shortcuts for an action that is empty, and for one that is `ECHO` alone. */
export const YYSKIP = -1;
export const YYECHO = -2;

/** The scanner: its current match, its inputs, the hooks of its actions, and its loop. */
export class YYScanner extends YYAccessors implements Scanner {
  act!: YYScannerActions;
  /** The code before the first rule: it returns a token, or the actions in its scope. */
  enter!: () => YYScannerActions | number | undefined;
  userInit: (() => void) | undefined = undefined;
  listener: YYListener | undefined = undefined;
  isSetUp: boolean = false;
  queue: { token: number; value: unknown; isAssigned: boolean }[] = [];
  queueStart: number = 0;
  /** The text and the start that `yymore` passes on to the match. */
  prefix: string = "";
  prefixStart: Location | undefined = undefined;
  locationByHand: Location = yystartOfInput();
  endings: number = 0;
  wasAtLineStart: boolean = false;

  prepare(): this {
    if (this.isSetUp) return this;
    this.isSetUp = true;
    yysetUpScanner(this);
    return this;
  }

  yylex(): number {
    if (yyuses.ambientScanner && yyscanners.running !== this) return this.scanAsRunning();
    if (yyuses.queue && this.queue.length > 0) return this.dequeue();
    this.token = 0;
    this.hasValue = false;
    if (yyuses.userInit) this.initialize();
    if (yyuses.entryCode) {
      const entered = this.enter();
      if (typeof entered !== "function") {
        if (yyuses.queue && this.queue.length > 0) return this.giveAfterQueue(entered ?? 0);
        return (this.token = entered ?? 0);
      }
      this.act = entered;
    }
    for (;;) {
      const rule = this.nextRule();
      const shortcut = yyshortcuts[rule]!;
      if (shortcut === YYSKIP) continue;
      if (yyuses.echo) {
        if (shortcut === YYECHO) {
          this.echoed += this.yytext;
          if (this.echoed.length > 8192) this.flushEcho();
          continue;
        }
        this.flushEcho();
      }
      let token: number | undefined = shortcut;
      if (yyuses.scannerJumps) {
        if (shortcut === 0) token = this.actAndCatch(rule);
      } else {
        if (shortcut === 0) token = this.act(rule);
      }
      if (yyuses.queue && token !== undefined && this.queue.length > 0) {
        return this.giveAfterQueue(token);
      }
      if (token !== undefined) return (this.token = token);
      if (yyuses.queue && this.queue.length > 0 && !this.isRejected) return this.dequeue();
    }
  }

  scanAsRunning(): number {
    return yywhileRunning(this, () => this.yylex());
  }

  initialize(): void {
    const { userInit } = this;
    this.userInit = undefined;
    userInit?.();
  }

  nextRule(): number {
    if (yyuses.more && !this.isRejected) {
      this.prefix = this.wantsMore ? this.yytext : "";
      this.prefixStart = this.wantsMore ? (this.keptStart ?? this.buffer.locate()) : undefined;
    }
    if (yyuses.manualLocations) this.locationByHand = this.location ?? this.locationByHand;
    if (yyuses.scannerTrace && !this.isRejected) this.wasAtLineStart = this.buffer.isAtLineStart();
    let rule: number;
    if (yyuses.reject) {
      rule = this.isRejected ? this.matchAgain() : this.match();
    } else {
      rule = this.match();
    }
    this.forgetMatch();
    if (yyuses.reject) {
      if (!this.isRejected) this.noteForReject();
    }
    if (yyuses.trailingContext) {
      this.giveBackTrailingContext(rule);
      if (yyuses.reject && this.isRejected) this.keepLineStartIfEmpty();
    }
    if (yyuses.stalls && !this.isRejected && rule <= yydefaultRule) this.checkProgress();
    if (yyuses.reject) this.isRejected = false;
    if (yyuses.endRules && rule > yydefaultRule) this.noteEnd(rule);
    if (yyuses.groups) this.noteForGroups(rule);
    if (yyuses.more) {
      this.wantsMore = false;
      if (this.prefixStart && rule <= yydefaultRule) {
        this.keptText = this.prefix + this.yytext;
        this.keptStart = this.prefixStart;
      }
    }
    if (yyuses.manualLocations) {
      const { start, end } = this.yylloc;
      this.location = { ...this.locationByHand, start, end };
    }
    if (yyuses.ruleNumber) this.yy_act = rule;
    if (yyuses.scannerTrace) this.traceMatch(rule);
    return rule;
  }

  noteEnd(rule: number): void {
    this.endings = this.buffer === this.endedBuffer ? this.endings + 1 : 0;
    this.endedBuffer = this.buffer;
    this.endedIn = this.condition;
    if (rule !== yyterminateRule && this.endings > YYMAX_STALLS) {
      this.fail("the <<EOF>> rule fires for ever: end the scan with yyterminate()");
    }
  }

  actAndCatch(rule: number): number | undefined {
    return yycatchJump(this, () => this.act(rule));
  }

  /** `yyterminate()`, where the user has defined it. */
  terminate(): number {
    return this.act(yyterminateRule) ?? 0;
  }

  giveAfterQueue(token: number): number {
    let value: unknown = this.value;
    if (yyuses.union) value = yyreadMember(this.value, token);
    this.queue.push({ token, value, isAssigned: this.hasValue });
    return this.dequeue();
  }

  /** Returns a token before whatever the action returns, and without ending the action. */
  yyqueue(token: number | string, value?: unknown): void {
    this.queue.push({ token: yytokenOf(token)!, value, isAssigned: value !== undefined });
  }

  dequeue(): number {
    const { token, value, isAssigned } = this.queue[this.queueStart++]!;
    if (this.queueStart === this.queue.length) this.queue.length = this.queueStart = 0;
    this.hasValue = isAssigned;
    if (yyuses.union) {
      if (isAssigned) this.setMember(token, value);
    } else {
      if (isAssigned) this.value = value as Value;
    }
    return (this.token = token);
  }

  /** `return yytext`, with no string made for a single character. */
  textToken(): number | undefined {
    if (yyuses.grammar) {
      const { text, start, position } = this.buffer;
      if (position - start === 1 && this.keptText === undefined) {
        const code = text.charCodeAt(start);
        if (code < 128) return yyasciiTokens[code];
      }
    }
    return yytokenOf(this.yytext);
  }

  /** The default rule where it does not echo. The parser recovers as it does from YYerror. */
  unmatched(): number {
    if (yyuses.grammar && this.listener) {
      this.listener.unmatched(this.yytext);
      return yytokenNumbers[1]!;
    }
    this.fail(`unexpected character ${yyquote(this.yytext)}`);
  }

  complain(message: string, ...rest: unknown[]): void {
    if (this.listener) return this.listener.yyerror?.(message, ...rest);
    const problem = this.problemAt(this.yylloc, message);
    if (this.options.onError) this.options.onError(problem);
    else yyprintError(formatProblem(problem));
  }

  traceMatch(rule: number): void {
    const { condition, yytext: text, wasAtLineStart: atLineStart } = this;
    const { trace = yyprintError, onStep } = this.options;
    const isEnd = rule > yydefaultRule;
    if (!isEnd) {
      let kept = 0;
      if (yyuses.more) kept = this.prefix.length;
      const { start } = this.yylloc;
      onStep?.({ kind: "match", rule, condition, atLineStart, start, text, kept });
    }
    if (!yyswitches.yy_flex_debug) return;
    if (isEnd) {
      trace("--(end of buffer or a NUL)");
      trace(`--EOF (start condition ${condition})`);
    } else if (rule === yydefaultRule) trace(`--accepting default rule ("${text}")`);
    else trace(`--accepting rule at line ${yyruleLines[rule]} ("${text}")`);
  }

  *[Symbol.iterator](): Iterator<ScannedToken> {
    for (let type; (type = this.yylex()) !== 0;) {
      yield { type, text: this.yytext, value: this.tokenValue, location: this.yylloc };
    }
  }
}
