// Patterns that flex accepts, but that do not mean what their author likely thinks.
import type { PatternContext, Token } from "../syntax.ts";
import { checkBareNames } from "./bare-names.ts";
import { checkBrackets } from "./brackets.ts";
import { checkBytes } from "./bytes.ts";
import { checkPastedCharacters } from "./pasted-characters.ts";
import { checkQuoting } from "./quoting.ts";
import { checkRegexSyntax } from "./regex-syntax.ts";

const checks = [
  checkBareNames,
  checkBrackets,
  checkBytes,
  checkPastedCharacters,
  checkQuoting,
  checkRegexSyntax,
];

export function checkTokens(tokens: readonly Token[], context: PatternContext): void {
  for (const check of checks) check(tokens, context);
}
