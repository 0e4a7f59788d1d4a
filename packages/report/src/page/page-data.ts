import { ListPool } from "./list-pool.ts";
import type { PageData } from "./model.ts";
import { parserDataOf, type ParserInput } from "./parser-data.ts";
import { scannerDataOf, type ScannerInput } from "./scanner-data.ts";

export function buildPageData(parser?: ParserInput, scanner?: ScannerInput): PageData {
  const pool = new ListPool();
  return {
    parser: parser && parserDataOf(parser, pool),
    scanner: scanner && scannerDataOf(scanner, parser?.automaton.grammar, pool),
    lists: pool.lists,
  };
}
