import { spanOf, type Span } from "@tsbison/core";

export type TokenKind =
  | "name"
  | "character"
  | "string"
  | "number"
  | "tag"
  | "label"
  | "code"
  | "prologue"
  | "epilogue"
  | "directive"
  | "%%"
  | ":"
  | ";"
  | "|"
  | "="
  | "("
  | ")"
  | ","
  /** `?`, `*` or `+`. */
  | "suffix"
  /** `#Label`. */
  | "node"
  /** Not the lexer's: the whole of a group, a use of a `%rule`, or a symbol with a suffix. */
  | "form"
  /** Text that the lexer has already reported. */
  | "invalid"
  | "end";

export interface Token {
  readonly kind: TokenKind;
  readonly span: Span;
  /** A literal's text with its escapes resolved, a tag or label without its brackets, or as written. */
  readonly value: string;
  /** It is written `_("...")`. */
  readonly isTranslatable?: boolean;
}

export function isSymbol({ kind }: Token): boolean {
  return kind === "name" || kind === "character" || kind === "string";
}

/** A span without the delimiters at its two ends. */
export function insideOf({ file, start, end }: Span, delimiterLength = 1): Span {
  return spanOf(file, start + delimiterLength, end - delimiterLength);
}

export function trimmed({ file, start, end }: Span): Span {
  const text = file.text.slice(start, end).trimEnd();
  return spanOf(file, start + text.length - text.trimStart().length, start + text.length);
}

export function joined(first: Span, last: Span): Span {
  return spanOf(first.file, first.start, last.end);
}

export function endOf({ file, end }: Span): Span {
  return spanOf(file, end);
}
