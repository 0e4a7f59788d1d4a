import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { OriginData, ParserData, WrittenRuleData, WrittenSymbolData } from "@tsbison/report";
import { positionsBy } from "./lists.ts";

export interface WrittenRule extends WrittenRuleData {
  /** The plain rules of the same nonterminal that it comes to. */
  readonly plain: readonly RuleId[];
}

/** The grammar before its shorthand is written out. With none, that is the plain grammar. */
export class WrittenModel {
  private readonly data: ParserData;
  private readonly rules: readonly WrittenRule[];
  private readonly rulesByLhs: Map<SymbolId, number[]>;

  constructor(data: ParserData) {
    const { rules, written } = data;
    const itself = (rule: WrittenRuleData, at: number): WrittenRule => ({
      ...rule,
      plain: [at as RuleId],
    });
    this.data = data;
    if (!written) this.rules = rules.map(itself);
    else {
      const plainOf = positionsBy<OriginData, number, RuleId>(written.origins, ({ rule }) => rule);
      this.rules = [
        ...written.rules.map((rule, at) => {
          const plain = (plainOf.get(at) ?? []).filter((each) => rules[each].lhs === rule.lhs);
          return { ...rule, plain };
        }),
        ...rules.map(itself).filter(({ lhs }) => this.symbol(lhs).form === "tail"),
      ];
    }
    this.rulesByLhs = positionsBy(this.rules, ({ lhs }) => lhs);
  }

  symbol(symbol: SymbolId): WrittenSymbolData {
    return this.data.written?.symbols[symbol] ?? {};
  }

  rulesOf(nonterminal: SymbolId): WrittenRule[] {
    return (this.rulesByLhs.get(nonterminal) ?? []).map((at) => this.rules[at]);
  }

  originOf(rule: RuleId): OriginData | undefined {
    return this.data.written?.origins[rule];
  }

  ruleOf({ rule }: OriginData): WrittenRule {
    return this.rules[rule];
  }

  /** The written rule that a plain one comes from, if the two do not look alike. */
  differingRuleOf(rule: RuleId): WrittenRule | undefined {
    const origin = this.originOf(rule);
    if (!origin) return undefined;
    const written = this.ruleOf(origin);
    return String(written.rhs) === String(this.data.rules[rule].rhs) ? undefined : written;
  }

  /** The card to go to: its own, or for a form that is always written out, that of the first part with one. */
  cardOf(symbol: SymbolId): SymbolId | undefined {
    const parts = new Set([symbol]);
    for (const part of parts) {
      if (part < this.data.tokenCount) continue;
      if (part === symbol ? part < this.data.symbols.length : !this.isDrawnInPlace(part))
        return part;
      for (const { rhs } of this.rulesOf(part)) for (const each of rhs) parts.add(each);
    }
    return undefined;
  }

  /** It has no state of its own to link to, or else is only a list or a group. */
  isDrawnInPlace(symbol: SymbolId): boolean {
    const { name, form } = this.symbol(symbol);
    return name !== undefined || form === "library" || form === "group";
  }
}
