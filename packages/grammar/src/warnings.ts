import type { Details, Diagnostics, Span, WarningCategory } from "@tsbison/core";

export const grammarWarnings: WarningCategory[] = [
  { name: "other", enabled: "default", summary: "useless rules, unset values, redeclarations" },
  { name: "deprecated", enabled: "default", summary: "directives that have a newer spelling" },
  { name: "empty-rule", enabled: "all", summary: "an empty rule without %empty" },
  { name: "midrule-values", enabled: "all", summary: "a mid-rule value that is unset or unused" },
  { name: "dangling-alias", enabled: "named", summary: "a string that is no token's alias" },
  { name: "yacc", enabled: "named", summary: "forms that POSIX yacc lacks" },
  { name: "bison-error", enabled: "default", summary: "a mistake that bison refuses a file for" },
  { name: "c-preprocessor", enabled: "default", summary: "#include and the like in a grammar" },
  { name: "unknown-reference", enabled: "default", summary: "a $name that nearly names a symbol" },
  { name: "missing-bar", enabled: "default", summary: "two alternatives with no | between them" },
  { name: "cycle", enabled: "default", summary: "a nonterminal that derives itself" },
  { name: "recovery-loop", enabled: "default", summary: "an error rule that can repeat for ever" },
];

/** For a mistake that stops bison, but leaves tsbison with all that it needs. */
export function warnOfBisonError(
  diagnostics: Diagnostics,
  span: Span,
  message: string,
  details?: Details,
): void {
  diagnostics.warn("bison-error", span, message, details);
}
