import { indexArray, type IndexArray } from "@tsbison/core";
import type { RuleNumber } from "../model.ts";
import type { ReducedAlphabet } from "./alphabet.ts";
import { KernelTable, withRoom } from "./kernel-table.ts";
import { DEAD_STATE, type Automaton, type ClassId, type DfaStateId } from "./model.ts";
import { ACCEPT, FORK, NOTHING_READ, landingStates, type Nfa } from "./nfa.ts";

export interface Budget {
  readonly states: number;
  /** Numbers stored: transitions and kernels. */
  readonly memory: number;
  /** NFA states and classes visited. */
  readonly work: number;
}

const NONE = -1;

/** The subset construction: each state of the DFA stands for a set of states of the NFA. */
export class SubsetConstruction {
  readonly kernels: KernelTable;
  private readonly nfa: Nfa;
  private readonly budget: Budget;
  private readonly landing: Int32Array;
  private readonly classCount: number;
  private readonly classesOfSet: readonly (readonly ClassId[])[];
  private readonly keepsEveryRule: boolean;
  private readonly outcomes: RuleNumber[][] = [[]];
  private readonly outcomeIds = new Map<RuleNumber | string, number>();
  private next = indexArray<DfaStateId>(0);
  private outcomeOf: Int32Array = new Int32Array(0);
  private work = 0;

  // The closure of the state in hand: the sets that it takes, each with a list of its takers.
  private readonly visitedBy: Int32Array;
  private readonly stack: Int32Array;
  private readonly takenSets: Int32Array;
  private takenSetCount = 0;
  private readonly firstTaker: Int32Array;
  private readonly nextTaker: Int32Array;

  // Classes that lie in the same taken sets form a bundle, which needs only one kernel. Bundles
  // make a tree: each is the part of its parent that lies in one more set.
  private readonly bundleOf: Int32Array;
  private readonly bundleParent: Int32Array;
  private readonly bundleSet: Int32Array;
  private readonly bundleChild: Int32Array;
  private readonly bundleTarget: IndexArray<DfaStateId | typeof NONE>;

  constructor(
    nfa: Nfa,
    { alphabet, classesOfSet }: ReducedAlphabet,
    budget: Budget,
    keepsEveryRule: boolean,
  ) {
    this.budget = budget;
    this.nfa = nfa;
    this.landing = landingStates(nfa);
    this.classCount = alphabet.classCount;
    this.classesOfSet = classesOfSet;
    this.keepsEveryRule = keepsEveryRule;
    this.kernels = new KernelTable(nfa.stateCount);
    this.visitedBy = new Int32Array(nfa.stateCount);
    this.stack = new Int32Array(3 * nfa.stateCount);
    this.takenSets = new Int32Array(nfa.sets.length);
    this.firstTaker = new Int32Array(nfa.sets.length).fill(NONE);
    this.nextTaker = new Int32Array(nfa.stateCount);
    const mostBundles = classesOfSet.reduce((sum, classes) => sum + classes.length, 1);
    this.bundleOf = new Int32Array(this.classCount);
    this.bundleParent = new Int32Array(mostBundles);
    this.bundleSet = new Int32Array(mostBundles);
    this.bundleChild = new Int32Array(mostBundles);
    this.bundleTarget = indexArray(mostBundles);
  }

  /** Returns the name of the part of the budget that ran out, if one did. */
  run(entryKernels: readonly (readonly number[])[]): Automaton | keyof Budget {
    const { kernels, classCount } = this;
    kernels.finish(); // The empty kernel is DEAD_STATE.
    const entries = entryKernels.map((kernel) => {
      for (const nfaState of kernel) kernels.add(this.landing[nfaState]);
      return kernels.finish();
    });
    for (let state = (DEAD_STATE + 1) as DfaStateId; state < kernels.count; state++) {
      if (this.exhausted()) break;
      this.next = withRoom(this.next, (state + 1) * classCount);
      this.outcomeOf = withRoom(this.outcomeOf, state + 1);
      this.outcomeOf[state] = this.outcomeFor(this.close(state));
      this.bundleClasses();
      this.fillRow(state);
    }
    const { next, outcomeOf, outcomes } = this;
    const stateCount = kernels.count;
    return this.exhausted() ?? { classCount, stateCount, next, outcomeOf, outcomes, entries };
  }

