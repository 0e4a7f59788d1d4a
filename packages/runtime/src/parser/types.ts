import type { Scanner, Options as ScannerOptions, Source } from "../scanner/types.ts";
import type { Location } from "../shared/location.ts";
import type { Problem } from "../shared/problem.ts";
import type { Value } from "../shared/values.ts";

export declare type Params = object;

/** The parameters in the order in which `yyparse` takes them. */
export declare type YYParamList = unknown[];

/** The value of each start symbol. */
export declare type Results = Record<string, unknown>;

export declare type YYFirstStart = string;

export declare type YYInput = Source | Scanner | TokenSource;

export declare type YYScannerOptions = Pick<ScannerOptions, "yyout" | "extra" | "maxIncludeDepth">;

export type Result = Results[YYFirstStart];

/** All that a parser asks of a scanner. */
export interface TokenSource {
  /** A token's number or its character; 0 at the end. */
  yylex(): number | string;
  yylval?: unknown;
  yylloc?: Partial<Location> | undefined;
  yytext?: string | undefined;
  yylineno?: number | undefined;
}

export interface Options<Start extends keyof Results = YYFirstStart> extends YYScannerOptions {
  params?: Params | undefined;
  filename?: string | undefined;
  /** Which of several `%start` symbols to parse. The default is the first. */
  start?: Start | undefined;
  /** Takes each problem as it is found. */
  onError?: ((problem: Problem) => void) | undefined;
  /** How deep the stack may grow. The default is 2,000,000. */
  maxDepth?: number | undefined;
  // @when glr
  /** How much work the parser may do between a split and its end. The default is 10,000,000. */
  maxSplitSteps?: number | undefined;
  /** Under `parse.trace`: takes each line of the trace, and each step. */
  trace?: ((line: string) => void) | undefined;
  onStep?: ((step: Step) => void) | undefined;
}

export interface Outcome<T = Result> {
  /** False after any error, even one that the parser recovered from. */
  ok: boolean;
  value: T | undefined;
  errors: Problem[];
}

/** An outcome whose `ok` tells TypeScript that there is a value. */
export type YYNarrowed<T> = Outcome<T> & ({ ok: true; value: T } | { ok: false });

export interface PushParser<T = Result> extends Readonly<Outcome<T>> {
  /** Gives the next token; 0 ends the input. A token after that starts a new parse. */
  push(token: number | string, value?: unknown, location?: Location): "more" | "accept" | "abort";
  /** The tokens that may come next. */
  expected(): number[];
  /** Whether the token may come next. Changes nothing. */
  accepts(token: number | string): boolean;
  /** Another parser, at the same place in the same input, that goes on by itself. */
  clone(): PushParser<T>;
}

/** `symbol`, `rule` and `state` are numbered as in the `.output` file; `state` is the one entered. */
export type Step =
  | {
      kind: "match";
      rule: number;
      condition: number;
      atLineStart: boolean;
      start: number;
      text: string;
    }
  | {
      kind: "read";
      symbol: number;
      name: string;
      token: number;
      text: string;
      value: unknown;
      location: Location;
    }
  | { kind: "shift"; symbol: number; name: string; state: number }
  | {
      kind: "reduce";
      rule: number;
      symbol: number;
      name: string;
      length: number;
      state: number;
      value: unknown;
    }
  | { kind: "error"; problem?: Problem }
  | { kind: "pop" | "discard"; symbol: number; name: string }
  // @when repairs
  | { kind: "repair"; description: string }
  // @when repairs
  | { kind: "insert"; symbol: number; name: string; value: unknown }
  // @when repairs
  | { kind: "resume"; symbol: number; name: string }
  | { kind: "accept"; value: unknown }
  | { kind: "abort" }
  // @when glr
  | YYSplitStep;

/**
 * The steps of a GLR parser that has split. A `node` is the top that some stacks share: the places
 * of the stack that split keep their numbers, and new nodes are numbered on from there.
 */
export type YYSplitStep =
  | { kind: "split"; node: number; state: number; symbol: number }
  | {
      /** A shift or a reduction puts `node` on `below`; in a merge, another already has. */
      kind: "grow" | "merge";
      node: number;
      below: number;
      state: number;
      symbol: number;
      /** For a reduction: its rule, and the nodes of the rule's symbols. */
      rule?: number;
      popped: number[];
    }
  /** With a `rule`, it is that rule's predicate that refuses the stack. */
  | { kind: "die"; node: number; rule?: number }
  /** The parser goes on with one stack. The shifts and reductions that made it follow. */
  | { kind: "join"; node: number; below: number }
  | { kind: "shift"; symbol: number; name: string; state: number; deferred: true }
  | {
      kind: "reduce";
      rule: number;
      symbol: number;
      name: string;
      length: number;
      state: number;
      value: unknown;
      deferred: true;
    };

/** A source of tokens as the grammar's code sees it. */
export interface YYLexerState extends TokenSource {
  yylval: Value;
  yylloc: Location;
  yytext: string;
  yylineno: number;
}
