import { spanOf, textOf, type SourceFile } from "@tsbison/core";
import { matchAt } from "./misplaced.ts";
import type { Token, TokenKind } from "./token.ts";

const NODE = /#\p{ID_Start}\p{ID_Continue}*/uy;
/** In `a+b` the quotes of a token were more likely forgotten. */
const SUFFIX = /\?|[*+](?![\w/])/y;
const TAKE_A_SUFFIX: readonly TokenKind[] = ["name", "character", "string", ")", "suffix", "label"];

/** Tells the lexer where `( ) , ? * + #` are shorthand. Anywhere else they are mistakes. */
export class ShorthandMarks {
  /** From a `%rule` to its `;`, which may be among the declarations. */
  isInDefinition = false;
  private isInHead = false;
  private previous?: Token;
  /** For each open parenthesis, whether it holds arguments. */
  private readonly open: boolean[] = [];

  follow(token: Token): void {
    const { kind, value } = token;
    if (kind === "(") this.open.push(this.touches(token.span.start, ["name"]) || this.isInHead);
    else if (kind === ")") this.open.pop();
    else if (kind === "directive" && (value === "%rule" || value === "%inline")) {
      this.isInDefinition = this.isInHead = true;
    } else if (kind === ":") this.isInHead = false;
    else if (kind === ";" || kind === "%%") {
      this.isInDefinition = this.isInHead = false;
      this.open.length = 0;
    }
    this.previous = token;
  }

  /** For a place inside a rule. */
  markAt(file: SourceFile, start: number): Token | undefined {
    const value = file.text[start];
    const span = spanOf(file, start, start + 1);
    if (value === "(") return { kind: value, span, value };
    if (value === ")" && this.open.length > 0) return { kind: value, span, value };
    if (value === "," && this.open.at(-1)) return { kind: value, span, value };
    if (matchAt(SUFFIX, file, start) && this.touches(start, TAKE_A_SUFFIX)) {
      return { kind: "suffix", span, value };
    }
    const node = matchAt(NODE, file, start);
    // A small word after a # that starts its line is C's, or a comment.
    const isLabel = node && (/^#\p{Lu}/u.test(textOf(node)) || this.continuesLine(file, start));
    return isLabel ? { kind: "node", span: node, value: textOf(node).slice(1) } : undefined;
  }

  private touches(start: number, kinds: readonly TokenKind[]): boolean {
    return this.previous?.span.end === start && kinds.includes(this.previous.kind);
  }

  private continuesLine({ text }: SourceFile, start: number): boolean {
    const { previous } = this;
    return !!previous && !text.slice(previous.span.end, start).includes("\n");
  }
}
