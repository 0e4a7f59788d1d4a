import {
  nearestName,
  spanOf,
  textOf,
  type Details,
  type DiagnosticCode,
  type Diagnostics,
  type Span,
  type WarningCode,
} from "@tsbison/core";

/** Reports each fault once, however often the definition that holds it is used. */
export class Reporter {
  private readonly diagnostics: Diagnostics;
  private readonly reported = new Set<string>();

  constructor(diagnostics: Diagnostics) {
    this.diagnostics = diagnostics;
  }

  error(code: DiagnosticCode, span: Span, message: string, details?: Details): void {
    if (this.isNew(`${span.start} ${message}`))
      this.diagnostics.error(code, span, message, details);
  }

  warn(code: WarningCode, span: Span, message: string, details?: Details): void {
    if (!this.isNew(`${span.start} ${message}`)) return;
    this.diagnostics.warn(code, span, message, details);
  }

  /** For a habit that runs through a file: says each message only at its first place. */
  warnOnce(code: WarningCode, span: Span, message: string, details?: Details): void {
    if (this.isNew(message)) this.warn(code, span, message, details);
  }

  private isNew(key: string): boolean {
    const countBefore = this.reported.size;
    return this.reported.add(key).size > countBefore;
  }
}

export function advise(message: string): Details {
  return { fix: { message } };
}

export function replace(span: Span, text: string, message: string = `write ${text}`): Details {
  return { fix: { message, edits: [{ span, text }] } };
}

/** Quotes a mark that the pattern read as an operator, with the rest of a `++`, `<=` or `/*`. */
export function quoteOperator({ file, start, end }: Span): Details {
  const marks = /^(?:\/[*/]|[-+*/<>=!&|?^%:]+(?=\s))/.exec(file.text.slice(start, end + 4))?.[0];
  const opensPattern = start === 0 || /[\s>]/.test(file.text[start - 1]);
  const span = spanOf(file, start, marks && opensPattern ? start + marks.length : end);
  const quoted = `"${textOf(span)}"`;
  return replace(span, quoted, `write ${quoted} to match it as text`);
}

/** Offers the candidate that the name at `span` misspells, or else the given advice. */
export function suggest(span: Span, candidates: Iterable<string>, otherwise: string): Details {
  const near = nearestName(textOf(span), candidates);
  return near ? replace(span, near, `did you mean ${near}?`) : advise(otherwise);
}
