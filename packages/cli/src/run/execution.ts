// Runs the generated modules: the user's `main`, or else the parser or scanner on each input.
import type { Module } from "@tsbison/compiler";
import { BAD_FILES, SUCCESS } from "../failure.ts";
import { refuseUnreadable } from "../files/read-text.ts";
import type { Reporter } from "../reporter.ts";
import { STANDARD_INPUT } from "../target.ts";
import { writeStreamsDirectly } from "../terminal.ts";
import type { Runnable } from "./compile-for-run.ts";
import { explainException } from "./exceptions.ts";
import type { Options, Problem, Program, Scanner } from "./generated.ts";
import { observerOf, printTrace, type Views } from "./observer.ts";
import { loadProgram, placeModules } from "./program.ts";
import { tokenNamesHint } from "./token-names.ts";

/** Enough to reach the action from deep inside a function that it calls. */
const STACK_FRAMES = 200;

export class Execution {
  readonly #runnable: Runnable;
  readonly #views: Views;
  readonly #reporter: Reporter;
  readonly #modules: ReadonlyMap<string, Module>;
  #program: Program = {};
  #reading?: { filename: string; scanner: Scanner };

  constructor(runnable: Runnable, views: Views, reporter: Reporter) {
    this.#runnable = runnable;
    this.#views = views;
    this.#reporter = reporter;
    this.#modules = placeModules(runnable.modules);
  }

  async start(words: string[]): Promise<number | undefined> {
    writeStreamsDirectly();
    Error.stackTraceLimit = STACK_FRAMES;
    process.on("uncaughtException", (thrown) => this.#stop(thrown));
    try {
      this.#program = await loadProgram(this.#modules);
      this.#observe();
      const { parser, scanner } = this.#program;
      const main = parser?.main ?? scanner?.main;
      if (typeof main !== "function") return await this.#readAll(words);
      const status: unknown = await main(words);
      return Number.isInteger(status) ? (status as number) : undefined;
    } catch (thrown) {
      this.#stop(thrown);
    }
  }

  /** Through the modules' defaults, so as to see the parses that `main` starts too. */
  #observe(): void {
    const { grammar } = this.#runnable;
    const defaults = (this.#program.parser ?? this.#program.scanner)?.yydefaults;
    if (!defaults) return;
    if (this.#views.trace) defaults.trace = printTrace;
    if (!grammar) return;
    const get = (): Options["onStep"] => observerOf(grammar, this.#views);
    Object.defineProperty(defaults, "onStep", { get, enumerable: true });
  }

  async #readAll(paths: string[]): Promise<number | undefined> {
    let ok = true;
    for (const path of paths.length > 0 ? paths : [STANDARD_INPUT]) {
      ok = (await this.#reporter.attempt(() => this.#read(path))) === true && ok;
    }
    return ok ? undefined : BAD_FILES;
  }

  #read(path: string): boolean {
    refuseUnreadable(path);
    const { parser, scanner: module } = this.#program;
    const filename = path === STANDARD_INPUT ? "<stdin>" : path;
    const scanner = module!.createScanner(module!.yyopen(path), { filename, params: {} });
    this.#reading = { filename, scanner };
    if (!parser) {
      while (scanner.yylex() !== SUCCESS);
      return true;
    }
    const onError = parser.yyreportsErrors ? undefined : (problem: Problem) => this.#show(problem);
    const { start } = this.#views;
    const { ok } = parser.tryParse(scanner, { filename, params: {}, start, onError });
    if (!ok && this.#runnable.readsTokenNames) {
      this.#reporter.remark(tokenNamesHint(this.#runnable.grammar!));
    }
    return ok;
  }

  #show(problem: Problem): void {
    const { parser, scanner } = this.#program;
    this.#reporter.reportProblem(problem, (parser ?? scanner)!.formatProblem(problem));
  }

  #stop(thrown: unknown): never {
    const { parser, scanner } = this.#program;
    const ParseError = (parser ?? scanner)?.ParseError;
    if (ParseError && thrown instanceof ParseError) {
      if (!parser?.yyreportsErrors) for (const problem of thrown.errors) this.#show(problem);
    } else {
      const { diagnostic, sources } = explainException(
        thrown,
        this.#modules,
        this.#runnable.sources,
      );
      if (this.#reading) {
        const { filename, scanner } = this.#reading;
        diagnostic.notes.push({
          message: `while reading ${filename}:${scanner.yylloc.first_line}`,
        });
      }
      this.#reporter.report([diagnostic], sources);
    }
    process.exit(BAD_FILES);
  }
}
