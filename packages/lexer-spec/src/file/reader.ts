import type { Dialect } from "@tsbison/core";
import type { Cursor } from "../cursor.ts";
import type { NameUses } from "../model.ts";
import type { Reporter } from "../reporter.ts";

/** What every part of reading a scanner's file works with. */
export interface Reader {
  readonly cursor: Cursor;
  readonly dialect: Dialect;
  readonly report: Reporter;
  readonly uses?: NameUses;
}

/** Skips blanks and comments, staying on the line where the last comment ends. */
export function skipBlanksAndComments({ cursor, report }: Reader): void {
  while (cursor.take(/[ \t\f\v]+|\/\*[^]*?\*\/|\/\/[^\n]*/y));
  if (!cursor.isAt("/*")) return;
  report.error("unclosed-comment", cursor.spanAhead(2), "this comment is never closed", {
    fix: { message: "close it with */" },
  });
  cursor.at = cursor.text.length;
}

export function atLineEnd({ cursor }: Reader): boolean {
  return cursor.atEnd || cursor.text[cursor.at] === "\n";
}
