import { Diagnostics, raiseLimit, type Limits } from "@tsbison/core";
import { END_OF_INPUT } from "@tsbison/grammar";
import type { Grammar, GrammarSettings, RuleId, SymbolId } from "@tsbison/grammar";
import { buildAutomaton, itemLookaheads, START_STATE } from "@tsbison/lalr";
import type { Automaton, ItemWithLookaheads, StateId, Transition } from "@tsbison/lalr";
import { TooLarge } from "../too-large.ts";
import { bookOrder, type BookState } from "./book-order.ts";

export type LrType = GrammarSettings["lrType"];

/** From the weakest. */
export const LR_TYPES: readonly LrType[] = ["lr0", "slr", "lalr", "ielr", "canonical-lr"];

export const LR_NAMES: Readonly<Record<LrType, string>> = {
  lr0: "LR(0)",
  slr: "SLR(1)",
  lalr: "LALR(1)",
  ielr: "IELR(1)",
  "canonical-lr": "LR(1)",
};

export type LrMove =
  | { readonly kind: "shift"; readonly state: StateId }
  | { readonly kind: "reduce"; readonly rule: RuleId };

export type LrAction = LrMove | { readonly kind: "accept" };

/** The grammar's automaton under other settings than its own. */
export function automatonUnder(
  grammar: Grammar,
  changes: Partial<GrammarSettings>,
  limits: Limits,
): Automaton {
  const settings = { ...grammar.settings, ...changes };
  const diagnostics = new Diagnostics();
  const automaton = buildAutomaton({ ...grammar, settings }, limits, diagnostics);
  if (automaton) return automaton;
  const [{ message }] = diagnostics.list;
  throw new TooLarge(
    `as ${LR_NAMES[settings.lrType]}, ${message}`,
    raiseLimit("parserStates", limits),
  );
}

/** An LR automaton with no default reductions, laid out as bison's or as the Dragon book's. */
export class LrMachine {
  readonly type: LrType;
  readonly automaton: Automaton;
  /** In the order of the numbers that they are shown with. */
  readonly states: readonly StateId[];
  private readonly book?: ReadonlyMap<StateId, BookState>;
  private lookaheadItems?: (state: StateId) => ItemWithLookaheads[];

  constructor(automaton: Automaton, isTextbook: boolean) {
    this.type = automaton.grammar.settings.lrType;
    this.automaton = automaton;
    this.book = isTextbook ? bookOrder(automaton) : undefined;
    this.states = this.book ? [...this.book.keys()] : automaton.states.map(({ id }) => id);
  }

  static of(grammar: Grammar, lrType: LrType, isTextbook: boolean, limits: Limits): LrMachine {
    const changes = { lrType, defaultReduction: "accepting" } as const;
    return new LrMachine(automatonUnder(grammar, changes, limits), isTextbook);
  }

  /** Below zero for a state that the book's layout does not have. */
  numberOf(state: StateId): number {
    return this.book ? (this.book.get(state)?.number ?? -1) : state;
  }

  /** The kernel, then what the closure adds. */
  itemsOf(state: StateId): ItemWithLookaheads[] {
    this.lookaheadItems ??= itemLookaheads(this.automaton);
    const items = this.lookaheadItems(state);
    if (!this.book) return items;
    const { starts } = this.automaton.grammar;
    const byPlace = new Map(items.map((item) => [`${item.rule} ${item.dot}`, item]));
    return this.book
      .get(state)!
      .items()
      .map(({ rule, dot }) =>
        rule < starts.length
          ? { rule, dot, lookaheads: [END_OF_INPUT] }
          : byPlace.get(`${rule} ${dot}`)!,
      );
  }

  transitionsOf(state: StateId): readonly Transition[] {
    return this.book?.get(state)!.transitions ?? this.automaton.states[state].transitions;
  }

  /** The state that the symbols lead to, unless precedence has taken a shift away. */
  walk(symbols: readonly SymbolId[], from: StateId = START_STATE): StateId | undefined {
    return symbols.reduce<StateId | undefined>(
      (state, symbol) =>
        state === undefined
          ? undefined
          : this.transitionsOf(state).find((each) => each.symbol === symbol)?.target,
      from,
    );
  }

  accepts(state: StateId): boolean {
    const { grammar, states } = this.automaton;
    const unread = this.book ? 1 : 0;
    return states[state].kernel.some(
      ({ rule, dot }) =>
        rule < grammar.starts.length && dot + unread === grammar.rules[rule].rhs.length,
    );
  }

  /** The state's row of ACTION. Of a cell's several actions, the parser takes the first. */
  actionsOf(state: StateId): Map<SymbolId, LrAction[]> {
    const { grammar, states } = this.automaton;
    const row = new Map<SymbolId, LrAction[]>();
    for (const { symbol, target } of this.transitionsOf(state)) {
      if (symbol < grammar.tokenCount) row.set(symbol, [{ kind: "shift", state: target }]);
    }
    if (this.accepts(state)) row.set(END_OF_INPUT, [{ kind: "accept" }]);
    for (const { rule, lookaheads = [] } of states[state].reductions) {
      for (const token of lookaheads) {
        row.set(token, [...(row.get(token) ?? []), { kind: "reduce", rule }]);
      }
    }
    for (const token of states[state].errors) row.delete(token);
    return row;
  }
}
