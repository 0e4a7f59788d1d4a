import type { Fix } from "@tsbison/core";
import type { Automaton, Item } from "../../model.ts";
import { clashesOf } from "../clashes.ts";
import { getOrMake, groupBy } from "../collections.ts";
import type { Clash, Counterexample } from "../model.ts";
import type { GrammarFacts } from "../search/grammar-facts.ts";
import { adviseDanglingElse, isDanglingElse } from "./dangling-else.ts";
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
  advise(clash: Clash, example: Counterexample["kind"], first: Item): Advice {
    const { grammar } = this.facts;
    if (example === "unreachable") return adviseUnreachable();
    if (example === "separate-prefixes") return adviseMerging(grammar);
    for (const rule of [clash.reduce, clash.earlier]) {
      if (rule === undefined || !isMidRuleAction(grammar, rule)) continue;
      return adviseMidRuleAction(grammar, clash, rule);
    }
    if (this.isBetweenOperators(clash)) return this.adviseOperators(clash);
    if (example !== "unifying") return adviseLookahead(grammar, clash, first);
    return clash.earlier === undefined && isDanglingElse(grammar, clash, first)
      ? adviseDanglingElse(grammar, clash)
      : adviseAmbiguity(grammar, clash, first);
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
    if (earlier !== undefined || rhs.length < 2 || !facts.canBegin(rhs.slice(-1), lhs))
      return false;
    return this.automaton.states[conflict.state].kernel.some(
      ({ rule, dot }) => dot === 1 && facts.canBegin(rules[rule].rhs.slice(1), conflict.token),
    );
  }
}
