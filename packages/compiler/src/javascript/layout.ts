// Puts blanks and comments back between the tokens that erasing has left.
import type { ParsedModule } from "./parsed-module.ts";

/** The text that goes before each piece. */
export type Layout = (module: ParsedModule, pieces: readonly string[]) => string[];

const MODIFIERS = ["public", "protected", "private", "readonly", "override", "abstract"];

/** A `#!` line and the comments that open a file, up to a blank line or a doc comment. */
export function headerOf(text: string): string {
  return /^(?:#!.*\r?\n)?(?:(?:\/\/.*|\/\*(?!\*)(?:(?!\*\/)[^])*\*\/[ \t]*)\r?\n)*/.exec(text)![0];
}

/** Blanks stand where the types stood, so that a debugger or a stack trace needs no map. */
export const inPlace: Layout = (module, pieces) =>
  pieces.map((piece, at) => {
    const gap = module.gapBefore(at);
    return piece === "" ? gap + module.textAt(at).replace(/[^\r\n]/g, " ") : gap;
  });

/** A type goes with its comments and its lines. */
export const tidy: Layout = (module, pieces) => {
  const gaps = pieces.map(() => "");
  const last = pieces.length - 1;
  for (let start = 0, end = 0; start <= last; start = ++end) {
    while (end < last && pieces[end] === "") end++;
    const gap = start === end ? module.gapBefore(end) : bridge(module, pieces, start, end);
    gaps[end] = gap.replace(/[ \t]+(?=\n)/g, "").replace(/\n{3,}/g, "\n\n");
  }
  return gaps;
};

/** What stands for the erased tokens from `start` up to `end`. */
function bridge(
  module: ParsedModule,
  pieces: readonly string[],
  start: number,
  end: number,
): string {
  const [before, after] = [module.gapBefore(start), module.gapBefore(end)];
  const [left, right] = [pieces[start - 1] ?? "", pieces[end]];
  // The line of the next piece may begin with modifiers that are erased too.
  let lineStart = end;
  const breaksAt = (at: number): boolean => module.gapBefore(at).includes("\n");
  while (lineStart > start && !breaksAt(lineStart)) {
    if (!MODIFIERS.includes(module.textAt(lineStart - 1))) break;
    lineStart--;
  }
  const next = module.gapBefore(lineStart);
  if (start === 0 || breaksAt(start)) {
    const endsLine = lineStart > start && (breaksAt(lineStart) || right === "");
    return endsLine ? withoutLines(before, next, left, right) : before;
  }
  if (breaksAt(lineStart)) return next;
  return module.textAt(end - 1) === ";" ? "\n" : withinLine(before, after, left, right);
}

function withinLine(before: string, after: string, left: string, right: string): string {
  if (left.endsWith("(") && after.trim() === "") return "";
  if (after !== "" || /^[),;.?\]}]/.test(right)) return after;
  const wouldJoin = /[\p{ID_Continue}$+-]$/u.test(left) && /^[\p{ID_Continue}$+-]/u.test(right);
  return before || (wouldJoin ? " " : "");
}

/** The gaps around whole lines that are erased, as one. */
function withoutLines(before: string, after: string, left: string, right: string): string {
  const kept = left === "" ? headerOf(before) : firstLineOf(before);
  const detached = upToLastBlankLine(before.slice(kept.length));
  const below = after.slice(firstLineOf(after).length);
  const code = below.replace(/^\s*\n/, "");
  // A comment that a blank line parts from the type is not about it.
  if (detached.trim() !== "") return kept + detached + code;
  const isAtEdge = left.endsWith("{") || right.startsWith("}") || (right === "" && code === "");
  const isParted = (detached !== "" || code !== below) && !isAtEdge && kept !== "";
  return kept + (isParted ? "\n" : "") + code;
}

/** With its line break, and with the whole of a comment that begins on it. */
function firstLineOf(gap: string): string {
  return /^(?:\/\*[^]*?\*\/|\/\/.*|[^\n])*\n?/.exec(gap)![0];
}

function upToLastBlankLine(lines: string): string {
  let end = 0;
  for (let at = 0, line; (line = firstLineOf(lines.slice(at))).endsWith("\n");) {
    at += line.length;
    if (line.trim() === "") end = at;
  }
  return lines.slice(0, end);
}
