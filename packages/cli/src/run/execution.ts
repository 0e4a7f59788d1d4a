// Runs the generated modules: the user's `main`, or else the parser or scanner on each input.
import type { Module } from "@tsbison/compiler";
import { resolve } from "node:path";
import { BAD_FILES, UsageError } from "../failure.ts";
import { refuseUnreadable } from "../files/read-text.ts";
import type { Reporter } from "../reporter.ts";
import { STANDARD_INPUT } from "../target.ts";
import { writeStreamsDirectly } from "../terminal.ts";
import type { Runnable } from "./compile-for-run.ts";
import { DroppedActions } from "./dropped-actions.ts";
import { explainException } from "./exceptions.ts";
import {
  isLeftToShow,
  type ParserModule,
  type Problem,
  type Program,
  type Scanner,
} from "./generated.ts";
import { parseInput, TokenLister } from "./inputs.ts";
import { defaultsFor, type Views } from "./observer.ts";
import { requiredParameters, startsItself } from "./own-code.ts";
import { loadProgram, placeModules, provideDefaults } from "./program.ts";
import { tokenNamesHint } from "./token-names.ts";

/** Enough to reach the action from deep inside a function that it calls. */
const STACK_FRAMES = 200;

export class Execution {
  readonly #runnable: Runnable;
  readonly #views: Views;
  readonly #reporter: Reporter;
  readonly #modules: ReadonlyMap<string, Module>;
  readonly #dropped?: DroppedActions;
  #program: Program = {};
  #reading?: { filename: string; scanner: Scanner };

  constructor(runnable: Runnable, views: Views, reporter: Reporter) {
    this.#runnable = runnable;
    this.#views = views;
    this.#reporter = reporter;
    this.#modules = placeModules(runnable);
    const { droppedActions } = runnable;
    this.#dropped = droppedActions.size > 0 ? new DroppedActions(droppedActions) : undefined;
  }

  async start(words: string[]): Promise<number | undefined> {
    const { grammar, sources } = this.#runnable;
    process.argv = [process.execPath, resolve(sources[0].name), ...words];
    writeStreamsDirectly();
    Error.stackTraceLimit = STACK_FRAMES;
    process.on("uncaughtException", (thrown) => this.#stop(thrown));
    try {
      provideDefaults(this.#runnable, defaultsFor(grammar, this.#views));
      this.#program = await loadProgram(this.#modules);
      if (startsItself(this.#runnable)) return undefined;
      const { parser, scanner } = this.#program;
      const main = parser?.main ?? scanner?.main;
      const listsTokens = !parser && this.#views.tokens;
      if (typeof main !== "function" || listsTokens) {
        return scanner ? await this.#readAll(words) : this.#parseWithOwnYylex(parser!, words);
      }
      const status: unknown = await main(words);
      return Number.isInteger(status) ? (status as number) : undefined;
    } catch (thrown) {
      if (thrown instanceof UsageError) throw thrown;
      this.#stop(thrown);
    }
  }

  #parseWithOwnYylex(parser: ParserModule, words: string[]): number | undefined {
    if (words.length > 0) {
      throw new UsageError(`the grammar's own yylex cannot be given ${words[0]}; export a main`);
    }
    let ok = true;
    const onError = (problem: Problem): void => {
      ok = false;
      this.#showIfLeft(problem);
    };
    return parser.yyparse({ start: this.#views.start, onError }) === 0 && ok
      ? undefined
      : BAD_FILES;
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
    const { parser } = this.#program;
    const { createScanner, yyopen } = this.#program.scanner!;
    const { grammar, readsTokenNames } = this.#runnable;
    const lister = !parser && this.#views.tokens ? new TokenLister(this.#runnable) : undefined;
    const filename = path === STANDARD_INPUT ? "<stdin>" : path;
    let isClean = true;
    const scanner = createScanner(yyopen(path), {
      filename,
      onStep: (lister ?? this.#dropped)?.onStep,
      // It is built to trace only so that its matches can be followed.
      ...(this.#dropped && { trace: (): void => {} }),
      onError: (problem) => {
        isClean = false;
        this.#show(problem);
      },
    });
    this.#reading = { filename, scanner };
    try {
      if (lister) lister.list(scanner);
      else if (!parser) while (scanner.yylex() !== 0);
      else {
        const onError = this.#showIfLeft.bind(this);
        if (parseInput(parser, scanner, grammar!, this.#views, { filename, onError })) return true;
        if (readsTokenNames) this.#reporter.remark(tokenNamesHint(grammar!));
      }
      return !parser && isClean;
    } catch (thrown) {
      if (this.#showParseError(thrown)) return false;
      throw thrown;
    }
  }

  #showIfLeft(problem: Problem): void {
    if (isLeftToShow(problem, this.#program.parser)) this.#show(problem);
  }

  #show(problem: Problem): void {
    const { parser, scanner } = this.#program;
    this.#reporter.reportProblem(problem, (parser ?? scanner)!.formatProblem(problem));
    for (const note of this.#dropped?.takeNotes() ?? []) this.#reporter.remark(note);
  }

  #showParseError(thrown: unknown): boolean {
    const { parser, scanner } = this.#program;
    const ParseError = (parser ?? scanner)?.ParseError;
    if (!ParseError || !(thrown instanceof ParseError)) return false;
    for (const problem of thrown.errors) this.#showIfLeft(problem);
    return true;
  }

  #circumstances(): string[] {
    if (!this.#reading) return [];
    const { filename, scanner } = this.#reading;
    const where = `while reading ${filename}:${scanner.yylloc.first_line}`;
    const names = requiredParameters(this.#runnable).join(", ");
    const unset = `nothing has set ${names}: export a main that passes { params: { ${names} } }`;
    return names ? [where, unset] : [where];
  }

  #stop(thrown: unknown): never {
    if (!this.#showParseError(thrown)) {
      const { diagnostic, sources } = explainException(
        thrown,
        this.#modules,
        this.#runnable.sources,
      );
      diagnostic.notes.push(...this.#circumstances().map((message) => ({ message })));
      this.#reporter.report([diagnostic], sources);
    }
    process.exit(BAD_FILES);
  }
}
