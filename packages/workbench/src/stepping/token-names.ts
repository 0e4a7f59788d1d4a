import { END_OF_INPUT, INVALID_TOKEN, type SymbolId } from "@tsbison/grammar";
import type { SymbolData } from "@tsbison/report";
import type { ParserModel } from "../page/parser-model.ts";
import type { TypedToken } from "../running/protocol.ts";
import { Stop, type ReadEvent } from "./events.ts";

/** A quoted name, which may hold blanks, or a run of other characters. */
export const WORD = /'(?:[^'\\\n]|\\.)+'(?!\S)|"(?:[^"\\\n]|\\.)+"(?!\S)|\S+/gu;

function spellingsOf({ name, identifier, alias, character }: SymbolData): string[] {
  const literal = character === undefined ? undefined : String.fromCodePoint(character);
  return [name, identifier, literal, alias].filter((spelling) => spelling !== undefined);
}

/** The token with this name, alias or character; failing that, with it in another case. */
export function tokenSpelled(parser: ParserModel, word: string): SymbolId | undefined {
  const { symbols, tokenCount } = parser.data;
  const tokens = parser.symbolIds.slice(0, tokenCount);
  const find = (test: (token: SymbolData) => boolean): SymbolId | undefined =>
    tokens.find((token) => test(symbols[token]));
  const lowered = word.toLowerCase();
  return (
    find(({ name, identifier }) => name === word || identifier === word) ??
    find((token) => spellingsOf(token).includes(word)) ??
    find((token) => spellingsOf(token).some((name) => name.toLowerCase() === lowered))
  );
}

/** How to type a token so that `tokenSpelled` finds it. */
export function spellingOf(parser: ParserModel, symbol: SymbolId): string {
  const { name, identifier } = parser.data.symbols[symbol];
  const bare = /^'[^\s\\'"]'$/u.test(name) ? name.slice(1, -1) : name;
  return identifier ?? (tokenSpelled(parser, bare) === symbol ? bare : name);
}

/** Stands in for the scanner of a grammar alone. */
export function readTokenNames(parser: ParserModel, input: string): () => ReadEvent {
  const words = input.matchAll(WORD);
  return () => {
    const { 0: text = "", index: start = input.length } = words.next().value ?? {};
    const symbol = text === "" ? END_OF_INPUT : tokenSpelled(parser, text);
    if (symbol === undefined) {
      throw new Stop(`${text} is not a token of this grammar. Put blanks between the names.`);
    }
    return {
      kind: "read",
      symbol,
      name: parser.name(symbol),
      text,
      start,
      end: start + text.length,
    };
  };
}

/** The same for the generated parser, to which a word that names nothing is an invalid token. */
export function typedTokens(parser: ParserModel, input: string): TypedToken[] {
  return Array.from(input.matchAll(WORD), ({ 0: text, index: start }) => {
    const { code = 0 } = parser.data.symbols[tokenSpelled(parser, text) ?? INVALID_TOKEN];
    return { code, text, start, end: start + text.length };
  });
}
