import { yyuses } from "../features.ts";
import { yydecode, yyencode } from "./bytes.ts";
import { yyplaceOf, type Problem } from "./problem.ts";

/** Draws a problem with its line and a caret. The line is taken from `source` if that is given. */
export function formatProblem(problem: Problem, source?: string): string {
  if (yyuses.repairEdits && problem.repairs?.[0]) return yydrawWithFix(problem, source);
  const { first_line, first_column, last_line, last_column } = problem.location;
  if (yyuses.forks && problem.message.includes("\n")) {
    // The trees of an ambiguity come after the text that they are of.
    const [message = "", ...notes] = problem.message.split("\n");
    const brief = Object.create(problem, { message: { value: message } }) as Problem;
    return [formatProblem(brief, source), ...notes].join("\n");
  }
  const heading = `${yyplaceOf(problem)}: error: ${problem.message}`;
  const line = yylinesOf(source)[first_line - 1] ?? problem.sourceLine;
  if (line === undefined) return heading;
  const cut = (from: number, to: number): string => {
    const text = yyuses.bytes ? yydecode(line.slice(from, to)) : line.slice(from, to);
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

/** The problem, then its first repair, and its line as that leaves it. */
export function yydrawWithFix(problem: Problem, source: string | undefined): string {
  const { location } = problem;
  const { description, edits } = problem.repairs![0]!;
  const draw = (sourceLine: string | undefined): string =>
    formatProblem({ ...problem, repairs: [], ...(sourceLine === undefined ? {} : { sourceLine }) });
  const line = yylinesOf(source)[location.first_line - 1] ?? problem.sourceLine;
  const drawn = `${draw(line)}\n  fix: ${description}`;
  if (line === undefined) return drawn;
  const offset = location.start - location.first_column + 1;
  let [mended, copied] = ["", 0];
  for (const { start, end, text } of edits) {
    if (start < offset || start > offset + line.length) continue;
    mended += line.slice(copied, start - offset) + text;
    copied = end - offset;
  }
  mended += line.slice(copied);
  if (!mended.trim() || mended.trimEnd() === line.trimEnd()) return drawn;
  return `${drawn}\n${draw(mended).split("\n").slice(-2)[0]!.replace("|", "+")}`;
}

export const yysplitSources: Map<string, string[]> = new Map();

/** A source is split once for all its problems, and let go when the caller next yields. */
export function yylinesOf(source: string | undefined): string[] {
  if (typeof source !== "string") return [];
  if (!yysplitSources.has(source)) {
    if (yysplitSources.size > 7) yysplitSources.clear();
    yysplitSources.set(source, (yyuses.bytes ? yyencode(source) : source).split("\n"));
    void Promise.resolve().then(() => yysplitSources.clear());
  }
  return yysplitSources.get(source)!;
}

/** Blanks as wide as a terminal draws the text. */
export function yyblanksUnder(text: string): string {
  const wide = /[\p{Emoji_Presentation}\u2e80-\ua4cf\uac00-\ud7a3\uff01-\uff60]/gu;
  const narrow = text.replace(/\p{Mn}/gu, "").replace(wide, "  ");
  return narrow.replace(/[^\t]/gu, " ");
}
