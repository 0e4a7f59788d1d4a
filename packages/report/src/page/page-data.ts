import type { SymbolId } from "@tsbison/grammar";
import { INITIAL, sampleText } from "@tsbison/lexer-spec";
import { ListPool } from "./list-pool.ts";
import type { PageData, ScannerData } from "./model.ts";
import { parserDataOf, type ParserInput } from "./parser-data.ts";
import { scannerDataOf, type ScannerInput } from "./scanner-data.ts";

export function buildPageData(parser?: ParserInput, scanner?: ScannerInput): PageData {
  const pool = new ListPool();
  const scannerData = scanner && scannerDataOf(scanner, parser?.automaton.grammar, pool);
  const guessed = scannerData ? samplesByEffects(scannerData, scanner) : [];
  const sampleTexts = new Map([...guessed, ...(parser?.sampleTexts ?? [])]);
  return {
    parser: parser && parserDataOf({ ...parser, sampleTexts }, pool),
    scanner: scannerData,
    lists: pool.lists,
  };
}

/** Actions in C are not analysed, but most still show which token they return. */
function samplesByEffects(
  { rules }: ScannerData,
  { spec, dfa }: ScannerInput,
): [SymbolId, string][] {
  const samples = rules.flatMap(({ effects, conditions }, at): [SymbolId, string][] => {
    const last = effects.at(-1);
    if (last?.kind !== "return" || last.symbol === undefined || !conditions.includes(INITIAL))
      return [];
    const text = sampleText(dfa, spec.rules[at].number);
    return text ? [[last.symbol, text]] : [];
  });
  // In a Map the last one stands, and the first rule's should.
  return samples.reverse();
}
