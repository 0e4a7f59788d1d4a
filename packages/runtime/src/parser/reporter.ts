import { yyuses } from "../features.ts";
import { yysymbolNames } from "../shared/generated.ts";
import { yyprintError } from "../shared/host.ts";
import { formatProblem, yyquote, type Problem } from "../shared/problem.ts";
import type { Location } from "../shared/tokens.ts";
import { yydefaultActions } from "./generated.ts";
import { yyactionOf, yyrealTokens, YYStack } from "./stack.ts";
import { YYTracer } from "./tracer.ts";

/** Words the errors, and tells them to whoever listens. */
export class YYReporter extends YYStack {
  errors: Problem[] = [];
  /** Under `yyparse()`, problems that no `yyerror` takes are printed. */
  isClassic: boolean = false;
  /** The user's `yyerror`, and under `parse.error custom` the user's `yyreport_syntax_error`. */
  userError: ((message: string, location: Location, rest: unknown[]) => void) | undefined;
  userReport: ((problem: Problem) => void) | undefined;
  /** The places of the first and the last symbol of the rule whose action is running, or -1. */
  actingFirst: number = -1;
  actingLast: number = -1;
  tracer: YYTracer = new YYTracer(this);

  problemAt(location: Location, message: string): Problem {
    if (yyuses.scanner && this.scanner) return this.scanner.problemAt(location, message);
    const { filename } = this.options;
    return { message, location, expected: [], ...(filename ? { filename } : {}) };
  }

  /** The problem is at a location among the arguments, or else at the rule or the last token. */
  problemOf(message: string, rest: unknown[]): Problem {
    let location = rest.find((value) => "first_line" in Object(value)) as Location | undefined;
    if (yyuses.locations && this.actingFirst >= 0) {
      location ??= this.locations.read(this.actingFirst, this.actingLast);
    }
    return this.problemAt(location ?? this.tokenLocation(), message);
  }

  keep(problem: Problem): void {
    this.errors.push(problem);
    this.options.onError?.(problem);
  }

  report(problem: Problem, rest: unknown[] = []): void {
    this.keep(problem);
    if (yyuses.userError) {
      this.userError!(problem.message, problem.location, rest);
    } else {
      void rest;
      if (this.isClassic && !this.options.onError) yyprintError(formatProblem(problem));
    }
  }

  /** As a pure parser's in C, it may take the location or the parameters before the message. */
  yyerror(...values: unknown[]): void {
    const at = Math.max(
      values.findIndex((value) => typeof value === "string"),
      0,
    );
    const [message, rest] = [String(values[at]), values.filter((_, index) => index !== at)];
    this.report(this.problemOf(message, rest), rest);
  }

  reportHere(message: string): void {
    this.report(this.problemAt(this.tokenLocation(), message));
  }

  record(message: string, ...rest: unknown[]): void {
    this.keep(this.problemOf(message, rest));
  }

  unmatched(character: string): void {
    const message = `unexpected character ${yyquote(character)}`;
    this.report(this.unexpected(2, this.acceptable(0), message));
  }

  unexpected(symbol: number, expected: number[], message: string): Problem {
    const problem = this.problemAt(this.tokenLocation(), message);
    if (symbol >= 0) problem.unexpected = yysymbolNames[symbol]!;
    problem.expected = expected.map((each) => yysymbolNames[each]!);
    return problem;
  }

  reportSyntaxError(): Problem {
    const expected = this.acceptable(this.trailEnd);
    const problem = this.unexpected(this.lookahead, expected, "syntax error");
    if (!yyuses.simpleMessages && this.lookahead >= 0) problem.message += this.explain(expected);
    if (yyuses.userReport) {
      this.keep(problem);
      this.userReport!(problem);
    } else {
      this.report(problem);
    }
    return problem;
  }

  exhaustion(maxDepth: number): string {
    let cause = "";
    if (yyuses.ownMessages) {
      if (this.top >= maxDepth)
        cause = `: the input nests deeper than maxDepth, which is ${maxDepth}`;
    } else {
      void maxDepth;
    }
    return `memory exhausted${cause}`;
  }

  explain(expected: number[]): string {
    if (yyuses.bisonMessages) {
      // Without LAC, bison lists what the current state names, and gives up past four.
      if (!yyuses.lac) {
        const state = this.states[this.top]!;
        const unnamed = [0, yydefaultActions[state]];
        expected = yyrealTokens().filter((symbol) => !unnamed.includes(yyactionOf(state, symbol)));
      }
      const names = expected.length > 4 ? [] : expected.map((symbol) => yysymbolNames[symbol]);
      const list = names.length > 0 ? `, expecting ${names.join(" or ")}` : "";
      return `, unexpected ${yysymbolNames[this.lookahead]}${list}`;
    } else {
      const text = this.lookahead === 2 && this.source.yytext;
      const found = text ? yyquote(text.slice(0, 40)) : yysymbolNames[this.lookahead];
      const names = expected.map((symbol) => yysymbolNames[symbol]);
      if (yyuses.manyTokens && names.length > 12) {
        // What was forgotten is most often a token that ends something, so those are not cut.
        const ends = (name = ""): number => Number(/^'?(?:[;)\]}]|\\n)'?$|^end\b/i.test(name));
        names.sort((a, b) => ends(b) - ends(a));
        names.splice(10, Infinity, `one of ${names.length - 10} more`);
      }
      const last = names.pop();
      const others = names.length > 0 ? `${names.join(", ")} or ` : "";
      return `, unexpected ${found}${last ? `, expecting ${others}${last}` : ""}`;
    }
  }
}
