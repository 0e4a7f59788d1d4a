import { spanOf, type SourceFile, type Span } from "@tsbison/core";
import { tryParse, type Results } from "../../../dist/c.parser.ts";
import { Context } from "./context.ts";

export type Parsed<T> =
  | { readonly tree: T; readonly comments: readonly Span[] }
  | { readonly tree?: undefined; readonly at: Span; readonly message: string };

/** `typeNames` says which names are types at file scope, and gains those that the text declares. */
export function parseC<Start extends keyof Results>(
  file: SourceFile,
  start: Start,
  typeNames: Map<string, boolean>,
  isScanner = false,
): Parsed<Results[Start]> {
  const c = new Context(file, typeNames, isScanner);
  if (start !== "externals") c.open();
  const { ok, value, errors } = tryParse(file.text, { start, params: { c } });
  if (ok) return { tree: value, comments: c.comments };
  const [{ location, unexpected, message }] = errors;
  const at = spanOf(file, location.start, location.end);
  const found = file.text.slice(at.start, at.end) || unexpected;
  return { at, message: unexpected ? `unexpected ${found}` : message };
}
