// The tokens on which the textbook's parsers are stepped, which they need all at once.
import { END_OF_INPUT, ERROR_TOKEN, INVALID_TOKEN, type SymbolId } from "@tsbison/grammar";
import type { InputToken } from "@tsbison/report/figures";
import type { Page } from "../page/page.ts";
import type { ParserModel } from "../page/parser-model.ts";
import type { ScannerModel } from "../page/scanner-model.ts";
import type { TypedToken } from "../running/protocol.ts";
import { MOST_TOKENS } from "../running/scan-tokens.ts";
import { inputOffset, scannedText } from "../stepping/dfa-walk.ts";
import { Stop } from "../stepping/events.ts";
import { SimulatedScanner } from "../stepping/simulated-scanner.ts";
import { tokenSpelled, WORD } from "../stepping/token-names.ts";

export interface PlacedToken extends InputToken {
  readonly start: number;
  readonly end: number;
}

export interface ReadInput {
  /** As far as they could be read. */
  readonly tokens: readonly PlacedToken[];
  readonly problem?: { readonly message: string; readonly start: number; readonly end: number };
}

/** A name that is typed with no blank after it is looked for among so many characters. */
const LONGEST_NAME = 40;
/** A scanner may match for ever without reading on, as with `yyless(0)`. */
const MOST_MATCHES = 1_000_000;

/** `scanned` is what the scanner's actions gave. Without it, its rules alone are followed. */
export function readInput(page: Page, input: string, scanned?: readonly TypedToken[]): ReadInput {
  const parser = page.parser!;
  const source = !page.scanner
    ? namedTokens(parser, input)
    : scanned
      ? scannedTokens(parser, page.scanner, input, scanned)
      : simulatedTokens(parser, page.scanner, input);
  const tokens: PlacedToken[] = [];
  let read = 0;
  try {
    for (const token of source) {
      const { symbol, start, end } = token;
      if (symbol === INVALID_TOKEN || (symbol === ERROR_TOKEN && page.scanner)) {
        const message = `${JSON.stringify(input.slice(start, end))} is not a token of this grammar`;
        return { tokens, problem: { message, start, end } };
      }
      if (++read > MOST_TOKENS) {
        return {
          tokens,
          problem: { message: `the input has over ${MOST_TOKENS} tokens`, start, end },
        };
      }
      if (!parser.data.symbols[symbol].isTrivia) tokens.push(token);
    }
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    const at = tokens.at(-1)?.end ?? 0;
    return { tokens, problem: { message: error.message, start: at, end: at } };
  }
  return { tokens };
}

/** As on a blackboard, `id+id$` will do for `id + id`: the longest name that fits is taken. */
function* namedTokens(parser: ParserModel, input: string): Generator<PlacedToken> {
  const last = input.trimEnd().length;
  for (const { 0: word, index } of input.matchAll(WORD)) {
    for (let start = index, stop = index + word.length; start < stop;) {
      let end = stop;
      let symbol = tokenSpelled(parser, input.slice(start, end));
      while (symbol === undefined && end > start + 1) {
        end = Math.min(end - 1, start + LONGEST_NAME);
        symbol = tokenSpelled(parser, input.slice(start, end));
      }
      const isEnd = symbol === END_OF_INPUT || (symbol === undefined && input[start] === "$");
      if (isEnd && end === last) return;
      if (symbol === undefined) return yield { symbol: INVALID_TOKEN, start, end: stop };
      yield { symbol, start, end };
      start = end;
    }
  }
}

function* scannedTokens(
  parser: ParserModel,
  scanner: ScannerModel,
  input: string,
  scanned: readonly TypedToken[],
): Generator<PlacedToken> {
  const byCode = new Map<number | undefined, SymbolId>(
    parser.symbolIds.map((id) => [parser.data.symbols[id].code, id]),
  );
  for (const { code, text, start, end } of scanned) {
    yield {
      symbol: byCode.get(code) ?? INVALID_TOKEN,
      text,
      ...placeOf(scanner, input, start, end),
    };
  }
}

function* simulatedTokens(
  parser: ParserModel,
  scanner: ScannerModel,
  input: string,
): Generator<PlacedToken> {
  let matches = 0;
  const simulated = new SimulatedScanner(scanner, parser, scannedText(scanner, input), () => {
    if (++matches > MOST_MATCHES) throw new Stop("the scanner makes no progress after this");
  });
  for (;;) {
    const { symbol = INVALID_TOKEN, text, start, end } = simulated.nextToken();
    if (symbol === END_OF_INPUT) return;
    yield { symbol, text, ...placeOf(scanner, input, start, end) };
  }
}

function placeOf(
  scanner: ScannerModel,
  input: string,
  start: number,
  end: number,
): { start: number; end: number } {
  return { start: inputOffset(scanner, input, start), end: inputOffset(scanner, input, end) };
}
