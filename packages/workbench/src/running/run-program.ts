import { END_OF_INPUT } from "@tsbison/grammar";
import { record, Stop, type Emit } from "../stepping/events.ts";
import { Listeners, nameOfToken, type Main, type Modules, type Problem } from "./generated.ts";
import { Exit, Host, limited, TimeUp, Unavailable, type Write } from "./host.ts";
import { loadProgram } from "./load-program.ts";
import { placesOf } from "./places.ts";
import {
  SECONDS,
  type OutputPiece,
  type RunRequest,
  type RunResult,
  type SourceLine,
  type TypedToken,
} from "./protocol.ts";
import { scanTokens } from "./scan-tokens.ts";
import { showValue } from "./show-value.ts";

const TIME_UP = `it ran for more than ${SECONDS} seconds`;

/** Runs the generated modules with the user's actions. */
export async function runProgram(
  request: RunRequest,
  tell: (piece: OutputPiece) => void,
): Promise<RunResult> {
  // The user's frame may lie below many of the generated modules' own.
  Object.assign(Error, { stackTraceLimit: 100 });
  try {
    if (request.goal === "tokens") return { tokens: scanTokens(request.program, request.input) };
    if (request.goal === "steps") return recordSteps(request, tell);
    await runWhole(
      request,
      limited((piece) => tell({ ...piece, after: 0 })),
    );
    return {};
  } catch (error) {
    const places = placesOf(error, request.program);
    if (error instanceof Unavailable) return { failure: error.message, places };
    if (error instanceof TimeUp) return { failure: TIME_UP, places };
    return { failure: `it fails as it loads (${showValue(error)})`, places };
  }
}

function recordSteps(request: RunRequest, tell: (piece: OutputPiece) => void): RunResult {
  let places: SourceLine[] | undefined;
  // What the modules print as they load belongs to no step.
  let after = -1;
  const write = limited((piece) => after >= 0 && tell({ ...piece, after }));
  const { program, input } = request;
  const modules: Modules = loadProgram(program, new Host(input, write));
  const run = program.hasParams && mainOf(modules) ? followMain : runOnce;
  after = 0;
  const recording = record((emit) => {
    try {
      run(modules, request, write, (event) => {
        emit(event);
        after++;
      });
    } catch (error) {
      if (error instanceof Stop || error instanceof Unavailable) throw error;
      const needsParam = program.hasParams && run === runOnce && !(error instanceof TimeUp);
      if (needsParam) throw new Unavailable("the value of a %param");
      places = placesOf(error, program);
      throw new Stop(`${describe(error)} Clear Actions to step from the tables alone.`);
    }
  });
  if (recording.events.length === 0 && !places && run === followMain)
    throw new Unavailable("the value of a %param");
  return { recording, places };
}

function mainOf({ parser, scanner }: Modules): Main | undefined {
  return parser?.main ?? scanner?.main;
}

/** Only `main` knows what to pass for the parameters, so these are the steps of its first parse. */
function followMain(modules: Modules, _request: RunRequest, _write: Write, emit?: Emit): void {
  let hasEnded = false;
  const { onStep, yyonLookahead } = new Listeners((event) => {
    if (!hasEnded) emit?.(event);
    hasEnded ||= event.kind === "accept" || event.kind === "abort";
  });
  // Traced modules ask this for the options of the parses that `main` starts.
  const hook = Symbol.for("tsbison.run");
  const defaultsOf = (kind: string): object =>
    kind === "scanner" ? { onStep, trace: (): void => {} } : { onStep, yyonLookahead };
  Reflect.set(globalThis, hook, defaultsOf);
  try {
    Promise.resolve(mainOf(modules)?.([])).catch(() => {});
  } catch (error) {
    // What goes wrong after the parse is for the program's output to show.
    if (!hasEnded) throw error;
  } finally {
    Reflect.deleteProperty(globalThis, hook);
  }
}

async function runWhole(request: RunRequest, write: Write): Promise<void> {
  const host = new Host(request.input, write);
  try {
    const modules: Modules = loadProgram(request.program, host);
    // An epilogue may run the program itself.
    if (host.hasReadInput) return;
    const main = mainOf(modules);
    const status = main ? await main([]) : runOnce(modules, request, write);
    if (typeof status === "number" && status !== 0) write("remark", `main returns ${status}.`);
  } catch (error) {
    if (error instanceof Unavailable || error instanceof TimeUp) throw error;
    if (error instanceof Exit) write("remark", `${describe(error)}\n`);
    else write("error", `${describe(error)}\n`, { places: placesOf(error, request.program) });
  }
}

function describe(error: unknown): string {
  if (error instanceof Exit) return error.message;
  if (error instanceof TimeUp) return `The program was stopped: ${TIME_UP}.`;
  const isParseError = error instanceof Error && error.name === "ParseError";
  return `${isParseError ? error.message : `The program throws ${showValue(error)}`}.`;
}

function runOnce(
  { parser, scanner }: Modules,
  request: RunRequest,
  write: Write,
  emit?: Emit,
): void {
  const { input, tokens = [], start } = request;
  const listeners = emit && new Listeners(emit);
  const { onStep, yyonLookahead } = listeners ?? {};
  const options = { onStep, yyonLookahead, filename: "input", params: {} };
  // A scanner that tells its steps would also print them.
  const source = scanner?.createScanner(input, { ...options, trace: emit && ((): void => {}) });
  if (parser) {
    const onError = (problem: Problem): void => {
      listeners?.noteProblem(problem);
      if (!parser.yyreportsErrors || "yyisUntold" in problem)
        write("error", `${parser.formatProblem(problem).trimEnd()}\n`);
    };
    const { value } = parser.tryParse(source ?? scannerOf(tokens, input), {
      ...options,
      start,
      onError,
    });
    if (value !== undefined) write("remark", `Result: ${showValue(value)}`, { values: [value] });
  } else if (source) {
    for (const { type, text, location } of source) {
      emit?.({
        kind: "read",
        name: nameOfToken({ scanner }, listeners!.rule, type),
        text,
        start: location.start,
        end: location.end,
      });
    }
    emit?.({
      kind: "read",
      symbol: END_OF_INPUT,
      name: "end of input",
      text: "",
      start: input.length,
      end: input.length,
    });
  }
}

/** A token typed by name has its spelling as its value. */
function scannerOf(tokens: readonly TypedToken[], input: string): object {
  let next = 0;
  return {
    yylex(): number {
      const { code, text, start, end } = tokens[next++] ?? {
        code: 0,
        text: "",
        start: input.length,
        end: input.length,
      };
      const lines = input.slice(0, start).split("\n");
      const [line, column] = [lines.length, lines[lines.length - 1].length + 1];
      const columns = { first_column: column, last_column: column + text.length };
      const yylloc = { first_line: line, last_line: line, ...columns, start, end };
      Object.assign(this, { yytext: text, yylval: text, yylloc });
      return code;
    },
  };
}
