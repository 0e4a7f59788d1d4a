import { spanOf, textOf, type Span } from "@tsbison/core";
import { Untranslatable } from "../report.ts";
import { nameIfOnlyC } from "../syntax/only-c.ts";
import type * as C from "../syntax/tree.ts";
import { nodesIn } from "../syntax/walk.ts";
import type { Writer } from "./model.ts";

/** Stands where something has been dropped, until its line is tidied. It is in no text. */
export const GONE = "\uFDD0";
/** Stands where `export` goes, if the file becomes a module. */
export const EXPORT = "\uFDD1";

export type Part = readonly [Span, string];

/** The text of a span, with some parts of it replaced. They must be in order. */
export function splice({ file, start, end }: Span, parts: readonly Part[]): string {
  let text = "";
  for (const [span, replacement] of parts) {
    text += file.text.slice(start, span.start) + replacement;
    start = span.end;
  }
  return text + file.text.slice(start, end);
}

export function between(first: Span, last: Span): Span {
  return spanOf(first.file, first.end, last.start);
}

/** Removes the lines on which all is gone. */
export function tidy(text: string): string {
  return text.replace(/(?<=^|\n)[ \t]*\uFDD0[ \t\uFDD0]*\n/g, "").replace(/\uFDD0[ \t]*/g, "");
}

export function indentAt({ file, start }: Span): string {
  return /^[ \t]*/.exec(file.text.slice(file.text.lastIndexOf("\n", start - 1) + 1, start))![0];
}

/** Adds to a translation the comments of its C that it lacks. */
export function withComments(w: Writer, span: Span, text: string): string {
  const lost = w.routine.piece.comments
    .filter(({ start, end }) => span.start <= start && end <= span.end)
    .map(textOf)
    .filter((comment) => !text.includes(comment) && !text.includes(asBlock(comment)));
  return [...lost.map(asBlock), text].join(" ");
}

function asBlock(comment: string): string {
  return comment.startsWith("//")
    ? `/* ${comment.slice(2).trim().replaceAll("*/", "* /")} */`
    : comment;
}

/** The translation of a statement or a declaration; or else its C, marked and reported. */
export function attempt(w: Writer, node: C.AnyNode, write: () => string): string {
  let fault = w.program.faults.get(node);
  try {
    if (!fault) return write();
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    fault = error;
  }
  // Within a stray bit of C, such a statement is TypeScript already.
  if (w.isStray && node.at.start > 0 && !nodesIn(node).some(nameIfOnlyC)) return textOf(node.at);
  w.report.leave(fault.at, fault.message, fault.advice);
  w.notNull = new Set();
  const text = textOf(node.at).replace(/^__constant/, "const");
  return `/* TODO, still C: ${fault.message.replaceAll("*/", "* /")} */ ${text}`;
}
