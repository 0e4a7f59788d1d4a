import type { Grammar, GrammarSymbol } from "@tsbison/grammar";
import type { Description, ParseTables } from "@tsbison/lalr";
import { code, global, labelled, literal, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { value, type Supplies } from "../link/units.ts";
import { arrayOf, listOf } from "../tables/lists.ts";

/** The tables of `%fallback` and `%trivia`, and of the descriptions that `%nterm` gives for messages. */
export function wordSupplies(
  { symbols, tokenCount }: Grammar,
  { descriptions }: ParseTables,
  { features, tokens }: Context,
): Supplies {
  const keywords = symbols.filter(({ fallback }) => fallback);
  if (keywords.length > 0) features.add("fallbacks");
  const trivia = symbols.filter(({ isTrivia }) => isTrivia);
  if (trivia.length > 0) features.add("trivia");
  if (descriptions.length > 0) features.add("descriptions");
  const texts = (): string[] =>
    keywords
      .filter(({ fallback }) => tokens.all[fallback!.to].carriesText)
      .map((keyword) => `[${keyword.id}, ${literal(wordOf(keyword))}]`);
  const description = ({ symbol, first, places }: Description): Code => code`  {
    symbol: ${labelled(symbol, symbols[symbol].name)},
    text: ${literal(symbols[symbol].description!)},
    first: ${arrayOf(first.map(String))},
    places: ${arrayOf(places.map((run) => `[${run.join(", ")}]`))},
  },\n`;
  return {
    "parser/yyfallbacks": value(() =>
      listOf(symbols.slice(0, tokenCount).map(({ id, fallback }) => fallback?.to ?? id)),
    ),
    "parser/yytriviaTokens": value(() =>
      arrayOf(trivia.map((token) => labelled(token.code!, token.name))),
    ),
    "parser/yykeywordTexts": value(() => code`new ${global("Map")}(${arrayOf(texts())})`),
    "parser/yydescriptions": value(() => code`[\n${descriptions.map(description)}]`),
  };
}

/** An alias such as "the word from" tells of the token, and is not its text. */
function wordOf({ character, alias = "" }: GrammarSymbol): string {
  if (character !== undefined) return String.fromCodePoint(character);
  return /[\s'"`]/.test(alias) ? "" : alias;
}
