// Where embedded code ends. TypeScript is read as TypeScript; C ends where flex ends it.
import {
  findBlockEnd,
  findLineActionEnd,
  findPercentBlockEnd,
  findWrappedActionEnd,
  spanOf,
  type CodeExtent,
  type Span,
} from "@tsbison/core";
import { trimEnd } from "../cursor.ts";
import { advise, replace } from "../reporter.ts";
import type { Reader } from "./reader.ts";

/** Reads from `%{` past `%}`, and gives what is between them. */
export function readPercentBlock(reader: Reader, isAction: boolean = false): Span {
  const { cursor, dialect } = reader;
  const open = cursor.spanAhead(2);
  const extent =
    dialect === "typescript" ? findPercentBlockEnd(cursor.text, open.end, dialect) : undefined;
  let end = extent?.closed && !extent.unterminated ? extent.end : -1;
  if (end < 0 && !isAction) end = cursor.text.indexOf("\n%}", open.end) + 1 || -1;
  if (end < 0) end = cursor.text.indexOf("%}", open.end);
  const swapped = end < 0 ? cursor.text.indexOf("\n}%", open.end) : -1;
  if (swapped >= 0) {
    cursor.at = swapped + 1;
    const mark = cursor.spanAhead(2);
    reader.report.error(
      "reversed-block-mark",
      mark,
      "a %{ is closed by %}, not by }%",
      replace(mark, "%}"),
    );
    end = cursor.at;
  }
  if (end < 0) return recover(reader, open, "this %{ is never closed", "%}", /\n(?=%%)/g);
  cursor.at = end + 2;
  return spanOf(cursor.file, open.end, end);
}

/** Reads from `{` past its `}`, and gives what is between them. */
export function readBracedBlock(reader: Reader): Span {
  const { cursor, dialect } = reader;
  const open = cursor.spanAhead(1);
  const extent = findBlockEnd(cursor.text, open.start, dialect);
  if (!extent.closed)
    return recover(reader, open, "this { is never closed", "}", /\n(?=%)/g, extent);
  cursor.at = extent.end;
  return spanOf(cursor.file, open.end, extent.end - 1);
}

/** Reads an indented line of code. TypeScript goes on while a brace, comment or template is open. */
export function readIndentedCode({ cursor, dialect }: Reader): Span {
  const start = cursor.at;
  const isOpen = dialect === "typescript" || cursor.peek(/[ \t]*\/\*/y);
  const extent = isOpen ? findLineActionEnd(cursor.text, start, dialect) : undefined;
  const staysInSection = extent?.closed && !cursor.text.slice(start, extent.end).includes("\n%%");
  cursor.at = staysInSection ? extent.end : cursor.lineEnd;
  return cursor.spanFrom(start);
}

/** Reads an action up to the first line break outside all its braces. */
export function readLineAction(reader: Reader): Span {
  const { cursor, dialect } = reader;
  const start = cursor.at;
  const extent =
    dialect === "c"
      ? findCActionEnd(cursor.text, start)
      : findLineActionEnd(cursor.text, start, dialect);
  if (extent.closed && (!extent.unterminated || extent.unterminated.what === "string")) {
    const wraps =
      dialect === "typescript" && /[,([]\s*$/.test(cursor.text.slice(start, extent.end));
    cursor.at = (wraps ? findWrappedActionEnd(cursor.text, start) : undefined) ?? extent.end;
    return trimEnd(cursor.spanFrom(start));
  }
  const open = cursor.spanAhead(1);
  const closer = extent.closed ? "its closing mark" : "}";
  return recover(reader, open, "this action never ends", closer, /\n(?=[^\s}])/g, extent);
}

/** flex knows C's strings, characters and block comments, but counts the braces after a `//`. */
function findCActionEnd(text: string, start: number): CodeExtent {
  const piece = /\/\*[^]*?(?:\*\/|$)|"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\[^])*'?|[{}\n]/g;
  piece.lastIndex = start;
  let depth = 0;
  for (let match; (match = piece.exec(text));) {
    if (match[0] === "{") depth++;
    else if (match[0] === "}") depth--;
    else if (match[0] === "\n" && depth <= 0) return { end: match.index, closed: true };
  }
  return { end: text.length, closed: depth <= 0 };
}

/** Reports code that does not end, and goes on at the next place where `resume` matches. */
function recover(
  { cursor, report }: Reader,
  open: Span,
  message: string,
  closer: string,
  resume: RegExp,
  { unterminated }: Partial<CodeExtent> = {},
): Span {
  resume.lastIndex = open.end;
  cursor.at = resume.exec(cursor.text)?.index ?? cursor.text.length;
  if (unterminated && unterminated.start < cursor.at) {
    const span = spanOf(cursor.file, unterminated.start, unterminated.start + 1);
    const notes = [{ message: `this ${unterminated.what} is never closed`, span }];
    report.error("unclosed-code", open, message, {
      notes,
      ...advise(`close the ${unterminated.what}`),
    });
  } else {
    const next = spanOf(cursor.file, cursor.at + 1, cursor.at + 2);
    const notes = cursor.atEnd
      ? []
      : [{ message: "it should probably end before this line", span: next }];
    report.error("unclosed-code", open, message, { notes, ...advise(`end it with ${closer}`) });
  }
  return spanOf(cursor.file, open.end);
}

/** Adds a line of code to a list, as part of the last block if only blanks lie between them. */
export function appendCode(blocks: Span[], line: Span): void {
  const last = blocks.at(-1);
  if (last && line.file.text.slice(last.end, line.start).trim() === "") {
    blocks[blocks.length - 1] = spanOf(line.file, last.start, line.end);
  } else blocks.push(line);
}
