import { Diagnostics, spanOf, type SourceFile, type Span } from "@tsbison/core";

/** C that has no faithful translation. The statement or declaration that holds it stays as it is. */
export class Untranslatable extends Error {
  readonly at: Span;
  readonly advice?: string;

  constructor(at: Span, message: string, advice?: string) {
    super(message);
    this.at = at;
    this.advice = advice;
  }
}

export function refuse({ at }: { at: Span }, message: string, advice?: string): never {
  throw new Untranslatable(at, message, advice);
}

/** Where a preprocessed text came from: for each of its offsets, one in `file`. */
export interface Origin {
  readonly file: SourceFile;
  readonly offsets: readonly number[];
}

/** Says what is left and what differs, at places in the user's own files. */
export class Report {
  readonly origins = new Map<SourceFile, Origin>();
  private readonly diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** Something that the user must finish. */
  leave(at: Span, message: string, advice?: string): void {
    const fix = advice === undefined ? undefined : { message: advice };
    this.diagnostics.error("not-imported", this.originOf(at), message, { fix });
  }

  /** C that is undefined or unspecified, whose translation may not do what gcc made of it. */
  remark(at: Span, message: string, note?: string): void {
    const notes = note === undefined ? [] : [{ message: note }];
    this.diagnostics.warn("import-differs", this.originOf(at), message, { notes });
  }

  /** Runs a reader of grammars or scanners, whose warnings are not this command's business. */
  errorsOf<T>(read: (diagnostics: Diagnostics) => T): T {
    const found = new Diagnostics(() => false);
    const result = read(found);
    for (const { code, span, message, notes, fix } of found.list)
      this.diagnostics.error(code, span, message, { notes, fix });
    return result;
  }

  originOf(at: Span): Span {
    const origin = this.origins.get(at.file);
    if (!origin) return at;
    const start = origin.offsets[at.start];
    return spanOf(origin.file, start, Math.max(start, origin.offsets[at.end - 1] ?? 0) + 1);
  }
}
