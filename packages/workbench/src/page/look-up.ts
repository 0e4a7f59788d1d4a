// What the filters of the views find.
import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import type { ParserModel } from "./parser-model.ts";

const NUMBERED = /^(r(?:ule)?|s(?:tate)?)? ?#?(\d+)$/i;

/** A filter's words, which must all be found. An arrow, a colon or a dot between them says nothing. */
function wordsOf(filter: string): string[] {
  const words = filter.toLowerCase().split(/\s+/).filter(Boolean);
  return words.length > 1 ? words.filter((word) => !/^(?:→|->|:|•)$/.test(word)) : words;
}

/** A token goes by its name, its alias, and the text that the scanner reads as it. */
function isCalled(parser: ParserModel, symbol: SymbolId, word: string): boolean {
  const { name, identifier, sample } = parser.data.symbols[symbol];
  const names = [name, identifier].map((each) => each?.toLowerCase() ?? "");
  return names.some((each) => each.includes(word)) || sample?.toLowerCase() === word;
}

export function symbolMatches(parser: ParserModel, symbol: SymbolId, filter: string): boolean {
  return wordsOf(filter).every((word) => isCalled(parser, symbol, word));
}

/** Those with the symbols that the filter names, or the one that it numbers: `200`, `rule 200`, `r200`. */
export function rulesMatching(parser: ParserModel, filter: string): RuleId[] {
  const { rules } = parser.data;
  const [, prefix = "r", digits] = NUMBERED.exec(filter.trim()) ?? [];
  const numbered = /^r/i.test(prefix) && Number(digits) < rules.length ? [Number(digits)] : [];
  const sets = wordsOf(filter).map(
    (word) => new Set(parser.symbolIds.filter((symbol) => isCalled(parser, symbol, word))),
  );
  const named = rules.flatMap(({ lhs, rhs }, rule) =>
    sets.every((set) => set.has(lhs) || rhs.some((symbol) => set.has(symbol))) ? rule : [],
  );
  return [...new Set([...numbered, ...named])] as RuleId[];
}

/** By number, or by a rule of their kernels. */
export function statesMatching(parser: ParserModel, filter: string): readonly StateId[] {
  if (filter.trim() === "") return parser.stateIds;
  const [, prefix = "s", digits] = NUMBERED.exec(filter.trim()) ?? [];
  if (digits !== undefined && /^s/i.test(prefix))
    return parser.stateIds.filter((state) => String(state).startsWith(digits));
  const rules = new Set(rulesMatching(parser, filter));
  const hasDot = /\S\s+•|•\s+\S/.test(filter);
  const isWanted = (item: { rule: RuleId; dot: number }): boolean =>
    hasDot
      ? parser.itemText(item).toLowerCase().includes(filter.trim().toLowerCase())
      : rules.has(item.rule);
  return parser.stateIds.filter((state) => parser.data.states[state].kernel.some(isWanted));
}
