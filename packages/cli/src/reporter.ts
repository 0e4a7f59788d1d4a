import { formatDiagnostic, type Diagnostic, type TextFile } from "@tsbison/compiler";
import { BAD_FILES, FileError } from "./failure.ts";
import type { Problem } from "./run/generated.ts";
import { harmlessJson, show, STDERR, STDOUT, wantsColor, write } from "./terminal.ts";

export interface ReportStyle {
  readonly json: boolean;
  /** Absent: as the terminal and the environment say. */
  readonly color?: boolean;
  /** Bison's `-fcaret` and `-ffixit`. */
  readonly carets: boolean;
  readonly fixIts: boolean;
}

/** Draws diagnostics on standard error as they come, or keeps them for one JSON array. */
export class Reporter {
  readonly #style: ReportStyle;
  #kept: Diagnostic[] = [];

  constructor(style: ReportStyle) {
    this.#style = style;
  }

  report(diagnostics: readonly Diagnostic[], sources: readonly TextFile[]): void {
    const { json, color, carets, fixIts } = this.#style;
    for (const diagnostic of diagnostics) {
      if (diagnostic.severity === "error") process.exitCode = BAD_FILES;
      if (json) {
        this.#kept.push(diagnostic);
        continue;
      }
      const options = { color: color ?? wantsColor() };
      const drawn = formatDiagnostic(diagnostic, carets ? sources : [], options);
      write(STDERR, `${drawn}\n${fixIts ? fixItLines(diagnostic) : ""}`);
    }
  }

  /** The step's result, or nothing once a fault in a file is reported. */
  async attempt<T>(step: () => T | Promise<T>): Promise<T | undefined> {
    try {
      return await step();
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.reportFile(error);
      return undefined;
    }
  }

  reportFile({ file, message, fix }: FileError): void {
    const place = { file, line: 1, column: 1, endLine: 1, endColumn: 1 };
    const details = { notes: [], ...(fix && { fix: { message: fix, edits: [] } }) };
    this.report([{ ...place, severity: "error", code: "file-error", message, ...details }], []);
  }

  /** A problem in a running program's input, as that program has drawn it. */
  reportProblem({ message, location, filename = "<stdin>" }: Problem, drawn: string): void {
    process.exitCode = BAD_FILES;
    if (!this.#style.json) return show(STDERR, `${drawn}\n`);
    const start = { line: location.first_line, column: location.first_column };
    const end = { endLine: location.last_line, endColumn: location.last_column };
    this.#kept.push({
      file: filename,
      ...start,
      ...end,
      severity: "error",
      code: "input-error",
      message,
      notes: [],
    });
  }

  /** A note on what was reported last. */
  remark(message: string): void {
    if (this.#style.json) this.#kept.at(-1)?.notes.push({ message });
    else show(STDERR, `  note: ${message}\n`);
  }

  /** Ends one run of a command; under `--watch` there are many. */
  finish(): void {
    if (this.#style.json) write(STDOUT, `${harmlessJson(JSON.stringify(this.#kept))}\n`);
    this.#kept = [];
  }
}

/** In the format of gcc's `-fdiagnostics-parseable-fixits`. */
function fixItLines({ fix }: Diagnostic): string {
  const lines = (fix?.edits ?? []).map(({ file, line, column, endLine, endColumn, text }) => {
    const range = `{${line}:${column}-${endLine}:${endColumn}}`;
    return `fix-it:${JSON.stringify(file)}:${range}:${JSON.stringify(text)}\n`;
  });
  return harmlessJson(lines.join(""));
}
