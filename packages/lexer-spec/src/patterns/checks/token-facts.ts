import { textOf } from "@tsbison/core";
import type { ClassSyntax, Token } from "../syntax.ts";

/** A token as it is written; empty past either end of the pattern. */
export function written(token: Token | undefined): string {
  return token ? textOf(token.span) : "";
}

export function bracketsOf(token: Token): ClassSyntax | undefined {
  const isClass = token.kind === "atom" && token.syntax.kind === "class";
  return isClass && written(token).startsWith("[") ? token.syntax : undefined;
}

export function startsAlternative(tokens: readonly Token[], at: number): boolean {
  return at === 0 || ["(", "|", "^"].includes(tokens[at - 1].kind);
}

export function endsAlternative(tokens: readonly Token[], at: number): boolean {
  return at === tokens.length - 1 || [")", "|", "$"].includes(tokens[at + 1].kind);
}

/** An odd character that is a whole alternative is probably meant. */
export function standsAlone(tokens: readonly Token[], at: number): boolean {
  const last = tokens.at(at + 1)?.kind === "repeat" ? at + 1 : at;
  return startsAlternative(tokens, at) && endsAlternative(tokens, last);
}
