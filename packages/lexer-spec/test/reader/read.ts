import { defaultLimits, Diagnostics, normalizeSource, textOf } from "@tsbison/core";
import { readScanner, type Pattern, type ScannerOptions } from "@tsbison/lexer-spec";

/** Reads a file in which `⏎` is a line break. With no `%%`, the text is its rules. */
export function read(written: string, options: Partial<ScannerOptions> = {}) {
  const text = (written.includes("%%") ? written : `%%⏎${written}`).replaceAll("⏎", "\n");
  return readFile(text, options);
}

export function readFile(text: string, options: Partial<ScannerOptions> = {}) {
  const file = normalizeSource({ name: "test.l", text });
  const diagnostics = new Diagnostics();
  const spec = readScanner(file, { actions: true, limits: defaultLimits, ...options }, diagnostics);
  return { file, spec, diagnostics: diagnostics.list };
}

/** The spec of a file that must draw no diagnostic. */
export function clean(written: string, options: Partial<ScannerOptions> = {}) {
  const { spec, diagnostics } = read(written, options);
  expect(diagnostics.map(({ message }) => message)).toEqual([]);
  return spec!;
}

/** The one diagnostic of a file, with the text that it points at and the file once it is fixed. */
export function only(written: string, options: Partial<ScannerOptions> = {}) {
  const { file, diagnostics } = read(written, options);
  expect(diagnostics.map(({ message }) => message)).toHaveLength(1);
  const [{ span, fix, category, severity }] = diagnostics;
  const fixed = fix?.edits?.reduceRight(
    (text, edit) => text.slice(0, edit.span.start) + edit.text + text.slice(edit.span.end),
    file.text,
  );
  return { ...diagnostics[0], kind: category ?? severity, at: textOf(span), fixed };
}

/** Whether a pattern matches all of a text, by way of JavaScript's own regular expressions. */
export function matches(pattern: Pattern, text: string): boolean {
  return new RegExp(`^(?:${sourceOf(pattern)})$`, "u").test(text);
}

function sourceOf(pattern: Pattern): string {
  switch (pattern.kind) {
    case "set": {
      const ends = pattern.set.map((code, at) => `${at % 2 ? "-" : ""}\\u{${code.toString(16)}}`);
      return `[${ends.join("")}]`;
    }
    case "sequence":
      return pattern.items.map(sourceOf).join("");
    case "choice":
      return `(?:${pattern.items.map(sourceOf).join("|")})`;
    case "repeat":
      return `(?:${sourceOf(pattern.item)}){${pattern.min},${pattern.max < Infinity ? pattern.max : ""}}`;
    case "group":
      return sourceOf(pattern.item);
  }
}
