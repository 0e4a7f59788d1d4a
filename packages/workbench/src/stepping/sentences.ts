import { END_OF_INPUT, ERROR_TOKEN, type RuleId, type SymbolId } from "@tsbison/grammar";
import type { ParserModel } from "../page/parser-model.ts";

/** A nonterminal whose sentences are all longer counts as having none. */
const LONGEST_SENTENCE = 60;
const VARIED_LENGTH = 9;

/** Makes sentences of a grammar out of the tokens that can be typed. */
export class Sentences {
  private readonly parser: ParserModel;
  private readonly shortest: (SymbolId[] | undefined)[];

  constructor(parser: ParserModel, canType: (token: SymbolId) => boolean) {
    this.parser = parser;
    this.shortest = parser.symbolIds.map((symbol) => {
      if (symbol === END_OF_INPUT) return [];
      const isTyped = parser.isToken(symbol) && symbol !== ERROR_TOKEN && canType(symbol);
      return isTyped ? [symbol] : undefined;
    });
    for (let changed = true; changed;) {
      changed = false;
      for (const { lhs, rhs } of parser.data.rules) {
        const tokens = this.expand(rhs);
        if (!tokens || tokens.length >= (this.shortest[lhs]?.length ?? LONGEST_SENTENCE)) continue;
        this.shortest[lhs] = tokens;
        changed = true;
      }
    }
  }

  /** The shortest string of tokens that the symbols derive. */
  expand(symbols: readonly SymbolId[]): SymbolId[] | undefined {
    const parts = symbols.map((symbol) => this.shortest[symbol]);
    return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
  }

  /** A short sentence that shows off the grammar: it takes rules not yet used while there is room. */
  varied(start: SymbolId): SymbolId[] | undefined {
    const { parser } = this;
    const used = new Set<RuleId>();
    const lengthOf = (symbols: readonly SymbolId[]): number =>
      this.expand(symbols)?.length ?? Infinity;
    const branches = (rule: RuleId): number =>
      parser.data.rules[rule].rhs.filter((symbol) => !parser.isToken(symbol)).length;
    const grow = (symbol: SymbolId): SymbolId[] => {
      const room = VARIED_LENGTH - lengthOf(form) + lengthOf([symbol]);
      const rule = parser
        .rulesOf(symbol)
        .filter((rule) => !used.has(rule) && lengthOf(parser.data.rules[rule].rhs) <= room)
        .filter((rule) => parser.data.rules[rule].rhs.length > 0)
        .sort((one, other) => branches(other) - branches(one))
        .at(0);
      if (rule === undefined) return [symbol];
      used.add(rule);
      return [...parser.data.rules[rule].rhs];
    };
    let form = [start];
    for (let before = -1; used.size > before;) {
      before = used.size;
      for (let at = form.length - 1; at >= 0; at--) form = form.toSpliced(at, 1, ...grow(form[at]));
    }
    return this.expand(form);
  }

  /** Sentences of `start` in which `inner` derives `symbols`, the shallowest first. */
  *around(start: SymbolId, inner: SymbolId, symbols: readonly SymbolId[]): Generator<SymbolId[]> {
    const { parser } = this;
    const middle = this.expand(symbols);
    if (!middle) return;
    if (inner === start || inner === parser.data.tokenCount) yield middle;
    const contexts = new Map<SymbolId, [SymbolId[], SymbolId[]]>([[start, [[], []]]]);
    for (const [outer, [before, after]] of contexts) {
      for (const { rhs } of parser.rulesOf(outer).map((rule) => parser.data.rules[rule])) {
        for (const [at, symbol] of rhs.entries()) {
          const [left, right] = [this.expand(rhs.slice(0, at)), this.expand(rhs.slice(at + 1))];
          if (!left || !right) continue;
          if (symbol === inner) yield [...before, ...left, ...middle, ...right, ...after];
          if (!contexts.has(symbol))
            contexts.set(symbol, [
              [...before, ...left],
              [...right, ...after],
            ]);
        }
      }
    }
  }
}
