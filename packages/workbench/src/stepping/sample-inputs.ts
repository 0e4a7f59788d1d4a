import type { SymbolId } from "@tsbison/grammar";
import type { Choice, Conflict } from "@tsbison/lalr";
import { INITIAL } from "@tsbison/lexer-spec";
import type { Page } from "../page/page.ts";
import type { ParserModel } from "../page/parser-model.ts";
import type { ScannerModel } from "../page/scanner-model.ts";
import { Sentences } from "./sentences.ts";
import { simulate } from "./simulate.ts";
import { buildTimeline, meetsConflict } from "./timeline.ts";
import { spellingOf } from "./token-names.ts";

const SAMPLED_RULES = 5;
const CONTEXTS_TRIED = 12;
const FEWEST_TOKENS = 5;
const PROSE = "Hello, 42 worlds!\n";

/** Something to show before the reader has typed anything. */
export function sampleInput(page: Page, start = 0): string {
  const { parser, scanner } = page;
  if (!parser) return scanner ? sampleMatches(scanner) : "";
  const sentences = sentencesOf(page, parser);
  const { symbol } = parser.data.starts[start];
  // Actions often refuse a name that nothing has defined, so a sentence with none comes first.
  const isNoName = (text: string): boolean => !/^[a-z]$/i.test(text);
  const nameless = scanner && sentencesOf(page, parser, isNoName).varied(symbol);
  const texts = [
    nameless && nameless.length >= FEWEST_TOKENS ? nameless : undefined,
    sentences.varied(symbol),
    sentences.expand([symbol]),
  ]
    .flatMap((tokens) => (tokens ? spellings(page, parser, tokens) : []))
    .flatMap((text) => [countingUp(text), text]);
  const isClean = (text: string): boolean => {
    const { events } = simulate(page, text, start);
    return events.at(-1)?.kind === "accept" && !events.some(({ kind }) => kind === "error");
  };
  return texts.find(isClean) ?? "";
}

/** A whole input on which the parser meets the conflict, if a short search finds one. */
export function inputMeeting(page: Page, conflict: Conflict, choice: Choice): string | undefined {
  const parser = page.parser!;
  const { symbol: start } = parser.data.starts[0];
  const meets = (text: string): boolean =>
    buildTimeline(page, text, simulate(page, text).events, false).some((frame) =>
      meetsConflict(frame, conflict),
    );
  let tried = 0;
  const sentences = sentencesOf(page, parser);
  for (const tokens of sentences.around(start, choice.derivation.symbol, choice.symbols)) {
    const text = spellings(page, parser, tokens).find(meets);
    if (text !== undefined || ++tried === CONTEXTS_TRIED) return text;
  }
  return undefined;
}

function sentencesOf(
  { scanner }: Page,
  parser: ParserModel,
  isWanted: (text: string) => boolean = () => true,
): Sentences {
  return new Sentences(parser, (token) => {
    const { sample } = parser.data.symbols[token];
    return !scanner || (sample !== undefined && isWanted(sample));
  });
}

/** Numbers that differ can be told apart in the tree. */
function countingUp(text: string): string {
  let count = 0;
  return text.replace(/\b1\b/g, () => String(++count));
}

/** With blanks between the tokens, and for a scanner that skips none, without. */
function spellings({ scanner }: Page, parser: ParserModel, tokens: readonly SymbolId[]): string[] {
  if (!scanner) return [tokens.map((token) => spellingOf(parser, token)).join(" ")];
  const texts = tokens.map((token) => parser.data.symbols[token].sample);
  return [texts.join(" ").replace(/ ?\n ?/g, "\n"), texts.join("")];
}

/** Text for the first few rules that match something visible. */
function sampleMatches(scanner: ScannerModel): string {
  const samples = [...scanner.acceptingStates(INITIAL)]
    .sort(([one], [other]) => one - other)
    .slice(0, 4 * SAMPLED_RULES)
    .map(([, state]) => scanner.textTo(INITIAL, state))
    .filter((text) => /^[^\p{C}\s]+$/u.test(text))
    .slice(0, SAMPLED_RULES);
  if (samples.length > 2 || !scanner.data.echoesUnmatched) return samples.join(" ");
  // So few rules are those of a filter, which is at home in prose.
  return PROSE + samples.filter((text) => text.length > 1).join(" ");
}
