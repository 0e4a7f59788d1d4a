import type { Tally } from "../harness/answers.ts";

export type Node = Record<string, unknown>;

interface Point {
  line: number;
  column: number;
}

/** Writes source text and keeps what a scanner and a parser must find in it. */
export class SourceWriter {
  readonly tally: Tally = { tokens: 0, names: 0, characters: 0 };
  length = 0;
  depth = 0;
  #pieces: string[] = [];
  #line = 1;
  #column = 1;

  get text(): string {
    return this.#pieces.join("");
  }

  get here(): Point {
    return { line: this.#line, column: this.#column };
  }

  /** Blanks and comments, within a line. */
  skip(text = " "): void {
    this.#pieces.push(text);
    this.length += text.length;
    this.#column += text.length;
  }

  newLine(): void {
    this.skip("\n");
    this.#line++;
    this.#column = 1;
    this.skip("    ".repeat(this.depth));
  }

  token(text: string): string {
    this.tally.tokens++;
    this.tally.characters += text.length;
    this.skip(text);
    return text;
  }

  name(text: string): string {
    this.tally.names++;
    return this.token(text);
  }

  /** A token and a blank. */
  word(text: string): string {
    this.token(text);
    this.skip();
    return text;
  }

  /** A token between blanks. */
  spaced(text: string): string {
    this.skip();
    return this.word(text);
  }

  /** Writes a token after what the caller has just written, and passes that on. */
  closed<T>(written: T, text: string): T {
    this.token(text);
    return written;
  }

  /** A node that reaches from `start` to here. */
  node(start: Point, fields: Node): Node {
    return { ...fields, loc: { start, end: this.here } };
  }
}
