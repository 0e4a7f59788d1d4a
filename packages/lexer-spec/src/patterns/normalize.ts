import { textOf, type Span } from "@tsbison/core";
import {
  complementOf,
  differenceOf,
  LAST_ASCII,
  LAST_BYTE,
  LAST_CODE_POINT,
  unionOf,
} from "../char-set.ts";
import type { CharSet, Pattern } from "../model.ts";
import { advise } from "../reporter.ts";
import { withOtherCases } from "./case-folding.ts";
import type { ClassSyntax, Flags, Member, PatternContext, RangeMember, Syntax } from "./syntax.ts";

const [LINE_FEED, CARRIAGE_RETURN] = [0x0a, 0x0d];

/** Turns syntax trees into the normal form. A shared tree gives a shared pattern. */
export class Normalizer {
  namesCarriageReturn = false;
  private readonly context: PatternContext;
  private readonly highest: number;
  /** One map for each setting of the two flags. */
  private readonly done = [0, 1, 2, 3].map(() => new Map<Syntax, Pattern>());

  constructor(context: PatternContext) {
    this.context = context;
    this.highest = context.bytes ? LAST_BYTE : LAST_CODE_POINT;
  }

  normalize(syntax: Syntax, flags: Flags = { ignoreCase: this.context.ignoreCase }): Pattern {
    const done = this.done[(flags.ignoreCase ? 1 : 0) + (flags.dotAll ? 2 : 0)];
    let pattern = done.get(syntax);
    if (!pattern) done.set(syntax, (pattern = this.convert(syntax, flags)));
    return pattern;
  }

  private convert(syntax: Syntax, flags: Flags): Pattern {
    switch (syntax.kind) {
      case "text": {
        this.namesCarriageReturn ||= syntax.characters.includes(CARRIAGE_RETURN);
        const items = syntax.characters.map((code) => setPattern(this.fold([code, code], flags)));
        return items.length === 1 ? items[0] : { kind: "sequence", items };
      }
      case "any":
        return setPattern(complementOf(flags.dotAll ? [] : [LINE_FEED, LINE_FEED], this.highest));
      case "class":
        return setPattern(this.classSet(syntax, flags));
      case "classSteps":
        return setPattern(
          syntax.steps.reduce(
            (set, { operator, operand }) => {
              const other = this.classSet(operand, flags);
              return operator === "+" ? unionOf([set, other]) : differenceOf(set, other);
            },
            this.classSet(syntax.first, flags),
          ),
        );
      case "sequence":
      case "choice": {
        const items: Pattern[] = [];
        for (const item of syntax.items) items.push(this.normalize(item, flags));
        return { kind: syntax.kind, items };
      }
      case "repeat": {
        const item = this.normalize(syntax.item, flags);
        if (syntax.max === Infinity) this.checkGreed(item, syntax.span);
        return { kind: "repeat", item, min: syntax.min, max: syntax.max };
      }
      case "group": {
        const item = this.normalize(syntax.item, {
          ignoreCase: syntax.flags?.ignoreCase ?? flags.ignoreCase,
          dotAll: syntax.flags?.dotAll ?? flags.dotAll,
        });
        return syntax.name === undefined ? item : { kind: "group", name: syntax.name, item };
      }
      case "reference":
        return this.normalize(syntax.item, flags);
    }
  }

  /** Case is folded before the class is negated, so that `[^a]` leaves out `A` too. */
  private classSet({ members, isNegated }: ClassSyntax, flags: Flags): CharSet {
    const set = unionOf(members.map((member) => this.memberSet(member, flags)));
    return isNegated ? complementOf(set, this.highest) : set;
  }

  private memberSet(member: Member, flags: Flags): CharSet {
    if (member.kind === "range") return this.rangeSet(member, flags);
    const text = textOf(member.span);
    if (flags.ignoreCase && /^\[:\^(?:lower|upper)/i.test(text)) {
      const message = `${text} is ambiguous when case is ignored, and matches nothing`;
      this.context.report.warn("caseless-class", member.span, message, advise("write [:^alpha:]"));
      return [];
    }
    const set = this.fold(member.set, flags);
    return member.isNegated ? complementOf(set, this.highest) : set;
  }

  /** flex folds a range only when its ends are letters of one case. */
  private rangeSet({ first, last, span }: RangeMember, flags: Flags): CharSet {
    this.namesCarriageReturn ||= first === CARRIAGE_RETURN || last === CARRIAGE_RETURN;
    const folded = this.fold([first, last], flags);
    if (first > LAST_ASCII || /^(?:[a-z]+|[A-Z]+)$/.test(String.fromCodePoint(first, last))) {
      return folded;
    }
    const otherCases = differenceOf(folded, [first, last]);
    if (otherCases[0] <= LAST_ASCII) {
      this.context.report.warn(
        "case-range",
        span,
        `the range ${textOf(span)} is ambiguous when case is ignored, and is taken as written`,
        advise("give the letters a range of their own"),
      );
    }
    return unionOf([[first, last], differenceOf(otherCases, [0, LAST_ASCII])]);
  }

  private fold(set: CharSet, { ignoreCase }: Flags): CharSet {
    return ignoreCase ? withOtherCases(set, this.context.bytes) : set;
  }

  private checkGreed(repeated: Pattern, span: Span): void {
    const options = repeated.kind === "choice" ? repeated.items : [repeated];
    const taken = unionOf(options.map((option) => (option.kind === "set" ? option.set : [])));
    if (complementOf(taken, this.highest).length > 0) return;
    this.context.report.warn(
      "greedy",
      span,
      "this repetition takes any character, and the longest match wins: it swallows as much of the whole input as it can",
      advise(
        "for a catch-all, write .|\\n with no repetition; to stop at a closing mark, use a start condition",
      ),
    );
  }
}

function setPattern(set: CharSet): Pattern {
  return { kind: "set", set };
}
