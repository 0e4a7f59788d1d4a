import type { WarningCategory } from "@tsbison/core";

export const grammarWarnings: WarningCategory[] = [
  { name: "other", enabled: "default", summary: "useless rules, unset values, redeclarations" },
  { name: "deprecated", enabled: "default", summary: "directives that have a newer spelling" },
  { name: "empty-rule", enabled: "all", summary: "an empty rule without %empty" },
  { name: "midrule-values", enabled: "all", summary: "a mid-rule value that is unset or unused" },
  { name: "dangling-alias", enabled: "named", summary: "a string that is no token's alias" },
  { name: "yacc", enabled: "named", summary: "forms that POSIX yacc lacks" },
  { name: "c-preprocessor", enabled: "default", summary: "#include and the like in a grammar" },
  { name: "unknown-reference", enabled: "default", summary: "a $name that nearly names a symbol" },
  { name: "missing-bar", enabled: "default", summary: "two alternatives with no | between them" },
  { name: "cycle", enabled: "default", summary: "a nonterminal that derives itself" },
  { name: "recovery-loop", enabled: "default", summary: "an error rule that can repeat for ever" },
];
