// flex's interface, which works on one default scanner.
import { yyuses } from "../features.ts";
import { formatProblem } from "../shared/format.ts";
import { yyhost, yyprintError } from "../shared/host.ts";
import { ParseError } from "../shared/problem.ts";
import { yyfileSystem, yyopen, yystdin } from "./input/files.ts";
import { yyscanners } from "./running.ts";
import { YYScanner } from "./scanner.ts";
import type { Output, Scanner, Source } from "./types.ts";

/** The scanner that a hook outside the actions means. */
export function yycurrent(): YYScanner {
  if (yyuses.ambientScanner && yyscanners.running) return yyscanners.running as YYScanner;
  return (yyscanners.classic ??= new YYScanner(yystdin, {})) as YYScanner;
}

/** The default scanner, which reads `yyin`: standard input until that is assigned. */
export function yyscanner(): Scanner {
  return yycurrent().prepare();
}

export function yylex(): number {
  return yyscanner().yylex();
}

export function yyrestart(source?: Source): void {
  yycurrent().inputs.restart(source);
}

export function yyset_in(source: Source): void {
  if (yyuses.yyin) yycurrent().inputs.yyin = source;
  else yyrestart(source);
}

export function yyset_out(yyout: Output): void {
  const scanner = yycurrent();
  scanner.options = { ...scanner.options, yyout };
}

/** Drops the default scanner, so that the next `yylex` starts afresh on standard input. */
export function yylex_destroy(): number {
  yyscanners.classic = undefined;
  return 0;
}

/** Scans each file, or standard input, to its end. */
export function main(args: readonly string[] = []): number {
  try {
    for (const path of args.length > 0 ? args : [undefined]) {
      if (path !== undefined) yyrestart(yyopen(path));
      while (yylex() !== 0);
    }
    return 0;
  } catch (error) {
    if (error instanceof ParseError) yyprintError(formatProblem(error.errors[0]!));
    else if (error instanceof Error && "syscall" in error) yyprintError(error.message);
    else throw error;
    return 1;
  }
}

/** Calls `run` if the module is the program's entry point, rather than imported. */
export function yyrunAsProgram(meta: object, run: (args: string[]) => unknown): void {
  const { process, URL } = yyhost;
  try {
    const { realpathSync } = yyfileSystem();
    const { url } = meta as { url: string };
    if (realpathSync(process!.argv[1]) !== realpathSync(new URL(url))) return;
  } catch {
    return;
  }
  const status = run(process!.argv.slice(2));
  if (typeof status === "number") process!.exitCode = status;
}
