import { rangesOf, type CharSet, type RuleNumber } from "@tsbison/lexer-spec";
import { refinePartitions, type Partition } from "../theory/patterns/partitions.ts";
import { buildSubsets, type SubsetTable } from "../theory/patterns/subsets.ts";
import { buildThompson, type PatternRule, type ThompsonNfa } from "../theory/patterns/thompson.ts";
import { labelOf } from "./class-labels.ts";
import { printable, shorten, span, type Span } from "./text.ts";

/** The way of some patterns from an NFA to a minimal DFA, and the names of all that is on it. */
export class PatternStudy {
  readonly rules: readonly PatternRule[];
  readonly nfa: ThompsonNfa;
  private readonly highest: number;
  private readonly labels = new Map<CharSet, string>();
  private madeTable?: SubsetTable;
  private madePartitions?: readonly Partition[];

  constructor(rules: readonly PatternRule[], highest: number) {
    this.rules = rules;
    this.highest = highest;
    this.nfa = buildThompson(rules);
  }

  get table(): SubsetTable {
    return (this.madeTable ??= buildSubsets(this.nfa, this.highest));
  }

  get partitions(): readonly Partition[] {
    return (this.madePartitions ??= refinePartitions(this.table));
  }

  /** To follow a figure's title. */
  get subject(): string {
    const { rules } = this;
    return rules.length === 1 ? shorten(printable(rules[0].text), 60) : `${rules.length} patterns`;
  }

  label(set: CharSet): string {
    if (!this.labels.has(set)) this.labels.set(set, edgeLabel(set, this.highest));
    return this.labels.get(set)!;
  }

  /** Of the characters at these positions in the table's `inputs`. */
  inputLabel(positions: readonly number[]): string {
    const { alphabet, inputs } = this.table;
    const wanted = new Set(positions.map((at) => inputs[at]));
    return edgeLabel(
      rangesOf(alphabet, (id) => wanted.has(id)),
      this.highest,
    );
  }

  /** A, B, … Z, AA, AB and so on. */
  subset(id: number): Span {
    let name = "";
    for (let rest = id; rest >= 0; rest = Math.floor(rest / 26) - 1) {
      name = String.fromCharCode(65 + (rest % 26)) + name;
    }
    return span("state", name, { to: "subset", id });
  }

  /** Nothing where there is only one rule to accept. */
  ruleName(rule: RuleNumber | undefined): string | undefined {
    const found = this.rules.length > 1 && this.rules.find(({ number }) => number === rule);
    return found ? captionOf(found.text) : undefined;
  }
}

export function captionOf(pattern: string): string {
  return shorten(printable(pattern), 24);
}

/** The letter ε must not pass for the empty string. */
export function edgeLabel(set: CharSet, highest: number): string {
  const label = labelOf(set, { highest });
  return label === "ε" ? "[ε]" : label;
}
