import type { Location } from "../shared/location.ts";
import type { Problem } from "../shared/problem.ts";
import type { Value } from "../shared/values.ts";

export declare type Params = object;

/** The type of `yyextra`. */
export declare type YYExtra = unknown;

/** A function yields chunks, and null at the end. Bytes are read as text; a string is as it is. */
export type Source = string | Uint8Array | (() => string | Uint8Array | null);

/** Chunks that arrive over time: a Node stream, a web `ReadableStream` or an async generator. */
export type AsyncSource =
  | AsyncIterable<string | Uint8Array>
  | {
      getReader(): {
        read(): Promise<{ done: boolean; value?: string | Uint8Array | undefined }>;
        cancel(): Promise<unknown>;
        releaseLock(): void;
      };
    };

export interface Output {
  write(text: string): unknown;
}

export interface ScannedToken {
  type: number;
  text: string;
  value: unknown;
  location: Location;
}

export interface Scanner extends Iterable<ScannedToken> {
  /** The next token; 0 at the end. */
  yylex(): number;
  yytext: string;
  yyleng: number;
  yylineno: number;
  yylval: Value;
  yylloc: Location;
}

export interface MatchStep {
  kind: "match";
  rule: number;
  condition: number;
  atLineStart: boolean;
  start: number;
  text: string;
  /** How much of the text `yymore` has kept from earlier matches. */
  kept: number;
}

export interface Options {
  params?: Params | undefined;
  filename?: string | undefined;
  /** Where `ECHO` writes. The default is standard output. */
  yyout?: Output | undefined;
  /** Takes what an action reports with `yyerror`. The default prints it on standard error. */
  onError?: ((problem: Problem) => void) | undefined;
  /** The first value of `yyextra`. */
  extra?: YYExtra | undefined;
  /** How many buffers may be open inside each other. The default is 1,000. */
  maxIncludeDepth?: number | undefined;
  /** Under `%option debug`: takes each line of the trace, and each match. */
  trace?: ((line: string) => void) | undefined;
  onStep?: ((step: MatchStep) => void) | undefined;
}

/** A scanner as its parts see it. Its options are replaced when one of them is assigned. */
export interface YYOwner {
  options: Options;
}
