import type { NameUse } from "@tsbison/actions";
import { spanOf, type Span } from "@tsbison/core";
import { copy, standingFor, type Code } from "../code.ts";

/** Collects changes to a piece of the user's code, and copies the rest as it is. */
export class Rewriter {
  readonly span: Span;
  /** Rewrites one of the user's types, for a hook whose spelling holds it. */
  readonly typeOf: (type: Span) => Code;
  private readonly edits: { start: number; end: number; code: Code }[] = [];

  constructor(span: Span, typeOf: (type: Span) => Code) {
    this.span = span;
    this.typeOf = typeOf;
  }

  replace({ start, end }: Span, code: Code): void {
    this.edits.push({ start, end, code });
  }

  /** `{ name }` becomes `{ name: code }`. */
  replaceName({ span, name, isShorthand }: NameUse, code: Code): void {
    this.replace(span, isShorthand ? [`${name}: `, code] : code);
  }

  /** For code that starts with `(`, which would go on from a line above that has no semicolon. */
  replaceNameWithGroup(use: NameUse, code: Code): void {
    this.replaceName(use, use.followsOpenStatement ? [";", code] : code);
  }

  insert(at: number, code: Code): void {
    this.edits.push({ start: at, end: at, code });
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
