// sucrase's parser builds no tree. It gives tokens that know their role, and whether they are types.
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

  /** Nothing for text that sucrase cannot read, which is then TypeScript's to read or refuse. */
  static of(file: TextFile): ParsedModule | undefined {
    try {
      return new ParsedModule(file);
    } catch (error) {
      if (error instanceof SyntaxError || error instanceof RangeError) return undefined;
      throw error;
    }
  }

  private constructor({ name, text }: TextFile) {
    this.text = text;
    const { tokens, scopes } = this.sucrase.parse(text, name.endsWith("x"), true, false);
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
