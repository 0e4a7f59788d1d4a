import { yyuses } from "../features.ts";
import { yyhost } from "./host.ts";
import type { Location } from "./tokens.ts";

export interface Problem {
  message: string;
  location: Location;
  unexpected?: string;
  /** The tokens that could have stood in the place of the unexpected one. */
  expected: string[];
  filename?: string;
  /** The text of the location's first line, where the scanner still had it. Not enumerable. */
  readonly sourceLine?: string;
}

export class ParseError extends Error {
  readonly errors: Problem[];

  constructor(errors: Problem[]) {
    const lines = errors.slice(0, 20).map((error) => `${yyplaceOf(error)}: ${error.message}`);
    super(lines.join("\n") || "syntax error");
    this.name = "ParseError";
    this.errors = errors;
  }
}

export function yyplaceOf({ filename, location }: Problem): string {
  return `${filename ? `${filename}:` : ""}${location.first_line}:${location.first_column}`;
}

/** Draws a problem with its line and a caret. The line is taken from `source` if that is given. */
export function formatProblem(problem: Problem, source?: string): string {
  const { first_line, first_column, last_line, last_column } = problem.location;
  const heading = `${yyplaceOf(problem)}: error: ${problem.message}`;
  const line = source?.split("\n", first_line)[first_line - 1] ?? problem.sourceLine;
  if (line === undefined) return heading;
  const cut = (from: number, to: number): string => {
    let text = line.slice(from, to);
    if (yyuses.bytes) {
      // Columns count bytes, and the scanner's own line has a character for each.
      const bytes =
        line === problem.sourceLine
          ? Uint8Array.from(line, (byte) => byte.charCodeAt(0))
          : new yyhost.TextEncoder().encode(line);
      text = new yyhost.TextDecoder().decode(bytes.subarray(from, to));
    }
    return text.replace(/[^\t\P{Cc}]/gu, " ");
  };
  const from = first_column > 100 ? first_column - 61 : 0;
  const start = Math.max(first_column - 1, 0);
  const end = Math.min(last_line > first_line ? Infinity : last_column - 1, from + 160);
  const carets = "^".repeat(yyblanksUnder(cut(start, end)).length || 1);
  const margin = ` ${first_line} `;
  const under = `${yyblanksUnder(margin)}| ${yyblanksUnder(cut(from, start))}${carets}`;
  return `${heading}\n${margin}| ${cut(from, from + 160).trimEnd()}\n${under}`;
}

/** Blanks as wide as a terminal draws the text. */
export function yyblanksUnder(text: string): string {
  const wide = /[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/gu;
  const narrow = text.replace(/\p{Mn}/gu, "").replace(wide, "  ");
  return narrow.replace(/[^\t]/gu, " ");
}

/** Text in quotes for a message, with what cannot be seen spelled out. */
export function yyquote(text: string): string {
  let escaped = JSON.stringify(text).slice(1, -1).replace('\\"', '"');
  if (yyuses.bytes) {
    escaped = escaped.replace(/[\x80-\xff]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16)}`);
  }
  const spell = (hidden: string): string => `\\u{${hidden.codePointAt(0)!.toString(16)}}`;
  return `'${escaped.replace(/(?! )[\p{C}\p{Z}]/gu, spell)}'`;
}

/** How a scanner tells its parser of an error. */
export interface YYListener {
  yyerror?(message: string, ...rest: unknown[]): void;
  record?(message: string, ...rest: unknown[]): void;
  unmatched(character: string): void;
}

/** Makes a call of the user's own `yyerror` count as an error of the parse. */
export function yyrecording<Report>(listener: YYListener | undefined, report: Report): Report {
  return ((...values: unknown[]): unknown => {
    listener?.record?.(values.find((value) => typeof value === "string") as string, ...values);
    return (report as (...values: unknown[]) => unknown)(...values);
  }) as Report;
}
