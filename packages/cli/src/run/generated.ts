// What `run` uses of the generated modules.
import type { SymbolId } from "@tsbison/grammar";

export interface Location {
  first_line: number;
  first_column: number;
  last_line: number;
  last_column: number;
  start: number;
  end: number;
}

export interface Problem {
  message: string;
  location: Location;
  filename?: string;
}

export type Step =
  | { kind: "match"; rule: number; text: string }
  | { kind: "read"; symbol: SymbolId; text: string; value: unknown; location?: Location }
  | { kind: "shift" | "pop" | "discard" | "insert" | "resume"; symbol: SymbolId; deferred?: true }
  | { kind: "reduce"; rule: number; symbol: SymbolId; length: number; deferred?: true }
  | {
      kind: "grow" | "merge";
      node: number;
      below: number;
      symbol: SymbolId;
      rule?: number;
      popped: number[];
    }
  | { kind: "join"; node: number; below: number }
  | { kind: "accept"; value: unknown }
  | { kind: "error" | "repair" | "abort" | "split" | "die" };

export interface Options {
  filename?: string;
  start?: string;
  trace?: (line: string) => void;
  onStep?: (step: Step) => void;
  onError?: (problem: Problem) => void;
}

export type Source = () => string | null;

export interface ScannedToken {
  type: number;
  text: string;
  value: unknown;
  location: Location;
}

export interface Scanner extends Iterable<ScannedToken> {
  yylex(): number;
  yylloc: Location;
}

interface AnyModule {
  main?: unknown;
  formatProblem(problem: Problem): string;
  ParseError: abstract new () => Error & { errors: Problem[] };
}

export interface ScannerModule extends AnyModule {
  createScanner(source: Source, options: Options): Scanner;
  yyopen(path: string): Source;
}

export interface ParserModule extends AnyModule {
  tryParse(input: Scanner, options: Options): { ok: boolean; value: unknown };
  yyparse(options: Options): number;
  yyreportsErrors: boolean;
}

export interface Program {
  scanner?: ScannerModule;
  parser?: ParserModule;
}

/** A `yyerror` is told every problem, but a `yyreport_syntax_error` only the syntax errors. */
export function isLeftToShow(problem: Problem, parser?: ParserModule): boolean {
  return !parser?.yyreportsErrors || "yyisUntold" in problem;
}
