import { yyuses } from "../features.ts";
import { createScanner } from "../scanner/api.ts";
import type { Source } from "../scanner/types.ts";
import { ParseError } from "../shared/problem.ts";
import type { Results, YYFirstStart, YYInput } from "./generated.ts";
import { YYParser } from "./parser.ts";
import { YYDONE_ACCEPT, YYNEED_TOKEN } from "./signals.ts";
import type { Options, Outcome, PushParser, TokenSource } from "./types.ts";

/** The start symbol's value. Throws a ParseError, with all the problems, after any error. */
export function parse<Start extends keyof Results = YYFirstStart>(
  input: YYInput,
  options?: Options<Start>,
): Results[Start] {
  const { ok, value, errors } = tryParse(input, options);
  if (!ok) throw new ParseError(errors);
  return value as Results[Start];
}

/** Parses without throwing for bad input. After recovery `ok` is false, and the value is kept. */
export function tryParse<Start extends keyof Results = YYFirstStart>(
  input: YYInput,
  options: Options<Start> = {},
): Outcome<Results[Start]> {
  const parser = new YYParser(yytokensOf(input, options), options);
  parser.resume();
  return { ok: parser.ok, value: parser.result as Results[Start], errors: parser.errors };
}

export function yytokensOf(input: YYInput, options: Options<keyof Results>): TokenSource {
  if (typeof (input as TokenSource | null)?.yylex === "function") return input as TokenSource;
  if (yyuses.scanner) {
    return createScanner(input as Source, options);
  } else {
    void options;
    throw new TypeError("this parser has no scanner: give it an object with yylex() and yylval");
  }
}

/** A parser that is given its tokens one at a time. */
export function createParser<Start extends keyof Results = YYFirstStart>(
  options: Options<Start> = {},
): PushParser<Results[Start]> {
  let pushed: number | string | undefined;
  const source: TokenSource = {
    yylex() {
      const token = pushed!;
      pushed = undefined;
      return token;
    },
  };
  const parser = new YYParser(source, options);
  parser.isPushed = true;
  return {
    push(token, value, location) {
      if (parser.status === YYNEED_TOKEN) {
        pushed = token;
        source.yylval = value;
        source.yylloc = location ?? source.yylloc;
        parser.resume();
      }
      if (parser.status === YYNEED_TOKEN) return "more";
      return parser.status === YYDONE_ACCEPT ? "accept" : "abort";
    },
    expected: () => parser.expected(),
    get ok() {
      return parser.ok;
    },
    get value() {
      return parser.result as Results[Start];
    },
    errors: parser.errors,
  };
}

/** What a traced parser takes where its own options are silent. */
export const yydefaults: Options<keyof Results> = {};
