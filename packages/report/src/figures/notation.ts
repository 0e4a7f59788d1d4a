import { END_OF_INPUT, ERROR_TOKEN, INVALID_TOKEN } from "@tsbison/grammar";
import type { Grammar, GrammarSymbol, RuleId, SymbolId } from "@tsbison/grammar";
import { groupBy, tokensInRules } from "@tsbison/lalr";
import { joinTexts, span, words, type Span, type Text } from "./text.ts";

export const DOT = span("dot", "•");

/** Without their quotes, these would be taken for the notation's own marks. */
const MARKS = ["$", "ε", "•", "→", "…"];

/** How a grammar's symbols and rules are written, and in what order: as bison does, or the book. */
export class Notation {
  readonly grammar: Grammar;
  readonly isTextbook: boolean;
  /** The columns of a table. */
  readonly tokens: readonly SymbolId[];
  /** Without `$accept`. */
  readonly nonterminals: readonly SymbolId[];
  private readonly spans: readonly Span[];
  private readonly lookaheadTexts = new WeakMap<readonly SymbolId[], Text>();
  private readonly places: ReadonlyMap<SymbolId, number>;

  constructor(grammar: Grammar, isTextbook: boolean) {
    const { symbols, rules, starts, tokenCount } = grammar;
    const ids = symbols.map(({ id }) => id);
    this.grammar = grammar;
    this.isTextbook = isTextbook;
    if (isTextbook) {
      const used = tokensInRules(grammar);
      const last: SymbolId[] = [ERROR_TOKEN, END_OF_INPUT].filter((token) => used.includes(token));
      this.tokens = [...used.filter((token) => !last.includes(token)), ...last];
      this.nonterminals = [...new Set(rules.slice(starts.length).map(({ lhs }) => lhs))];
    } else {
      this.tokens = ids.slice(0, tokenCount).filter((token) => token !== INVALID_TOKEN);
      this.nonterminals = ids.slice(tokenCount + 1);
    }
    this.places = new Map(this.tokens.map((token, at) => [token, at]));
    const names = isTextbook ? bookNames(grammar) : symbols.map(({ name }) => name);
    this.spans = names.map((name, id) =>
      id < tokenCount ? span("token", name) : span("nonterminal", name, { to: "symbol", id }),
    );
  }

  symbol(id: SymbolId): Span {
    return this.spans[id];
  }

  name(id: SymbolId): string {
    return this.spans[id].text;
  }

  /** With a dot before the one at `dot`. */
  string(symbols: readonly SymbolId[], dot?: number): Text {
    const spans = symbols.map((id) => this.symbol(id));
    if (dot !== undefined) spans.splice(dot, 0, DOT);
    return spans.length > 0 ? joinTexts(spans, " ") : ["ε"];
  }

  /** The book's first rule is `S' → S`, with no `$`. */
  rhsOf(rule: RuleId): readonly SymbolId[] {
    const { rhs } = this.grammar.rules[rule];
    return this.isTextbook && rule < this.grammar.starts.length ? rhs.slice(0, -1) : rhs;
  }

  /** A rule, or with a dot an item. */
  rule(rule: RuleId, dot?: number): Text {
    const { lhs } = this.grammar.rules[rule];
    return words`${this.symbol(lhs)} → ${this.string(this.rhsOf(rule), dot)}`;
  }

  /** In the order of the columns. */
  ordered(tokens: readonly SymbolId[]): SymbolId[] {
    const placeOf = (token: SymbolId): number => this.places.get(token) ?? Infinity;
    return tokens.toSorted((one, other) => placeOf(one) - placeOf(other));
  }

  /** A token that looks like the separator gets its quotes back. */
  list(tokens: readonly SymbolId[], separator: string, most = Infinity): Text {
    const spans = this.ordered(tokens).map((token) =>
      this.name(token).includes(separator.trim())
        ? span("token", this.grammar.symbols[token].name)
        : this.symbol(token),
    );
    return joinTexts(spans.length > most ? [...spans.slice(0, most), "…"] : spans, separator);
  }

  /** Made once: a large grammar has a million items, with few distinct sets. */
  lookaheads(tokens: readonly SymbolId[], most?: number): Text {
    const separator = this.isTextbook ? "/" : ", ";
    if (most !== undefined) return this.list(tokens, separator, most);
    if (!this.lookaheadTexts.has(tokens)) {
      this.lookaheadTexts.set(tokens, this.list(tokens, separator));
    }
    return this.lookaheadTexts.get(tokens)!;
  }
}

/** Literals lose their quotes, unless that would make two symbols look alike. */
function bookNames({ symbols, starts, tokenCount }: Grammar): string[] {
  const bareOf = ({ name, alias, character }: GrammarSymbol): string =>
    alias ?? (character === undefined ? name : String.fromCodePoint(character));
  const sharing = groupBy(symbols, bareOf);
  return symbols.map((symbol) => {
    if (symbol.id === END_OF_INPUT) return "$";
    if (symbol.id === tokenCount) return `${symbols[starts[0].symbol].name}'`;
    const bare = symbol.id < tokenCount ? bareOf(symbol) : symbol.name;
    const isClear = /^[^\s\p{C}]+$/u.test(bare) && !MARKS.includes(bare);
    return isClear && sharing.get(bare)?.length === 1 ? bare : symbol.name;
  });
}
