import { indexArray, type IndexArray } from "@tsbison/core";
import { NO_RULE, type CharSet, type Pattern, type RuleNumber } from "../model.ts";

/** Takes one character of the set `argument` and goes on to the next state. */
export const TAKE = 0;
/** Goes to `target` and, with less preference, to `argument`. */
export const FORK = 1;
export const JUMP = 2;
/** Notes the position in the group slot `argument`. */
export const MARK = 3;
export const ACCEPT = 4;

/** Belongs to each condition's start and forbids it to accept: no rule matches the empty text. */
export const NOTHING_READ = 0;

/** Thompson's NFA, laid out as a program so that Pike's algorithm can run a part of it. */
export class Nfa {
  readonly kind: Uint8Array;
  readonly target: Int32Array;
  readonly argument: Int32Array;
  readonly ruleOf: IndexArray<RuleNumber>;
  readonly sets: CharSet[] = [];
  stateCount = 0;
  private readonly setIds = new Map<CharSet | string, number>();
  private rule = NO_RULE;

  constructor(capacity: number) {
    this.kind = new Uint8Array(capacity + 1);
    this.target = new Int32Array(capacity + 1);
    this.argument = new Int32Array(capacity + 1);
    this.ruleOf = indexArray(capacity + 1);
    this.add(ACCEPT);
  }

  /** Adds states that belong to `rule` and ends them by accepting it. Returns the first. */
  addBranch(rule: RuleNumber, addBody: () => void): number {
    const entry = this.stateCount;
    this.rule = rule;
    addBody();
    this.add(ACCEPT);
    return entry;
  }

  /** Only the groups listed in `groups` are marked. */
  addPattern(pattern: Pattern, groups: readonly string[] = [], backwards = false): void {
    const addItem = (item: Pattern): void => {
      switch (item.kind) {
        case "set":
          return void this.add(TAKE, this.idOf(item.set));
        case "sequence":
          return (backwards ? item.items.toReversed() : item.items).forEach(addItem);
        case "choice":
          return this.addChoice(item.items, addItem);
        case "repeat":
          return this.addRepeat(item.min, item.max, () => addItem(item.item));
        case "group": {
          const index = groups.indexOf(item.name);
          if (index >= 0) this.add(MARK, 2 * index);
          addItem(item.item);
          if (index >= 0) this.add(MARK, 2 * index + 1);
        }
      }
    };
    addItem(pattern);
  }

  private addChoice(items: readonly Pattern[], addItem: (item: Pattern) => void): void {
    if (items.length === 0) return addItem({ kind: "set", set: [] });
    const exits = items.slice(0, -1).map((item) => {
      const fork = this.add(FORK);
      addItem(item);
      const exit = this.add(JUMP);
      this.argument[fork] = this.stateCount;
      return exit;
    });
    addItem(items[items.length - 1]);
    for (const exit of exits) this.target[exit] = this.stateCount;
  }

  private addRepeat(min: number, max: number, addCopy: () => void): void {
    let lastCopy = this.stateCount;
    for (let count = 0; count < min; count++) {
      lastCopy = this.stateCount;
      addCopy();
    }
    if (max === Infinity && min > 0) {
      this.target[this.add(FORK, this.stateCount + 1)] = lastCopy;
      return;
    }
    const skips: number[] = [];
    for (let count = min; count < (max === Infinity ? 1 : max); count++) {
      skips.push(this.add(FORK));
      addCopy();
    }
    if (max === Infinity) this.target[this.add(JUMP)] = skips[0];
    for (const skip of skips) this.argument[skip] = this.stateCount;
  }

  private add(kind: number, argument = 0): number {
    const state = this.stateCount++;
    this.kind[state] = kind;
    this.target[state] = state + 1;
    this.argument[state] = argument;
    this.ruleOf[state] = this.rule;
    return state;
  }

  private idOf(set: CharSet): number {
    let id = this.setIds.get(set);
    if (id === undefined) {
      const contents = set.join();
      id = this.setIds.get(contents) ?? this.sets.push(set) - 1;
      this.setIds.set(contents, id).set(set, id);
    }
    return id;
  }
}

/** For each state, the first one from there on that is not a mere jump or mark. */
export function landingStates({ kind, target, stateCount }: Nfa): Int32Array {
  const landing = new Int32Array(stateCount);
  for (let state = stateCount - 1; state >= 0; state--) {
    if (kind[state] !== JUMP && kind[state] !== MARK) landing[state] = state;
    // A jump backwards closes a loop, and so lands on that loop's fork.
    else landing[state] = target[state] > state ? landing[target[state]] : target[state];
  }
  return landing;
}
