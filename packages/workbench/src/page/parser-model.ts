import { indexRange } from "@tsbison/core";
import { ERROR_TOKEN, type RuleId, type SymbolId } from "@tsbison/grammar";
import {
  ruleReducedBy,
  stateShiftedTo,
  type ItemWithLookaheads,
  type StateId,
} from "@tsbison/lalr";
import type { ConflictData, ParserData, ResolutionData } from "@tsbison/report";
import { positionsBy, type ListReader } from "./lists.ts";
import { WrittenModel } from "./written-model.ts";

/** An entry of the ACTION and GOTO table. */
export type Cell =
  | { readonly kind: "shift" | "goto"; readonly state: StateId }
  /** `isDefault`: the token is no lookahead of the rule, but the state reduces on anything. */
  | { readonly kind: "reduce"; readonly rule: RuleId; readonly isDefault: boolean }
  | { readonly kind: "accept" | "nonassoc" | "empty" };

export class ParserModel {
  readonly data: ParserData;
  readonly list: ListReader;
  readonly written: WrittenModel;
  readonly symbolIds: readonly SymbolId[];
  readonly stateIds: readonly StateId[];
  private readonly isTyped: boolean;
  private readonly rulesByLhs: Map<SymbolId, RuleId[]>;
  private readonly conflictsByState: Map<StateId, number[]>;
  private readonly resolutionsByState: Map<StateId, number[]>;

  constructor(data: ParserData, list: ListReader) {
    this.data = data;
    this.list = list;
    this.written = new WrittenModel(data);
    this.symbolIds = indexRange(0, data.symbols.length);
    this.stateIds = indexRange(0, data.states.length);
    this.isTyped = data.symbols.some(({ type }) => type !== undefined);
    this.rulesByLhs = positionsBy(data.rules, ({ lhs }) => lhs);
    this.conflictsByState = positionsBy(data.conflicts, ({ state }) => state);
    this.resolutionsByState = positionsBy(data.resolutions, ({ state }) => state);
  }

  name(symbol: SymbolId): string {
    return this.written.symbol(symbol).name ?? this.data.symbols[symbol].name;
  }

  isToken(symbol: SymbolId): boolean {
    return symbol < this.data.tokenCount;
  }

  /** In a typed grammar, a symbol with no type holds only what `$1` happened to leave. */
  hasValue(symbol: SymbolId): boolean {
    if (!this.isTyped || this.written.symbol(symbol).isInferred) return true;
    return this.data.symbols[symbol]?.type !== undefined;
  }

  rulesOf(nonterminal: SymbolId): readonly RuleId[] {
    return this.rulesByLhs.get(nonterminal) ?? [];
  }

  /** `expr → expr • '+' expr`, or with no dot the rule. */
  itemText({ rule, dot }: { rule: RuleId; dot?: number }): string {
    const { lhs, rhs } = this.data.rules[rule];
    const names = rhs.map((symbol) => this.name(symbol));
    if (dot !== undefined) names.splice(dot, 0, "•");
    return `${this.name(lhs)} → ${names.join(" ") || "ε"}`;
  }

  /** What was written, where a plain rule is only one of the ways to read that. */
  writtenText(rule: RuleId): string | undefined {
    const written = this.written.differingRuleOf(rule);
    const names = written?.rhs.map((symbol) => this.name(symbol));
    return written && `${this.name(written.lhs)} → ${names!.join(" ")}`;
  }

  /** The kernel, then what the closure adds. */
  itemsOf(state: StateId): ItemWithLookaheads[] {
    const { kernel, closure, lookaheads } = this.data.states[state];
    const items = [...kernel, ...this.list(closure).map((rule) => ({ rule, dot: 0 }))];
    return items.map((item, at) => ({ ...item, lookaheads: this.list(this.list(lookaheads)[at]) }));
  }

  successorsOf(state: StateId): readonly StateId[] {
    return this.list(this.data.states[state].targets);
  }

  predecessorsOf(state: StateId): StateId[] {
    return this.stateIds.filter((from) => this.successorsOf(from).includes(state));
  }

  conflictsIn(state: StateId): ConflictData[] {
    return (this.conflictsByState.get(state) ?? []).map((at) => this.data.conflicts[at]);
  }

  resolutionsIn(state: StateId): ResolutionData[] {
    return (this.resolutionsByState.get(state) ?? []).map((at) => this.data.resolutions[at]);
  }

  needsToken(state: StateId): boolean {
    const maySplit =
      this.data.splits && this.conflictsIn(state).some(({ token }) => token !== ERROR_TOKEN);
    return maySplit || this.data.states[state].actionRow !== undefined;
  }

  /** Above zero a shift, below zero a reduction, zero an error. */
  action(state: StateId, token: SymbolId): number {
    const { actionRow, defaultAction } = this.data.states[state];
    return actionRow === undefined ? defaultAction : this.list(actionRow)[token];
  }

  goto(state: StateId, nonterminal: SymbolId): StateId {
    return this.list(this.data.states[state].gotoRow)[
      nonterminal - this.data.tokenCount
    ] as StateId;
  }

  isFinal(state: StateId): boolean {
    return this.data.finalStates.includes(state);
  }

  cell(state: StateId, symbol: SymbolId): Cell {
    if (!this.isToken(symbol)) {
      const target = this.goto(state, symbol);
      return target > 0 ? { kind: "goto", state: target } : { kind: "empty" };
    }
    if (this.isFinal(state)) return { kind: symbol === 0 ? "accept" : "empty" };
    const { errors } = this.data.states[state];
    const action = this.action(state, symbol);
    if (action > 0) return { kind: "shift", state: stateShiftedTo(action) };
    if (action === 0) return { kind: this.list(errors).includes(symbol) ? "nonassoc" : "empty" };
    const rule = ruleReducedBy(action);
    return { kind: "reduce", rule, isDefault: !this.lookaheadsOf(state, rule).includes(symbol) };
  }

  /** Of the item that reduces by the rule. */
  private lookaheadsOf(state: StateId, rule: RuleId): readonly SymbolId[] {
    const { kernel, closure, lookaheads } = this.data.states[state];
    const { length } = this.data.rules[rule].rhs;
    const at =
      length > 0
        ? kernel.findIndex((item) => item.rule === rule && item.dot === length)
        : kernel.length + this.list(closure).indexOf(rule);
    return this.list(this.list(lookaheads)[at]);
  }
}
