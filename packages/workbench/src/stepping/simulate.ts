import { END_OF_INPUT, INVALID_TOKEN, type SymbolId } from "@tsbison/grammar";
import type { Page } from "../page/page.ts";
import { scannedText } from "./dfa-walk.ts";
import { record, type Emit, type ReadEvent, type Recording } from "./events.ts";
import { SimulatedParser } from "./simulated-parser.ts";
import { SimulatedScanner } from "./simulated-scanner.ts";
import { readTokenNames } from "./token-names.ts";

/** The steps on an input from the tables alone. `start` counts the grammar's start symbols. */
export function simulate(page: Page, input: string, start = 0): Recording {
  return record((emit) => {
    const nextToken = tokenSource(page, input, emit);
    const read = (): SymbolId => {
      const token = nextToken();
      emit(token);
      return token.symbol ?? INVALID_TOKEN;
    };
    const { parser } = page;
    if (parser) new SimulatedParser(parser, read, emit).run(parser.data.starts[start].switchToken);
    else while (read() !== END_OF_INPUT);
  });
}

function tokenSource({ parser, scanner }: Page, input: string, emit: Emit): () => ReadEvent {
  if (!scanner) return readTokenNames(parser!, input);
  const simulated = new SimulatedScanner(scanner, parser, scannedText(scanner, input), emit);
  return () => simulated.nextToken();
}
