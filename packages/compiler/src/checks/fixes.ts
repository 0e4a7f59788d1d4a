import type { Fix, Span } from "@tsbison/core";

export function rewrite(span: Span, text: string, message = `write ${text}`): Fix {
  return { message, edits: [{ span, text }] };
}

export function didYouMean(span: Span, name: string): Fix {
  return rewrite(span, name, `did you mean ${name}?`);
}

/** Adds a line to the declarations, just above the first `%%`. */
export function declare(rulesMark: Span, line: string, message: string): Fix {
  return rewrite({ ...rulesMark, end: rulesMark.start }, `${line}\n`, message);
}
