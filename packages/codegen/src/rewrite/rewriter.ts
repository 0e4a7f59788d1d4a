import { spanOf, type NameUse, type Span } from "@tsbison/core";
import { copy, data, standingFor, type Code } from "../code.ts";

/** Collects changes to a piece of the user's code, and copies the rest as it is. */
export class Rewriter {
  readonly span: Span;
  private readonly edits: { start: number; end: number; code: Code }[] = [];

  constructor(span: Span) {
    this.span = span;
  }

  replace({ start, end }: Span, code: Code): void {
    this.edits.push({ start, end, code });
  }

  /** `{ name }` becomes `{ name: code }`. */
  replaceName({ span, name, isShorthand }: NameUse, code: Code): void {
    this.replace(span, isShorthand ? [data(`${name}: `), code] : code);
  }

  /** For code that starts with `(`, which would go on from a line above that has no semicolon. */
  replaceNameWithGroup(use: NameUse, code: Code): void {
    const before = this.span.file.text.slice(this.span.start, use.span.start).trimEnd();
    const isSafe =
      !use.startsStatement || /^$|(?:^|\n)(?:(?!\/\/).)*[;{]$/.test(before.slice(-400));
    this.replaceName(use, isSafe ? code : [";", code]);
  }

  insert(at: number, code: Code): void {
    this.edits.push({ start: at, end: at, code });
  }

  /** In a macro, a `\` at the end of a line only joins it to the next. */
  dropLineJoins(): void {
    const { file, start, end } = this.span;
    for (const { index } of file.text.slice(start, end).matchAll(/\\\n/g)) {
      this.replace(spanOf(file, start + index, start + index + 1), "");
    }
  }

  finish(): Code {
    const { file } = this.span;
    const pieces: Code[] = [];
    let at = this.span.start;
    const ordered = this.edits.toSorted(
      (a, b) => a.start - b.start || Number(a.end > a.start) - Number(b.end > b.start),
    );
    for (const { start, end, code } of ordered) {
      if (start < at) continue;
      pieces.push(copy(spanOf(file, at, start)), standingFor(spanOf(file, start, end), code));
      at = end;
    }
    return [pieces, copy(spanOf(file, at, this.span.end))];
  }
}
