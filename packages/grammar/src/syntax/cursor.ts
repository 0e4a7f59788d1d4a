import { textOf, type Details, type DiagnosticCode, type Diagnostics } from "@tsbison/core";
import type { Token, TokenKind } from "./token.ts";

const DESCRIPTIONS: Partial<Record<TokenKind, string>> = {
  code: "code in braces",
  prologue: "%{",
  end: "end of file",
};

/** The parser's place among the tokens. */
export class Cursor {
  readonly diagnostics: Diagnostics;
  private readonly tokens: readonly Token[];
  private index = 0;

  constructor(tokens: readonly Token[], diagnostics: Diagnostics) {
    this.tokens = tokens;
    this.diagnostics = diagnostics;
  }

  peek(distance = 0): Token {
    return this.tokens[Math.max(0, Math.min(this.index + distance, this.tokens.length - 1))];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.index++;
    return token;
  }

  /** Takes the next token if it is of one of these kinds, and is not the start of a rule. */
  accept(...kinds: TokenKind[]): Token | undefined {
    return kinds.includes(this.peek().kind) && !this.atRule() ? this.next() : undefined;
  }

  acceptSymbol(): Token | undefined {
    return this.accept("name", "character", "string");
  }

  /** A rule need not end with `;`, so only the colon tells the next one's name from a symbol. */
  atRule(): boolean {
    if (this.peek().kind !== "name") return false;
    return this.peek(this.peek(1).kind === "label" ? 2 : 1).kind === ":";
  }

  at(...kinds: TokenKind[]): boolean {
    return kinds.includes(this.peek().kind);
  }

  /** Reports the next token, unless the lexer has already explained it or the one before. */
  unexpected(expected: string, details?: Details, code: DiagnosticCode = "unexpected-token"): void {
    const { kind, span } = this.peek();
    if (kind === "invalid" || this.peek(-1).kind === "invalid") return;
    const found = DESCRIPTIONS[kind] ?? textOf(span);
    this.diagnostics.error(code, span, `unexpected ${found}, expecting ${expected}`, details);
  }

  /** Recovery: skips to where a declaration or a rule can start. */
  skipStatement(): void {
    while (!this.at("directive", "prologue", "%%", "end") && !this.atRule()) {
      if (this.next().kind === ";") return;
    }
  }
}
