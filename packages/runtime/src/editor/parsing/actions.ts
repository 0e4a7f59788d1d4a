import { yyuses } from "../../features.ts";
import { YYDriver } from "../../parser/lr/driver.ts";
import { YYDONE_ABORT, YYNEED_TOKEN } from "../../parser/signals.ts";
import type { TokenSource } from "../../parser/types.ts";
import { yywhileRunning } from "../../scanner/running.ts";
import type { Location } from "../../shared/location.ts";
import { YYNO_TOKEN, yytokenNumbers } from "../../shared/tokens.ts";
import { yymemberOf } from "../../shared/values.ts";
import { yyindexOf, type YYFault } from "../log.ts";
import { yymessageOf, type YYLeafReader } from "../reading/reader.ts";
import type { Options } from "../types.ts";

/** `actions: true`: the ordinary parser follows the document's, and is given the repaired tokens. */
export class YYActions implements TokenSource {
  readonly reader: YYLeafReader;
  readonly driver: YYDriver;
  /** The values of the tokens that have been scanned and not yet given, by their leaves. */
  readonly values: Map<number, unknown> = new Map();
  readonly faults: YYFault[] = [];
  token: number = YYNO_TOKEN;
  yylval: unknown = undefined;
  yylloc: Location;
  yytext: string = "";
  yylineno: number = 1;

  constructor(reader: YYLeafReader, options: Options) {
    this.reader = reader;
    this.yylloc = reader.text.locate(0, 0);
    this.driver = new YYDriver(this, {
      ...options,
      maxDepth: Infinity,
      onError: ({ message, location }) => this.report(message, location),
    });
  }

  yylex(): number {
    const { token } = this;
    this.token = YYNO_TOKEN;
    return token;
  }

  /** Keeps the value of the token that has just been scanned. */
  noteValue(): void {
    const { leaves, saving } = this.reader;
    this.values.set(leaves.count - 1, saving.scanner.match.tokenValue());
  }

  follow(leaf: number): void {
    const { leaves, text } = this.reader;
    const [start, end] = [leaves.ends[leaf - 1]!, leaves.ends[leaf]!];
    const value = this.values.get(leaf);
    this.values.delete(leaf);
    this.yylloc = text.locate(start, end);
    this.yytext = text.slice(start, end);
    this.give(yyindexOf(leaves.codes[leaf]!), () => value);
  }

  insert(symbol: number, offset: number): void {
    this.yylloc = this.reader.text.locate(offset, offset);
    this.yytext = "";
    this.give(symbol, () => this.driver.parser.missing(symbol, this.yylloc));
  }

  give(symbol: number, valueOf: () => unknown): void {
    this.token = yytokenNumbers[symbol]!;
    this.yylineno = this.yylloc.last_line;
    this.run(() => {
      this.yylval = valueOf();
      if (yyuses.union) {
        const member = yymemberOf(this.token);
        if (member !== undefined) this.yylval = { [member]: this.yylval };
      }
    });
  }

  /** Runs the actions that are due. Once one has ended the parse or thrown, no more are. */
  run(prepare?: () => void): void {
    const { driver } = this;
    if (driver.status !== YYNEED_TOKEN) return;
    try {
      prepare?.();
      if (yyuses.ambientScanner) yywhileRunning(this.reader.saving.scanner, () => driver.resume());
      else driver.resume();
    } catch (thrown) {
      driver.status = YYDONE_ABORT;
      this.report(yymessageOf(thrown), this.yylloc);
    }
  }

  report(message: string, location: Location): void {
    const within = (offset: number): number =>
      Math.min(Math.max(offset || 0, 0), this.reader.text.length);
    const start = within(location.start);
    this.faults.push({ message, start, end: Math.max(within(location.end), start) });
  }
}
