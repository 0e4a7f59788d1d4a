import type { Fix } from "@tsbison/core";
import type { Automaton, Item } from "../../model.ts";
import { clashesOf } from "../clashes.ts";
import { getOrMake, groupBy } from "../collections.ts";
import type { Clash, Counterexample } from "../model.ts";
import type { GrammarFacts } from "../search/grammar-facts.ts";
import { adviseDanglingElse, isDanglingElse } from "./dangling-else.ts";
import { adviseAdjacentLists, adviseAmbiguousList } from "./lists.ts";
import { adviseTokenlessRule, whyUnsettled } from "./operators.ts";
import { planPrecedence } from "./precedence-plan.ts";
import {
  adviseAmbiguity,
  adviseLookahead,
  adviseMerging,
  adviseMidRuleAction,
  adviseUnreachable,
  isMidRuleAction,
} from "./rewrites.ts";
import type { Advice } from "./wording.ts";

/** Sorts an automaton's clashes by what causes them, and proposes a fix for each cause. */
export class Adviser {
  readonly automaton: Automaton;
  readonly facts: GrammarFacts;
  readonly clashes: readonly Clash[];
  private readonly clashesByCause: Map<string, Clash[]>;
  private readonly plans = new Map<string, Fix>();

  constructor(automaton: Automaton, facts: GrammarFacts) {
    this.automaton = automaton;
    this.facts = facts;
    this.clashes = automaton.conflicts.flatMap(clashesOf);
    this.clashesByCause = groupBy(this.clashes, (clash) => this.causeOf(clash));
  }

  /** Equal for clashes that one change to the grammar would remove. */
  causeOf(clash: Clash): string {
    const { precedenceSymbol, precSpan } = this.facts.grammar.rules[clash.reduce];
    if (!this.isBetweenOperators(clash)) return `${clash.earlier ?? "shift"} ${clash.reduce}`;
    return precedenceSymbol === undefined || precSpan ? `operator ${clash.reduce}` : "operators";
  }

  /** `first` is the item that competes with the clash's reduction. */
  advise(clash: Clash, { kind, derivations }: Counterexample, first: Item): Advice {
    const { facts } = this;
    const { grammar } = facts;
    if (kind === "unreachable") return adviseUnreachable();
    if (kind === "separate-prefixes") return adviseMerging(grammar);
    for (const rule of [clash.reduce, clash.earlier]) {
      if (rule === undefined || !isMidRuleAction(grammar, rule)) continue;
      return adviseMidRuleAction(grammar, clash, rule);
    }
    if (this.isBetweenOperators(clash)) return this.adviseOperators(clash);
    if (kind !== "unifying") {
      return adviseAdjacentLists(facts, clash) ?? adviseLookahead(grammar, clash, first);
    }
    if (clash.earlier === undefined && isDanglingElse(grammar, clash, first)) {
      return adviseDanglingElse(grammar, clash);
    }
    return adviseAmbiguousList(facts, clash, derivations) ?? adviseAmbiguity(grammar, clash, first);
  }

  private adviseOperators(clash: Clash): Advice {
    const { grammar } = this.facts;
    if (grammar.rules[clash.reduce].precedenceSymbol === undefined) {
      return adviseTokenlessRule(grammar, clash);
    }
    const cause = this.causeOf(clash);
    const plan = (): Fix => planPrecedence(grammar, this.clashesByCause.get(cause) ?? []);
    return { cause: whyUnsettled(grammar, clash), fix: getOrMake(this.plans, cause, plan) };
  }

  /** The rule ends in an operand, which the token could also take as its left operand. */
  private isBetweenOperators({ conflict, earlier, reduce }: Clash): boolean {
    const { facts } = this;
    const { rules } = facts.grammar;
    const { lhs, rhs } = rules[reduce];
    if (earlier !== undefined || rhs.length < 2) return false;
    const operand = rhs[rhs.length - 1];
    // The rule may be the tail of an operator's, as in `e: LET tail; tail: NAME IN e`.
    const isTail = facts.rulesOf(operand).some(({ rhs }) => rhs.length > 1 && rhs.at(-1) === lhs);
    if (!isTail && !facts.canBegin([operand], lhs)) return false;
    return this.automaton.states[conflict.state].kernel.some(
      ({ rule, dot }) => dot === 1 && facts.canBegin(rules[rule].rhs.slice(1), conflict.token),
    );
  }
}
