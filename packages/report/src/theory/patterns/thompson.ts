// The Dragon book's algorithm, with its numbering of the states. The scanner's own NFA is
// laid out for speed, and has neither the book's shape nor its numbers.
import { expandedSize } from "@tsbison/lexer-spec";
import type { CharSet, Pattern, RuleNumber, ScannerRule } from "@tsbison/lexer-spec";
import { TooLarge } from "../too-large.ts";

export interface PatternRule extends Pick<ScannerRule, "number" | "pattern" | "trailing"> {
  /** As written. */
  readonly text: string;
}

export interface NfaEdge {
  readonly from: number;
  readonly to: number;
  /** Absent for ε. */
  readonly set?: CharSet;
  /** `slash` is the ε that stands for the `/` of trailing context. */
  readonly role?: "back" | "skip" | "slash";
}

/** The NFA of one subexpression, which has the states from `start` up to `end`. */
export interface Fragment {
  /** `rules` joins the rules of a scanner, and has no end of its own. */
  readonly kind: "edge" | "sequence" | "choice" | "star" | "plus" | "optional" | "rules";
  readonly start: number;
  readonly end: number;
  readonly parts: readonly Fragment[];
  /** Those that it adds to its parts'. */
  readonly edges: readonly NfaEdge[];
}

/** State 0 is the start. */
export interface ThompsonNfa {
  readonly stateCount: number;
  /** In the order in which they are built: each after its parts, and the whole last. */
  readonly fragments: readonly Fragment[];
  readonly edges: readonly NfaEdge[];
  readonly accepts: ReadonlyMap<number, PatternRule>;
}

const LARGEST = 20_000;

export function buildThompson(rules: readonly PatternRule[]): ThompsonNfa {
  const patterns = rules.flatMap(({ pattern, trailing }) => [pattern, trailing ?? []].flat());
  if (patterns.reduce((sum, pattern) => sum + expandedSize(pattern), 0) > LARGEST) {
    throw new TooLarge(`the NFA is too large to show`, "choose one smaller pattern with --rule");
  }
  const builder = new Builder();
  const parts = rules.map((rule) =>
    builder.rule(rule, rules.length === 1 ? 0 : builder.newState()),
  );
  if (rules.length !== 1) {
    const edges = parts.map(({ start }) => ({ from: 0, to: start }));
    builder.add("rules", 0, builder.stateCount - 1, parts, edges);
  }
  const { stateCount, fragments } = builder;
  const accepts = new Map(parts.map(({ end }, at) => [end, rules[at]]));
  return { stateCount, fragments, accepts, edges: fragments.flatMap(({ edges }) => edges) };
}

/** The earliest rule that one of the states accepts. */
export function ruleAcceptedBy(
  nfa: ThompsonNfa,
  states: readonly number[],
): RuleNumber | undefined {
  // States are numbered rule by rule.
  return nfa.accepts.get(states.find((state) => nfa.accepts.has(state)) ?? -1)?.number;
}

/** Each method builds on a start state that its caller has made. */
class Builder {
  stateCount = 1;
  readonly fragments: Fragment[] = [];

  newState(): number {
    return this.stateCount++;
  }

  add(
    kind: Fragment["kind"],
    start: number,
    end: number,
    parts: readonly Fragment[],
    edges: readonly NfaEdge[],
  ): Fragment {
    this.fragments.push({ kind, start, end, parts, edges });
    return this.fragments.at(-1)!;
  }

  rule({ pattern, trailing }: PatternRule, start: number): Fragment {
    if (!trailing) return this.pattern(pattern, start);
    return this.sequence(start, [
      (from) => this.pattern(pattern, from),
      (from) => this.edge(from, { role: "slash" }),
      (from) => this.pattern(trailing, from),
    ]);
  }

  private pattern(pattern: Pattern, start: number): Fragment {
    switch (pattern.kind) {
      case "set":
        return this.edge(start, { set: pattern.set });
      case "group":
        return this.pattern(pattern.item, start);
      case "choice":
        return this.choice(pattern.items, start);
      case "sequence":
        return this.sequence(
          start,
          pattern.items.map((item) => (from) => this.pattern(item, from)),
        );
      case "repeat": {
        const { item, min, max } = pattern;
        const length = max === Infinity ? Math.max(min, 1) : max;
        const copy = (from: number, at: number): Fragment => {
          if (max === Infinity && at === length - 1) {
            return this.wrapped(min === 0 ? "star" : "plus", item, from);
          }
          return at < min ? this.pattern(item, from) : this.wrapped("optional", item, from);
        };
        return this.sequence(
          start,
          Array.from({ length }, (_, at) => (from) => copy(from, at)),
        );
      }
    }
  }

  private edge(start: number, label: Pick<NfaEdge, "set" | "role">): Fragment {
    const end = this.newState();
    return this.add("edge", start, end, [], [{ from: start, to: end, ...label }]);
  }

  /** Each part starts in the state where the one before it ends. */
  private sequence(start: number, builds: readonly ((from: number) => Fragment)[]): Fragment {
    if (builds.length === 0) return this.edge(start, {});
    const parts: Fragment[] = [];
    for (const build of builds) parts.push(build(parts.at(-1)?.end ?? start));
    return parts.length === 1
      ? parts[0]
      : this.add("sequence", start, parts.at(-1)!.end, parts, []);
  }

  /** `a|b|c` is `(a|b)|c`, so the starts of the outer choices come first. */
  private choice([first, ...others]: readonly Pattern[], start: number): Fragment {
    if (!first) return this.edge(start, { set: [] });
    const starts = [start, ...others.map(() => this.newState())];
    return others.reduce(
      (left, item) => {
        const parts = [left, this.pattern(item, this.newState())];
        const [from, end] = [starts.pop()!, this.newState()];
        const edges = parts.flatMap((part) => [
          { from, to: part.start },
          { from: part.end, to: end },
        ]);
        return this.add("choice", from, end, parts, edges);
      },
      this.pattern(first, starts.pop()!),
    );
  }

  /** `r+` is `r*` without the edge that skips `r`, and `r?` is without the one that goes back. */
  private wrapped(kind: "star" | "plus" | "optional", item: Pattern, start: number): Fragment {
    const inner = this.pattern(item, this.newState());
    const end = this.newState();
    const edges: NfaEdge[] = [{ from: start, to: inner.start }];
    if (kind !== "optional") edges.push({ from: inner.end, to: inner.start, role: "back" });
    edges.push({ from: inner.end, to: end });
    if (kind !== "plus") edges.push({ from: start, to: end, role: "skip" });
    return this.add(kind, start, end, [inner], edges);
  }
}