  private exhausted(): keyof Budget | undefined {
    const { kernels, budget } = this;
    if (kernels.count > budget.states) return "states";
    if (kernels.count * this.classCount + kernels.size > budget.memory) return "memory";
    return this.work > budget.work ? "work" : undefined;
  }

  /** Takes the ε-closure, and returns the rules that it accepts. */
  private close(state: DfaStateId): RuleNumber[] {
    const { kind, target, argument, ruleOf } = this.nfa;
    const { stack, visitedBy, landing, takenSets, firstTaker, nextTaker } = this;
    for (let at = 0; at < this.takenSetCount; at++) firstTaker[takenSets[at]] = NONE;
    const kernel = this.kernels.kernelOf(state);
    stack.set(kernel);
    const accepted: RuleNumber[] = [];
    let setCount = 0;
    let visits = 0;
    for (let depth = kernel.length; depth > 0; visits++) {
      const member = stack[--depth];
      if (visitedBy[member] === state) continue;
      visitedBy[member] = state;
      if (kind[member] === FORK) {
        stack[depth++] = landing[target[member]];
        stack[depth++] = landing[argument[member]];
      } else if (kind[member] === ACCEPT) {
        accepted.push(ruleOf[member]);
      } else {
        const set = argument[member];
        if (firstTaker[set] === NONE) takenSets[setCount++] = set;
        nextTaker[member] = firstTaker[set];
        firstTaker[set] = member;
      }
    }
    this.takenSetCount = setCount;
    this.work += visits;
    return visitedBy[NOTHING_READ] === state ? [] : accepted;
  }

  private outcomeFor(accepted: RuleNumber[]): number {
    if (accepted.length === 0) return 0;
    if (accepted.length > 1) accepted.sort((a, b) => a - b);
    const rules = this.keepsEveryRule ? accepted : accepted.slice(0, 1);
    const key = rules.length === 1 ? rules[0] : rules.join();
    if (!this.outcomeIds.has(key)) this.outcomeIds.set(key, this.outcomes.push(rules) - 1);
    return this.outcomeIds.get(key)!;
  }

  private bundleClasses(): void {
    const { bundleOf, bundleParent, bundleSet, bundleChild, bundleTarget } = this;
    bundleOf.fill(0);
    bundleChild[0] = 0;
    let bundleCount = 1;
    for (let index = 0; index < this.takenSetCount; index++) {
      const set = this.takenSets[index];
      const classes = this.classesOfSet[set];
      const firstOfThisSet = bundleCount;
      for (let at = 0; at < classes.length; at++) {
        const parent = bundleOf[classes[at]];
        if (bundleChild[parent] < firstOfThisSet) {
          bundleParent[bundleCount] = parent;
          bundleSet[bundleCount] = set;
          bundleChild[bundleCount] = 0;
          bundleTarget[bundleCount] = NONE;
          bundleChild[parent] = bundleCount++;
        }
        bundleOf[classes[at]] = bundleChild[parent];
      }
      this.work += classes.length;
    }
  }

  private fillRow(state: DfaStateId): void {
    const { bundleOf, bundleTarget, next, classCount } = this;
    for (let id = 0; id < classCount; id++) {
      const bundle = bundleOf[id];
      let target = bundleTarget[bundle];
      if (target === NONE) {
        if (this.exhausted()) return;
        target = bundleTarget[bundle] = this.move(bundle);
      }
      next[state * classCount + id] = target;
    }
  }

  private move(bundle: number): DfaStateId {
    const { kernels, landing, firstTaker, nextTaker, bundleParent, bundleSet } = this;
    let visits = 0;
    for (let part = bundle; part !== 0; part = bundleParent[part]) {
      for (let taker = firstTaker[bundleSet[part]]; taker !== NONE; taker = nextTaker[taker]) {
        kernels.add(landing[taker + 1]);
        visits++;
      }
    }
    this.work += visits;
    return kernels.finish();
  }
}
