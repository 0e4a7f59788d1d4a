// A grammar alone still runs: its input is written as the names of tokens, as on a blackboard.
import type { TextFile } from "@tsbison/compiler";
import { INVALID_TOKEN, type Grammar, type GrammarSymbol } from "@tsbison/grammar";

const MOST_EXAMPLES = 5;

function typedTokensOf({ symbols, tokenCount, starts }: Grammar): GrammarSymbol[] {
  const tokens = symbols.slice(INVALID_TOKEN + 1, tokenCount);
  return tokens.filter(({ id }) => !starts.some(({ switchToken }) => switchToken === id));
}

function spellingOf({ identifier, character, name }: GrammarSymbol): string {
  const isVisible = character !== undefined && character > 0x20;
  return identifier ?? (isVisible ? String.fromCodePoint(character) : name);
}

function patternOf(text: string): string {
  return text.replace(/\W/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}

/** A scanner that reads a token's name, alias or character as that token. */
export function tokenNameScanner(grammar: Grammar): TextFile {
  const tokens = typedTokensOf(grammar);
  const rules = (spell: (token: GrammarSymbol) => string | undefined): string[] =>
    tokens.flatMap((token) => {
      const text = spell(token);
      return text ? [`${patternOf(text)} return ${token.code};`] : [];
    });
  const lines = [
    "%%",
    ...rules(spellingOf),
    ...rules(({ name }) => name),
    ...rules(({ alias }) => alias),
    ...rules(({ character }) => (character === 0x0a ? "\n" : undefined)),
    "\\s ;",
    `\\w+|. return ${grammar.symbols[INVALID_TOKEN].code};`,
  ];
  return { name: "<token names>", text: `${lines.join("\n")}\n` };
}

export function tokenNamesHint(grammar: Grammar): string {
  const examples = typedTokensOf(grammar).slice(0, MOST_EXAMPLES).map(spellingOf).join(" ");
  return `no scanner is given, so the input is read as names of tokens, such as: ${examples}`;
}
