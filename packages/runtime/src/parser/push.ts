import { yyrefuse } from "../shared/arguments.ts";
import { YYNO_TOKEN } from "../shared/tokens.ts";
import { YYDriver } from "./lr/driver.ts";
import { YYDONE_ACCEPT, YYNEED_TOKEN } from "./signals.ts";
import type { Options, Params, PushParser, Results, TokenSource, YYFirstStart } from "./types.ts";

// @when parserParams
/** A parser that is given its tokens one at a time. */
export function createParser<Start extends keyof Results = YYFirstStart>(
  options: Options<Start> & { params: Params },
): PushParser<Results[Start]>;
// @when parserParams
/** @deprecated The grammar has parameters: pass `{ params }`. */
export function createParser<Start extends keyof Results = YYFirstStart>(
  options?: Options<Start>,
): PushParser<Results[Start]>;
/** A parser that is given its tokens one at a time. */
export function createParser<Start extends keyof Results = YYFirstStart>(
  options: Options<Start> = {},
): PushParser<Results[Start]> {
  let pushed: number | string = YYNO_TOKEN;
  const source: TokenSource = {
    yylex() {
      const token = pushed;
      pushed = YYNO_TOKEN;
      return token;
    },
  };
  let isAtEnd = false;
  let driver = new YYDriver(source, options);
  return {
    push(token, value, location) {
      if (typeof token !== "string" && !Number.isInteger(token)) {
        yyrefuse("the token", "a whole number or a string", token);
      }
      const followsEnd = isAtEnd;
      isAtEnd = typeof token === "number" && token <= 0;
      if (driver.status !== YYNEED_TOKEN) {
        // What is left of an input that has failed must not be taken for another.
        if (driver.status !== YYDONE_ACCEPT && !followsEnd) return "abort";
        driver = new YYDriver(source, options);
        source.yylloc = undefined;
      }
      pushed = token;
      source.yylval = value;
      source.yylloc = location ?? source.yylloc;
      const status = driver.resume();
      return status === YYNEED_TOKEN ? "more" : status === YYDONE_ACCEPT ? "accept" : "abort";
    },
    expected: () => driver.expected(),
    get ok() {
      return driver.outcome().ok;
    },
    get value() {
      return driver.result as Results[Start];
    },
    get errors() {
      return driver.parser.reporter.errors;
    },
  };
}
