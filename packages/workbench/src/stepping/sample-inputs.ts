import { END_OF_INPUT, ERROR_TOKEN, type SymbolId } from "@tsbison/grammar";
import { START_STATE, type StateId } from "@tsbison/lalr";
import { INITIAL } from "@tsbison/lexer-spec";
import type { ConflictData } from "@tsbison/report";
import type { Page } from "../page/page.ts";
import type { ParserModel } from "../page/parser-model.ts";
import type { ScannerModel } from "../page/scanner-model.ts";
import { conflictsMet, frameMeeting } from "./conflicts-met.ts";
import { Sentences } from "./sentences.ts";
import { simulate } from "./simulate.ts";
import { buildTimeline } from "./timeline.ts";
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

export interface Example {
  readonly input: string;
  /** Counts the grammar's start symbols. */
  readonly start: number;
}

/** An input on which the parser meets the conflict, if a short search finds one. */
export function exampleMeeting(page: Page, conflict: ConflictData): Example | undefined {
  const parser = page.parser!;
  const sentences = sentencesOf(page, parser);
  for (const [start, { symbol }] of parser.data.starts.entries()) {
    const meets = (input: string): boolean => {
      const frames = buildTimeline(page, input, simulate(page, input, start).events, false);
      return frameMeeting(conflictsMet(parser, frames), conflict) !== undefined;
    };
    for (const tokens of candidates(parser, sentences, symbol, conflict)) {
      const input = spellings(page, parser, tokens).find(meets);
      if (input !== undefined) return { input, start };
    }
  }
  return undefined;
}

/** Whole sentences around the conflict's examples; failing those, just the way to its state. */
function* candidates(
  parser: ParserModel,
  sentences: Sentences,
  start: SymbolId,
  { explanations, state, token }: ConflictData,
): Generator<SymbolId[]> {
  for (const { derivation, symbols } of explanations.flatMap(({ choices }) => choices)) {
    let tried = 0;
    for (const tokens of sentences.around(start, derivation.symbol, symbols)) {
      yield tokens;
      if (++tried === CONTEXTS_TRIED) break;
    }
  }
  const isSwitch = (symbol: SymbolId): boolean =>
    parser.data.starts.some(({ switchToken }) => switchToken === symbol);
  const way = [...symbolsTo(parser, state), token].filter((symbol) => !isSwitch(symbol));
  const errorAt = way.indexOf(ERROR_TOKEN);
  // No text is `error`: some token that does not fit has to bring it about.
  const misfits = parser.symbolIds.slice(0, parser.data.tokenCount).slice(-CONTEXTS_TRIED);
  const ways = errorAt < 0 ? [way] : [END_OF_INPUT, ...misfits].map((to) => way.with(errorAt, to));
  for (const symbols of ways) {
    const tokens = sentences.expand(symbols);
    if (tokens) yield tokens;
  }
}

/** The symbols on a shortest path from the first state. */
function symbolsTo(parser: ParserModel, goal: StateId): SymbolId[] {
  const paths = new Map<StateId, SymbolId[]>([[START_STATE, []]]);
  for (const [state, path] of paths) {
    if (state === goal) return path;
    for (const next of parser.successorsOf(state)) {
      if (!paths.has(next)) paths.set(next, [...path, parser.data.states[next].accessingSymbol]);
    }
  }
  return [];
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
export function spellings(
  { scanner }: Page,
  parser: ParserModel,
  tokens: readonly SymbolId[],
): string[] {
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
