import {
  record,
  Stop,
  type Emit,
  type MatchEvent,
  type Recording,
  type RunEvent,
} from "../stepping/events.ts";
import { shorten } from "../ui/text.ts";
import { Exit, Host, limited, Unavailable, type Write } from "./host.ts";
import { loadProgram } from "./load-program.ts";
import type { OutputPiece, RunRequest, RunResult, TypedToken } from "./protocol.ts";
import { showValue } from "./show-value.ts";

type Location = { readonly start: number; readonly end: number };
type Problem = { readonly message: string };

/** What `onStep` is given. */
type Step =
  | Exclude<RunEvent, { kind: "match" | "read" | "reduce" | "error" }>
  | (MatchEvent & { kept: number })
  | { kind: "read"; symbol: number; name: string; text: string; value: unknown; location: Location }
  | { kind: "reduce"; rule: number; state: number; value?: unknown }
  | { kind: "error"; problem?: Problem };

/** The exports of the generated modules that are used here. */
interface Modules {
  readonly scanner?: {
    createScanner(
      input: string,
      options: object,
    ): Iterable<{ type: unknown; text: string; location: Location }>;
    main?: (words: string[]) => unknown;
  };
  readonly parser?: {
    tryParse(input: unknown, options: object): { ok: boolean; value: unknown };
    formatProblem(problem: Problem): string;
    yyreportsErrors: boolean;
    main?: (words: string[]) => unknown;
  };
}

const LONGEST_VALUE = 200;

/** Runs the generated modules with the user's actions. */
export async function runProgram(
  request: RunRequest,
  tell: (piece: OutputPiece) => void,
): Promise<RunResult> {
  try {
    if (request.goal === "steps") return { recording: recordSteps(request, tell) };
    await runWhole(
      request,
      limited((kind, text) => tell({ kind, text, after: 0 })),
    );
    return {};
  } catch (error) {
    if (error instanceof Unavailable) return { failure: error.message };
    return { failure: `it fails as it loads (${showValue(error)})` };
  }
}

function recordSteps(request: RunRequest, tell: (piece: OutputPiece) => void): Recording {
  // What the modules print as they load belongs to no step.
  let after = -1;
  const write = limited((kind, text) => after >= 0 && tell({ kind, text, after }));
  const modules = loadProgram(request.program, new Host(request.input, write));
  after = 0;
  return record((emit) => {
    try {
      runOnce(modules, request, write, (event) => {
        emit(event);
        after++;
      });
    } catch (error) {
      if (error instanceof Stop || error instanceof Unavailable) throw error;
      throw new Stop(`${describe(error)} Clear Actions to step from the tables alone.`);
    }
  });
}

async function runWhole(request: RunRequest, write: Write): Promise<void> {
  const host = new Host(request.input, write);
  try {
    const modules: Modules = loadProgram(request.program, host);
    // An epilogue may run the program itself.
    if (host.hasReadInput) return;
    const main = modules.parser?.main ?? modules.scanner?.main;
    const status = main ? await main([]) : runOnce(modules, request, write);
    if (typeof status === "number" && status !== 0) write("remark", `main returns ${status}.`);
  } catch (error) {
    if (error instanceof Unavailable) throw error;
    write(error instanceof Exit ? "remark" : "error", `${describe(error)}\n`);
  }
}

function describe(error: unknown): string {
  if (error instanceof Exit) return error.message;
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
  const onStep = emit && ((step: Step) => emit(eventOf(step)));
  const options = { onStep, filename: "input", params: {} };
  // A scanner that tells its steps would also print them.
  const source = scanner?.createScanner(input, { ...options, trace: emit && ((): void => {}) });
  if (parser) {
    const onError = (problem: Problem): void => {
      if (!parser.yyreportsErrors) write("error", `${parser.formatProblem(problem).trimEnd()}\n`);
    };
    const { value } = parser.tryParse(source ?? scannerOf(tokens, input), {
      ...options,
      start,
      onError,
    });
    if (value !== undefined) write("remark", `Result: ${showValue(value)}`);
  } else if (source) {
    for (const { type, text, location } of source) {
      emit?.({
        kind: "read",
        name: showValue(type),
        text,
        start: location.start,
        end: location.end,
      });
    }
    emit?.({
      kind: "read",
      symbol: 0,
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

function eventOf(step: Step): RunEvent {
  const shown = (value: unknown): string | undefined =>
    value === undefined ? undefined : shorten(showValue(value, 3), LONGEST_VALUE);
  switch (step.kind) {
    case "match":
      return { ...step, start: step.start + step.kept, text: step.text.slice(step.kept) };
    case "read": {
      const { kind, symbol, name, text, location } = step;
      return { kind, symbol, name, text, start: location.start, end: location.end };
    }
    case "reduce":
      return { kind: "reduce", rule: step.rule, state: step.state, value: shown(step.value) };
    case "error":
      return { kind: "error", message: step.problem?.message };
    default:
      return step;
  }
}
