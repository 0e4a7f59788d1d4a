import type { WarningCategory } from "@tsbison/core";

export const pairWarnings: readonly WarningCategory[] = [
  ["c-code", "C left in code that must be TypeScript"],
  ["unentered-condition", "start conditions that no action enters"],
  ["unleft-condition", "exclusive start conditions that no action leaves"],
  ["missing-eof", "exclusive start conditions with no <<EOF>> rule"],
  ["undefined-token", "names that a scanner with no grammar returns and never defines"],
  ["unreturned-token", "tokens that the grammar uses and the scanner never returns"],
  ["unused-token", "tokens that the scanner returns and the grammar never uses"],
  ["token-value", "typed tokens returned without their yylval"],
].map(([name, summary]) => ({ name, summary, enabled: "default" }));
