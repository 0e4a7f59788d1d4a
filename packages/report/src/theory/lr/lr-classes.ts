import type { Limits } from "@tsbison/core";
import type { Grammar } from "@tsbison/grammar";
import { exampleOfConflict } from "@tsbison/lalr";
import type { Automaton, Conflict, ConflictExample } from "@tsbison/lalr";
import { automatonUnder, type LrType } from "./machine.ts";

export type LrClass = "lr0" | "slr" | "lalr" | "lr1";

export const TYPE_OF_CLASS: Readonly<Record<LrClass, LrType>> = {
  lr0: "lr0",
  slr: "slr",
  lalr: "lalr",
  lr1: "canonical-lr",
};

/** A conflict that keeps the grammar out of a class. */
export interface Obstacle extends ConflictExample {
  readonly conflict: Conflict;
}

/** How many of IELR's conflicts are tried for an example that is not due to merging. */
const MOST_TRIED = 20;

/** A grammar is in a class if that table has no conflict. Precedence is no part of the grammar. */
export class LrClasses {
  private readonly grammar: Grammar;
  private readonly limits: Limits;
  private readonly automata = new Map<LrType, Automaton>();
  private readonly obstacles = new Map<Conflict, Obstacle>();

  constructor(grammar: Grammar, limits: Limits) {
    const symbols = grammar.symbols.map((symbol) => ({ ...symbol, precedence: undefined }));
    this.grammar = { ...grammar, symbols };
    this.limits = limits;
  }

  has(name: LrClass): boolean {
    return this.automatonOf(name).conflicts.length === 0;
  }

  /** If there is one, a conflict that the next stronger class does not have. */
  obstacleTo(name: LrClass): Obstacle | undefined {
    const automaton = this.automatonOf(name);
    const { conflicts } = automaton;
    if (conflicts.length === 0) return undefined;
    const explain = (conflict: Conflict): Obstacle => {
      if (!this.obstacles.has(conflict)) {
        this.obstacles.set(conflict, { conflict, ...exampleOfConflict(automaton, conflict) });
      }
      return this.obstacles.get(conflict)!;
    };
    if (name === "lr0" || name === "slr") {
      // These three types have the same states.
      const { states } = this.automatonOf(name === "lr0" ? "slr" : "lalr");
      const actionsLeft = ({ state, token, shifts }: Conflict): number =>
        states[state].reductions.filter(({ lookaheads }) => lookaheads?.includes(token)).length +
        Number(shifts);
      const telling =
        conflicts.find((each) => actionsLeft(each) === 1) ??
        conflicts.find((each) => actionsLeft(each) > 1);
      return explain(telling ?? conflicts[0]);
    }
    const shifting = conflicts.find(({ shifts }) => shifts);
    if (shifting || name === "lalr") return explain(shifting ?? conflicts[0]);
    const isReal = (each: Conflict): boolean => explain(each).kind !== "separate-prefixes";
    return explain(conflicts.slice(0, MOST_TRIED).find(isReal) ?? conflicts[0]);
  }

  /**
   * Canonical LR(1) can be vast, and is never built. Merging adds only reduce/reduce conflicts, and
   * IELR has a conflict just when canonical LR(1) has one.
   */
  private automatonOf(name: LrClass): Automaton {
    if (name !== "lr1") return this.built(name);
    const lalr = this.built("lalr");
    const isDecided = lalr.conflicts.length === 0 || lalr.conflicts.some(({ shifts }) => shifts);
    return isDecided ? lalr : this.built("ielr");
  }

  private built(lrType: LrType): Automaton {
    if (!this.automata.has(lrType)) {
      const changes = { lrType, defaultReduction: "consistent" } as const;
      this.automata.set(lrType, automatonUnder(this.grammar, changes, this.limits));
    }
    return this.automata.get(lrType)!;
  }
}
