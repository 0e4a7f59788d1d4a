import { yyruleLengths } from "../../parser/tables.ts";
import {
  yyindexOf,
  YYMISSING,
  yyrankOf,
  YYREDUCTION,
  yytagOf,
  YYUNFINISHED,
  type YYChunk,
} from "../log.ts";
import { yyruleIsHidden } from "../tables.ts";
import { YYMinima, YYNO_RANK } from "./minima.ts";

/** A chunk spread out to be searched, with a cell for each entry. */
export interface YYPage {
  readonly codes: Int32Array;
  /** How much of the chunk's text has been passed, with that entry. */
  readonly ends: Int32Array;
  readonly ranks: YYMinima;
  /** The entries that are tokens on the stack, real or missing. */
  readonly tokens: readonly number[];
}

export const yypages: WeakMap<YYChunk, YYPage> = new WeakMap();

export function yypageOf(chunk: YYChunk): YYPage {
  let page = yypages.get(chunk);
  if (!page) yypages.set(chunk, (page = yyspreadOut(chunk)));
  return page;
}

export function yyspreadOut({ words, entryCount }: YYChunk): YYPage {
  const codes = new Int32Array(entryCount);
  const ends = new Int32Array(entryCount);
  const ranks = new Int32Array(entryCount).fill(YYNO_RANK);
  const tokens: number[] = [];
  for (let entry = 0, at = 0, end = 0, height = 0; entry < entryCount; entry++) {
    const code = (codes[entry] = words[at++]!);
    const tag = yytagOf(code);
    if (tag === YYREDUCTION) {
      const rule = yyindexOf(code);
      ranks[entry] = yyrankOf((height -= yyruleLengths[rule]! - 1), yyruleIsHidden[rule]!);
    } else if (tag === YYUNFINISHED) {
      ranks[entry] = yyrankOf((height -= words[at++]! - 1), 0);
    } else {
      end += words[at++]!;
      if (tag <= YYMISSING) {
        ranks[entry] = yyrankOf(++height, 0);
        tokens.push(entry);
      }
    }
    ends[entry] = end;
  }
  return { codes, ends, ranks: new YYMinima(ranks), tokens };
}
