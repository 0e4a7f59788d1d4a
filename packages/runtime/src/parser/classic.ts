// bison's interface, and the hooks outside the actions.
import { yyuses } from "../features.ts";
import { yycurrent } from "../scanner/classic.ts";
import { yystartOfInput } from "../shared/location.ts";
import { yynewUnion, type Value } from "../shared/values.ts";
import { yytokensOf } from "./api.ts";
import { YYDriver } from "./lr/driver.ts";
import { YYParser, yyparsers } from "./parser.ts";
import type {
  Options,
  Params,
  Results,
  TokenSource,
  YYInput,
  YYLexerState,
  YYParamList,
} from "./types.ts";

export type YYClassicOptions = Options<keyof Results> & { input?: YYInput };

/** Calls the `yylex` of a grammar that has its own. */
export declare function yycallOwnLexer(params: Params): number | string;

/** The names of `YYParamList`, with a `?` after each that is optional. */
export declare const yyparamNames: readonly string[];

// @when positionalParams
/** Parses the default scanner's input, with the parameters in order, as in C. */
export function yyparse(...params: YYParamList): number;
/** Parses the default scanner's input: 0 on success, 1 on failure, 2 if the stack is exhausted. */
export function yyparse(options?: YYClassicOptions): number;
export function yyparse(...given: unknown[]): number {
  const options = yyuses.positionalParams
    ? yyoptionsOf(given)
    : ((given[0] ?? {}) as YYClassicOptions);
  if (!yyuses.ownLexer) return yyparseWith(options);
  // The user's code may start a parse inside another, with other parameters.
  const { yylex } = yyownLexer();
  try {
    return yyparseWith(options);
  } finally {
    yyownLexer().yylex = yylex;
  }
}

export function yyparseWith(options: YYClassicOptions): number {
  const { input } = options;
  const source = input === undefined ? yyclassicSource(options) : yytokensOf(input, options);
  const driver = new YYDriver(source, options);
  driver.parser.reporter.isClassic = true;
  return driver.resume();
}

export function yyoptionsOf(given: unknown[]): YYClassicOptions {
  const [first] = given;
  const isAlone = given.length < 2 || yyparamNames.length < 2;
  if (isAlone && (first === undefined || yyareOptions(first))) return first ?? {};
  const entries = given.map((value, at) => [yyparamNames[at]?.replace("?", ""), value]);
  return { params: Object.fromEntries(entries) as Params };
}

/** An object with `params`, or a plain one with nothing but options. Any other is a parameter. */
export function yyareOptions(given: unknown): given is YYClassicOptions {
  if (typeof given !== "object" || given === null) return false;
  if ("params" in given) return true;
  const options = "input filename start onError maxDepth trace onStep yyout extra maxIncludeDepth";
  const keys = Object.keys(given);
  if (yyuses.glr && keys.includes("maxSplitSteps")) return true;
  if (Object.getPrototypeOf(Object.getPrototypeOf(given) ?? given) !== null) return false;
  // `{}` is more likely a place for results, unless the parameter can be left out.
  if (keys.length === 0) return yyparamNames[0]!.endsWith("?");
  return keys.every((key) => options.split(" ").includes(key));
}

export function yyclassicSource(options: YYClassicOptions): TokenSource {
  if (yyuses.scanner) {
    const scanner = yycurrent();
    if (options.params && options.params !== scanner.options.params) scanner.isSetUp = false;
    scanner.options = { ...scanner.options, ...options };
    if (yyuses.yyin) scanner.inputs.switchIfDue();
    if (options.filename) scanner.match.buffer.filename = options.filename;
    return scanner.prepare();
  }
  if (yyuses.ownLexer) {
    const params = (options.params ?? {}) as Params;
    return Object.assign(yyownLexer(), { yylex: () => yycallOwnLexer(params) });
  }
  throw new TypeError("yyparse() has no scanner: define yylex() in the grammar, or add a .l file");
}

/** The parser that a hook outside the actions means: the one running, or else the last. */
export function yyparser(): YYParser {
  return yyparsers.running ?? (yyparsers.last ??= new YYParser({ yylex: () => 0 }, {}));
}

/** Holds `yylval` and `yylloc` for a grammar that has its own `yylex`. */
export function yyownLexer(): YYLexerState {
  const yylval = yyuses.union ? yynewUnion() : (undefined as unknown as Value);
  const yylloc = yystartOfInput();
  return (yyparsers.ownLexer ??= { yylval, yylloc, yytext: "", yylineno: 1, yylex: () => 0 });
}

/** With no .l file: what `yylval` and its kin mean outside the actions. */
export function yylexer(): YYLexerState {
  return yyparsers.running?.cursor.lexer ?? yyownLexer();
}
