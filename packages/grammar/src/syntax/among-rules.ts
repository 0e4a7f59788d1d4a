import type { Diagnostics } from "@tsbison/core";
import { warnOfBisonError } from "../warnings.ts";
import { endOf, type Token } from "./token.ts";
import type { Directive } from "./tree.ts";

/** The declarations that bison takes below the `%%` too. */
const ALLOWED = `token nterm type left right nonassoc precedence start destructor printer missing
  default-prec no-default-prec code union fallback trivia`.split(/\s+/);

/** For a declaration below the first `%%`; `following` holds the two tokens after it. */
export function checkAmongRules(
  { name, keyword, span }: Directive,
  following: readonly [Token, Token],
  diagnostics: Diagnostics,
): void {
  const [next, afterNext] = following;
  const written = name === "prologue" ? "%{ %}" : keyword.value;
  const moveUp = { fix: { message: "move it above the first %%" } };
  if (!ALLOWED.includes(name)) {
    warnOfBisonError(diagnostics, span, `${written} may not stand among the rules`, moveUp);
  } else if (
    next.kind === "|" ||
    next.kind === "code" ||
    (next.kind === ";" && afterNext.kind === "|")
  ) {
    warnOfBisonError(diagnostics, span, `${written} may not stand inside a rule`, moveUp);
  } else if (next.kind !== ";") {
    warnOfBisonError(diagnostics, span, `among the rules, ${written} must end with a ;`, {
      fix: { message: "add it", edits: [{ span: endOf(span), text: ";" }] },
    });
  }
}
