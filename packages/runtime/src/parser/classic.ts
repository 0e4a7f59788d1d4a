import { yyuses } from "../features.ts";
import { yycurrent } from "../scanner/api.ts";
import { yynewUnion, type Value } from "../shared/generated.ts";
import { yystartOfInput } from "../shared/tokens.ts";
import { yytokensOf } from "./api.ts";
import { yycallOwnLexer, type Results, type YYInput } from "./generated.ts";
import { YYParser } from "./parser.ts";
import type { YYRecovery } from "./recovery.ts";
import type { Options, TokenSource, YYLexerState } from "./types.ts";

/** Parses the default scanner's input: 0 on success, 1 on failure, 2 if the stack is exhausted. */
export function yyparse(options: Options<keyof Results> & { input?: YYInput } = {}): number {
  const source =
    options.input === undefined ? yyclassicSource(options) : yytokensOf(options.input, options);
  const parser = new YYParser(source, options);
  parser.isClassic = true;
  return parser.resume();
}

export function yyclassicSource(options: Options<keyof Results>): TokenSource {
  if (yyuses.scanner) {
    const scanner = yycurrent();
    if (options.params && options.params !== scanner.options.params) scanner.isSetUp = false;
    scanner.options = { ...scanner.options, ...options };
    if (yyuses.yyin && scanner.switchesAtOnce) scanner.yyrestart();
    if (options.filename) scanner.buffer.filename = options.filename;
    return scanner.prepare();
  } else {
    void options;
    if (yyuses.ownLexer) {
      return yyownLexer();
    } else {
      throw new TypeError(
        "yyparse() has no scanner: define yylex() in the grammar, or add a .l file",
      );
    }
  }
}

export const yyparsers: {
  running: YYRecovery | undefined;
  last: YYRecovery | undefined;
  ownLexer: YYLexerState | undefined;
} = { running: undefined, last: undefined, ownLexer: undefined };

/** The parser that a hook outside the actions means: the one running, or else the last. */
export function yyparser(): YYRecovery {
  return yyparsers.running ?? (yyparsers.last ??= new YYParser({ yylex: () => 0 }, {}));
}

/** Holds `yylval` and `yylloc` for a grammar that has its own `yylex`. */
export function yyownLexer(): YYLexerState {
  let yylval = undefined as unknown as Value;
  if (yyuses.union) yylval = yynewUnion();
  const state = { yylval, yylloc: yystartOfInput(), yytext: "", yylineno: 1 };
  if (yyuses.ownLexer) {
    return (yyparsers.ownLexer ??= { ...state, yylex: yycallOwnLexer });
  } else {
    return (yyparsers.ownLexer ??= { ...state, yylex: () => 0 });
  }
}

/** With no .l file: what `yylval` and its kin mean outside the actions. */
export function yylexer(): YYLexerState {
  return yyparsers.running?.lexer ?? yyownLexer();
}
