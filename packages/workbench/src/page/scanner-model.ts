import { indexArray, indexRange } from "@tsbison/core";
import type { Alphabet, ConditionId, DfaStateId, RuleNumber } from "@tsbison/lexer-spec";
import { DEAD_STATE, rangesOf } from "@tsbison/lexer-spec";
import type { ScannerData } from "@tsbison/report";
import { labelOf } from "@tsbison/report/figures";
import { positionsBy, type ListReader } from "./lists.ts";

export interface DfaEdge {
  readonly target: DfaStateId;
  readonly classes: readonly number[];
}

/** Small letters, digits from 1, then the rest of printable ASCII. */
const PREFERRED_CHARACTERS = [
  ...indexRange(0x61, 0x7b),
  ...indexRange(0x31, 0x7f),
  ...indexRange(0x20, 0x31),
];

export class ScannerModel {
  readonly data: ScannerData;
  readonly list: ListReader;
  readonly alphabet: Alphabet;
  private readonly labels = new Map<string, string>();
  private readonly reachable = new Map<ConditionId, Map<DfaStateId, DfaStateId>>();

  constructor(data: ScannerData, list: ListReader) {
    this.data = data;
    this.list = list;
    this.alphabet = {
      classCount: data.classCount,
      highest: data.highest,
      rangeStarts: Int32Array.from(list(data.rangeStarts)),
      rangeClasses: indexArray(list(data.rangeClasses)),
    };
  }

  get defaultRule(): RuleNumber {
    return (this.data.rules.length + 1) as RuleNumber;
  }

  patternOf(rule: RuleNumber): string {
    return this.data.rules[rule - 1]?.pattern ?? "the default rule";
  }

  startOf(condition: ConditionId, atLineStart: boolean): DfaStateId {
    return this.data.conditions[condition][atLineStart ? "atLineStart" : "midLine"];
  }

  next(state: DfaStateId, character: number): DfaStateId {
    const { rangeStarts, rangeClasses } = this.alphabet;
    const characterClass = rangeClasses[rangeStarts.findLastIndex((start) => start <= character)];
    return this.rowOf(state)[characterClass];
  }

  /** The next state for each class. */
  rowOf(state: DfaStateId): readonly DfaStateId[] {
    return this.list(this.data.rows[state]);
  }

  /** The rule that the state accepts, or 0. */
  accepts(state: DfaStateId): RuleNumber {
    return this.list(this.data.accepts)[state];
  }

  edgesOf(state: DfaStateId): DfaEdge[] {
    return [...positionsBy(this.rowOf(state), (target) => target)]
      .filter(([target]) => target !== DEAD_STATE)
      .map(([target, classes]) => ({ target, classes }));
  }

  label({ classes }: DfaEdge): string {
    const key = classes.join();
    if (!this.labels.has(key)) {
      const wanted = new Set(classes);
      const set = rangesOf(this.alphabet, (id) => wanted.has(id));
      this.labels.set(key, labelOf(set, this.alphabet));
    }
    return this.labels.get(key)!;
  }

  /** Whether the edge takes all the characters that the state's other edges leave. */
  takesTheRest(state: DfaStateId, edge: DfaEdge): boolean {
    return this.label(edge).startsWith("[^") && !this.rowOf(state).includes(DEAD_STATE);
  }

  /** The token that the rule visibly returns, as its action writes it. */
  tokenOf(rule: RuleNumber): string | undefined {
    const last = this.data.rules[rule - 1]?.effects.at(-1);
    return last?.kind === "return" && /^[A-Z][\w.]*$|^'.+'$/.test(last.written)
      ? last.written
      : undefined;
  }

  /** A condition's states, breadth first, each with the state it was first reached from. */
  statesOf(condition: ConditionId): ReadonlyMap<DfaStateId, DfaStateId> {
    let parents = this.reachable.get(condition);
    if (!parents) {
      const starts = [this.startOf(condition, false), this.startOf(condition, true)];
      parents = new Map(starts.map((start) => [start, start]));
      for (const state of parents.keys()) {
        for (const target of this.rowOf(state)) {
          if (target !== DEAD_STATE && !parents.has(target)) parents.set(target, state);
        }
      }
      this.reachable.set(condition, parents);
    }
    return parents;
  }

  /** For each rule that some state of the condition accepts, the state nearest the start. */
  acceptingStates(condition: ConditionId): Map<RuleNumber, DfaStateId> {
    const farthestFirst = [...this.statesOf(condition).keys()].reverse();
    const accepting = farthestFirst.filter((state) => this.accepts(state) > 0);
    return new Map(accepting.map((state) => [this.accepts(state), state]));
  }

  /** A shortest path from the condition's start, with both ends. */
  pathTo(condition: ConditionId, state: DfaStateId): DfaStateId[] {
    const parents = this.statesOf(condition);
    const path = [state];
    for (let at = state; (parents.get(at) ?? at) !== at; path.push(at)) at = parents.get(at) ?? at;
    return path.reverse();
  }

  /** A shortest text that leads to the state, in letters and digits where they will do. */
  textTo(condition: ConditionId, state: DfaStateId): string {
    const path = this.pathTo(condition, state);
    const characters = [...PREFERRED_CHARACTERS, ...this.alphabet.rangeStarts];
    const stepTo = (target: DfaStateId, at: number): number =>
      characters.find((character) => this.next(path[at], character) === target) ?? 0;
    return path
      .slice(1)
      .map((target, at) => String.fromCodePoint(stepTo(target, at)))
      .join("");
  }
}
