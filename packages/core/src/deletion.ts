import type { Fix } from "./diagnostics.ts";
import type { Span } from "./source.ts";

/** A fix that deletes the span, and its line too if nothing else is on it. */
export function deletion(span: Span, message: string): Fix {
  const { file, start, end } = span;
  const lineStart = file.text.slice(0, start).lastIndexOf("\n") + 1;
  const lineEnd = file.text.indexOf("\n", end);
  const rest = file.text.slice(lineStart, start) + file.text.slice(end, lineEnd);
  const isAlone = lineEnd >= 0 && rest.trim() === "";
  const whole = isAlone ? { file, start: lineStart, end: lineEnd + 1 } : span;
  return { message, edits: [{ span: whole, text: "" }] };
}
