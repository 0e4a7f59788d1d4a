// Random texts that a scanner's rules match, by walks through its DFA.
import { indexRange } from "@tsbison/core";
import {
  classOf,
  DEAD_STATE,
  INITIAL,
  sampleText,
  type Dfa,
  type DfaStateId,
  type RuleNumber,
} from "@tsbison/lexer-spec";
import type { Random } from "./random.ts";

/** The tab, the line break and printable ASCII. */
const CHARACTERS = [9, 10, ...indexRange(0x20, 0x7f)];
const USUAL_LENGTH = 8;
const CHANCE_TO_STOP = 0.4;

export class TokenTexts {
  readonly #dfa: Dfa;
  readonly #random: Random;
  /** For each state, the characters that lead to each other state. */
  readonly #edges: Map<DfaStateId, number[]>[];
  readonly #distances = new Map<RuleNumber, Map<DfaStateId, number>>();

  constructor(dfa: Dfa, random: Random) {
    this.#dfa = dfa;
    this.#random = random;
    const { alphabet, next } = dfa;
    this.#edges = indexRange(0, dfa.stateCount).map((state) => {
      const edges = new Map<DfaStateId, number[]>();
      for (const character of CHARACTERS) {
        const target = next[state * alphabet.classCount + classOf(alphabet, character)];
        if (target !== DEAD_STATE) edges.set(target, [...(edges.get(target) ?? []), character]);
      }
      return edges;
    });
  }

  get #start(): DfaStateId {
    return this.#dfa.starts[INITIAL].midLine;
  }

  /** The rule that matches this one character alone, or 0. */
  ruleOf(character: string): RuleNumber {
    const { alphabet, next, accepts } = this.#dfa;
    return accepts[
      next[this.#start * alphabet.classCount + classOf(alphabet, character.charCodeAt(0))]
    ];
  }

  /** A text that the rule wins, if there is one. */
  textOf(rule: RuleNumber): string | undefined {
    const distances = this.#distancesTo(rule);
    let state = this.#start;
    if (!distances.has(state) || this.#dfa.splits.has(rule)) return sampleText(this.#dfa, rule);
    for (let text = ""; ;) {
      const distance = distances.get(state)!;
      const most = text.length < USUAL_LENGTH ? Infinity : distance - 1;
      const ways = [...this.#edges[state]].filter(
        ([to]) => distances.has(to) && distances.get(to)! <= most,
      );
      if (distance === 0 && (ways.length === 0 || this.#random.next() < CHANCE_TO_STOP))
        return text;
      const [target, characters] = this.#random.pick(ways);
      text += String.fromCharCode(this.#random.pick(characters));
      state = target;
    }
  }

  /** From each state that has a way to one which accepts the rule. */
  #distancesTo(rule: RuleNumber): Map<DfaStateId, number> {
    if (!this.#distances.has(rule)) {
      const states = indexRange<DfaStateId>(0, this.#dfa.stateCount);
      const distances = new Map(
        states.filter((state) => this.#dfa.accepts[state] === rule).map((state) => [state, 0]),
      );
      for (const [target, distance] of distances) {
        for (const state of states) {
          if (!distances.has(state) && this.#edges[state].has(target))
            distances.set(state, distance + 1);
        }
      }
      this.#distances.set(rule, distances);
    }
    return this.#distances.get(rule)!;
  }
}
