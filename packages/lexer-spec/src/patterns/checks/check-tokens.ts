// Patterns that flex accepts, but that do not mean what their author likely thinks.
import type { PatternContext, Token } from "../syntax.ts";
import { checkBareNames } from "./bare-names.ts";
import { checkBrackets, checkStrayBrackets } from "./brackets.ts";
import { checkBytes } from "./bytes.ts";
import { checkPastedCharacters } from "./pasted-characters.ts";
import { checkQuoting } from "./quoting.ts";
import { checkRegexSyntax } from "./regex-syntax.ts";

/** Each looks for a fault of its own, so their order does not matter. */
const CHECKS = [
  // A definition's name without its braces, or inside quotes.
  checkBareNames,
  // Words, names, counts and choices inside brackets.
  checkBrackets,
  // A `]` too many.
  checkStrayBrackets,
  // Bytes where the scanner reads characters, and the reverse.
  checkBytes,
  // Curly quotes and dashes from a handout.
  checkPastedCharacters,
  // Single quotes, a bare `.` in a number, and `\".*\"`.
  checkQuoting,
  // Forms of other regular expressions, such as `\b` and `*?`.
  checkRegexSyntax,
];

export function checkTokens(tokens: readonly Token[], context: PatternContext): void {
  for (const check of CHECKS) check(tokens, context);
}
