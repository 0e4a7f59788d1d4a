// Closes what a half-typed file leaves open, so that the readers can go on after it.
import { CodeLexer, type Diagnostic, type SourceFile } from "@tsbison/core";

export interface Insertion {
  readonly at: number;
  readonly text: string;
}

/** A file with text inserted, and the way between its offsets and those of the file as written. */
export class MendedFile {
  readonly written: SourceFile;
  readonly file: SourceFile;
  /** Each is at an offset of the text that those before it have made. */
  private readonly insertions: readonly Insertion[];

  constructor(written: SourceFile, insertions: readonly Insertion[] = []) {
    this.written = written;
    this.insertions = insertions;
    const text = insertions.reduce(
      (all, { at, text }) => all.slice(0, at) + text + all.slice(at),
      written.text,
    );
    this.file = { name: written.name, text };
  }

  with(insertion: Insertion): MendedFile {
    return new MendedFile(this.written, [...this.insertions, insertion]);
  }

  fromWritten(offset: number): number {
    return this.insertions.reduce(
      (place, { at, text }) => (place > at ? place + text.length : place),
      offset,
    );
  }

  toWritten(offset: number): number {
    return this.insertions.reduceRight(
      (place, { at, text }) => (place > at ? Math.max(at, place - text.length) : place),
      offset,
    );
  }
}

/** The line break before what seems to be no more of the open code. */
const AFTER_CODE = {
  block: /\n(?=%)/g,
  grammar: /\n(?=[ \t]*[|;]|%|[\w.-]+\s*:)/g,
  scanner: /\n(?=[^\s}])/g,
};

const CLOSERS: Partial<Record<string, string>> = { comment: "*/", template: "`" };

/** What closes the first code that is left open. */
export function closerOf(
  findings: readonly Diagnostic[],
  kind: "grammar" | "scanner",
): Insertion | undefined {
  const open = findings.find(({ code }) => code === "unclosed-code")?.span;
  if (!open) return undefined;
  const { text } = open.file;
  const isBlock = text.startsWith("%{", open.start);
  const after = AFTER_CODE[isBlock ? "block" : kind];
  after.lastIndex = open.start;
  const at = after.exec(text)?.index ?? text.length;
  const lexer = new CodeLexer(text.slice(0, at), isBlock ? open.end : open.start, "typescript");
  let closer = "";
  while (lexer.next() !== "end") closer = (lexer.unterminated && CLOSERS[lexer.kind]) || "";
  return { at, text: `\n${closer}${"}".repeat(lexer.depth)}${isBlock ? "\n%}" : ""}` };
}
