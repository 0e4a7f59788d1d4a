import type { WarningCategory } from "@tsbison/core";

const summaries = {
  "bare-name": "the name of a definition is used without its braces",
  brackets: "brackets hold something other than single characters and ranges",
  "byte-pattern": "a pattern confuses bytes with characters",
  "case-range": "a class is ambiguous in a case-insensitive pattern",
  definition: "a definition does not mean what it seems to",
  duplicate: "a start condition is declared twice, or has two <<EOF>> rules",
  greedy: "a repetition runs on past where it was meant to stop",
  "pasted-character": "a typographic character looks like a plain one, or a byte is not UTF-8",
  preprocessor: "a line for the C preprocessor is dropped from a scanner",
  quoting: "a pattern needs double quotes where it has none, or single ones",
  "regex-syntax": "a pattern uses regular-expression syntax that means something else in a scanner",
  "rule-layout": "blanks or line breaks make a rule, an action or code be read as something else",
};

/** What reading a scanner's file may warn of. */
export const scannerWarnings: WarningCategory[] = Object.entries(summaries).map(
  ([name, summary]) => ({ name, enabled: "default", summary }),
);
