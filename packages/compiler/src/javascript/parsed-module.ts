// sucrase's parser builds no tree. It gives tokens that know their role, and whether they are types.
import type { TextRange } from "@tsbison/codegen";
import type { File } from "sucrase/dist/types/parser";
import type { Token } from "sucrase/dist/types/parser/tokenizer";
import type TokenProcessor from "sucrase/dist/types/TokenProcessor";
import type { TextFile } from "../api.ts";
import { loadSucrase } from "./load-sucrase.cjs";

export class ParsedModule {
  readonly sucrase = loadSucrase();
  readonly text: string;
  readonly tokens: Token[];
  readonly scopes: File["scopes"];

  /**
   * Nothing for text that sucrase cannot read, which is then TypeScript's to read or refuse.
   * The statements in `skipped` get no tokens, and so lie in the gaps, as comments do.
   */
  static of(file: TextFile, skipped: readonly TextRange[] = []): ParsedModule | undefined {
    try {
      return new ParsedModule(file, skipped);
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  private constructor({ name, text }: TextFile, skipped: readonly TextRange[]) {
    this.text = text;
    const kept = [0, ...skipped.map(({ end }) => end)].map((start, at) =>
      text.slice(start, skipped[at]?.start),
    );
    const { tokens, scopes } = this.sucrase.parse(kept.join(""), name.endsWith("x"), true, false);
    if (skipped.length > 0) moveBack(tokens, skipped);
    this.tokens = tokens;
    this.scopes = scopes;
  }

  /** The cursor with which sucrase's passes walk the tokens. */
  processor(): TokenProcessor {
    const { text, tokens, sucrase } = this;
    const helpers = new sucrase.HelperManager(new sucrase.NameManager(text, tokens));
    return new sucrase.TokenProcessor(text, tokens, false, true, helpers);
  }

  /** Empty outside the module. */
  textAt(index: number): string {
    const token = this.tokens[index];
    return token ? this.text.slice(token.start, token.end) : "";
  }

  isName(index: number): boolean {
    return this.tokens[index]?.type === this.sucrase.TokenType.name;
  }

  /** The blanks and comments before a token. */
  gapBefore(index: number): string {
    return this.text.slice(this.tokens[index - 1]?.end ?? 0, this.tokens[index].start);
  }

  /** The names that the top level declares or imports, as values or as types. */
  declared(kind: "values" | "types"): Set<string> {
    const names = new Set<string>();
    this.tokens.forEach((token, index) => {
      const isWanted = token.isType === (kind === "types");
      if (isWanted && this.sucrase.isTopLevelDeclaration(token)) names.add(this.textAt(index));
    });
    return names;
  }
}

/** Gives the tokens of a text from which ranges were cut their places in the whole. */
function moveBack(tokens: readonly Token[], cut: readonly TextRange[]): void {
  let next = 0;
  let distance = 0;
  tokens.forEach((token) => {
    for (; next < cut.length && cut[next].start <= token.start + distance; next++)
      distance += cut[next].end - cut[next].start;
    token.start += distance;
    token.end += distance;
  });
}
