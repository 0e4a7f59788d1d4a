import { yyuses } from "../../features.ts";
import type { Location } from "../../shared/location.ts";
import type { Problem } from "../../shared/problem.ts";
import {
  YYSYMBOL_YYEOF,
  YYSYMBOL_YYerror,
  YYSYMBOL_YYUNDEF,
  yytokenNumbers,
} from "../../shared/tokens.ts";
import { yycopyData } from "../copy-data.ts";
import type { YYPrediction } from "../prediction.ts";
import type { YYRecovery } from "../recovery.ts";
import { YYGO_ON, YYNEED_TOKEN } from "../signals.ts";
import { YYAhead, type YYAheadParts, type YYQueued } from "./ahead.ts";
import { yymissingMessage, yymissingUnlessDescribed, yyrepairOf } from "./edits.ts";
import { yypointAt } from "./places.ts";
import { YYMOST_EDITS, YYRepairSearch, YYSEARCH_STEPS } from "./search.ts";
import type { YYStacks } from "./stacks.ts";
import { YYDELETE, YYKEEP } from "./trials.ts";

/** The searches of one parse draw their steps from a reserve, so that junk takes linear time. */
export const YYRESERVE = 2_000_000;

/** What an error adds to it: less if it is among the tokens that the last search has read. */
export const YYSTEPS_PER_ERROR = 20_000;
export const YYSTEPS_PER_NEAR_ERROR = 500;

/** Where an `error` rule could act, it does so rather than a repair of more edits than these. */
export const YYMOST_BEFORE_RULES = 3;

/** How often the end of the input may be repaired, where actions keep refusing what is inserted. */
export const YYMOST_ENDINGS = 100;

export interface YYRepairerParts extends YYAheadParts {
  readonly prediction: YYPrediction;
  readonly recovery: YYRecovery;
  readonly repairer: YYRepairer;
}

/** One error, while its search waits for tokens. */
export interface YYMending {
  readonly search: YYRepairSearch;
  readonly stack: number;
  /** Absent where the error has been reported already. */
  readonly problem: Problem | undefined;
  readonly mayUseRules: boolean;
}

/** `parse.recovery repair`: finds a repair, reports it, and has the cursor give the repaired tokens. */
export class YYRepairer {
  readonly parts: YYRepairerParts;
  readonly ahead: YYAhead;
  mending: YYMending | undefined = undefined;
  reserve: number = YYRESERVE;
  endings: number = 0;
  hasRepaired: boolean = false;
  /** No short repair was found for the next token, which is left to the `error` rules. */
  isLeftToRules: boolean = false;

  constructor(parts: YYRepairerParts) {
    this.parts = parts;
    this.ahead = new YYAhead(parts);
  }

  /** The problem of the cursor's lookahead, or none if the parser has stopped at that token before. */
  draft(): Problem | undefined {
    const { cursor, reporter, prediction } = this.parts;
    const { tokens, next } = this.ahead;
    const held = cursor.source === this.ahead ? tokens[next - 1] : undefined;
    if (held && (held.stops > 0 || held.fate === "inserted")) return undefined;
    if (cursor.symbol === YYSYMBOL_YYerror || held?.complaint)
      return reporter.unexpected(YYSYMBOL_YYUNDEF, prediction.acceptable(), "");
    return reporter.reportSyntaxError();
  }

  /**
   * Starts on the cursor's lookahead, which `stack` refuses. `YYNEED_TOKEN` means that `goOn` must
   * be called once the source has more.
   */
  mend(stacks: YYStacks, stack: number, problem?: Problem, hasRules: boolean = false): number {
    const { ahead } = this;
    this.hasRepaired = true;
    const isNear = this.parts.cursor.source === ahead;
    ahead.open();
    const first = ahead.tokens[0];
    const stops = first ? ++first.stops : 0;
    if (first?.symbol === YYSYMBOL_YYEOF) {
      if (++this.endings > YYMOST_ENDINGS) return this.parts.recovery.giveUp();
    } else if (stops > 2) return this.make([YYDELETE]);
    const allowance = isNear ? YYSTEPS_PER_NEAR_ERROR : YYSTEPS_PER_ERROR;
    this.reserve = Math.min(this.reserve + allowance, YYRESERVE);
    const budget = Math.min(this.reserve, YYSEARCH_STEPS);
    const mayUseRules = hasRules && stops === 1 && first?.symbol !== YYSYMBOL_YYEOF;
    const mostEdits = mayUseRules ? YYMOST_BEFORE_RULES : YYMOST_EDITS;
    const search = new YYRepairSearch(stacks, stack, ahead, budget, mostEdits);
    this.mending = { search, stack, problem, mayUseRules };
    return this.goOn();
  }

  goOn(): number {
    const { search, problem, mayUseRules } = this.mending!;
    const repairs = search.run();
    if (!repairs) return YYNEED_TOKEN;
    this.mending = undefined;
    this.reserve = Math.max(this.reserve - search.steps, 0);
    if (!yyuses.parserTrace && problem) this.report(problem, repairs);
    if (yyuses.parserTrace) {
      const told = problem && this.report(problem, repairs);
      const { description } = yyrepairOf(repairs[0] ?? [], this.ahead.tokens, this.ahead.passed);
      this.parts.tracer.repaired(told, description);
    }
    if (repairs[0]) return this.make(repairs[0]);
    this.isLeftToRules = mayUseRules;
    return mayUseRules ? this.make([]) : this.parts.recovery.giveUp();
  }

  /** After the replay has run dry: whether the cursor is to read on from its own source. */
  resumeSource(): boolean {
    return this.ahead.leave();
  }

  report(draft: Problem, repairs: number[][]): Problem | undefined {
    const { reporter } = this.parts;
    const { tokens, passed } = this.ahead;
    const { complaint, start } = tokens[0]!;
    const made = repairs.map((moves) => yyrepairOf(moves, tokens, passed));
    if (complaint === true) {
      // The scanner has reported the token itself, so the repairs go with its problem.
      const own = reporter.errors[reporter.errors.length - 1];
      if (own && !own.repairs && own.location.end >= start) own.repairs = made;
      return undefined;
    }
    let problem = draft;
    if (complaint) problem.message = complaint;
    else if (!yyuses.simpleMessages && !yyuses.bisonMessages && !yyuses.userReport && repairs[0]) {
      const message = yyuses.descriptions
        ? yymissingUnlessDescribed(repairs[0], reporter.listed)
        : yymissingMessage(repairs[0]);
      if (message) {
        const isAfter = passed && (made[0]!.edits[0]?.start ?? start) < start;
        const place = isAfter
          ? yypointAt(passed.location, "end")
          : yypointAt(tokens[0]!.location, "start");
        const { unexpected = "", expected } = draft;
        problem = Object.assign(reporter.problemAt(place, message), { unexpected, expected });
      }
    }
    problem.repairs = made;
    this.tell(problem, tokens[0]!);
    return problem;
  }

  /** The user's `yyerror` sees the token that was refused, and not the last that has been read. */
  tell(problem: Problem, refused: YYQueued): void {
    const { cursor, reporter } = this.parts;
    this.ahead.replay(this.ahead.tokens);
    this.ahead.show(refused);
    [cursor.symbol, cursor.token] = [refused.symbol, refused.token];
    if (yyuses.userReport && !refused.complaint) {
      reporter.keep(problem);
      reporter.userReport(problem);
    } else {
      reporter.report(problem);
    }
    cursor.clear();
  }

  make(moves: readonly number[]): number {
    const { tokens, passed } = this.ahead;
    const repaired: YYQueued[] = [];
    let at = 0;
    let place = passed ? yypointAt(passed.location, "end") : undefined;
    for (const move of moves) {
      const token = tokens[at]!;
      if (move === YYKEEP || move === YYDELETE) {
        if (move === YYDELETE) token.fate = "deleted";
        place = yypointAt(token.location, move === YYKEEP ? "end" : "start");
        repaired.push(tokens[at++]!);
      } else {
        repaired.push(yyinserted(move, (place ??= yypointAt(token.location, "start"))));
      }
    }
    this.ahead.replay(repaired.concat(tokens.slice(at)));
    return YYGO_ON;
  }

  /** A token that the parser will never shift. */
  drop(token: YYQueued): void {
    if (yyuses.parserTrace) {
      const { cursor, tracer } = this.parts;
      cursor.take(token.token);
      // The token that was refused is still the lookahead, unless something has come before it.
      if (token.isRead && token === this.ahead.tokens[0]) tracer.unread = undefined;
      else tracer.read(token.symbol);
      tracer.dropped("discard", token.symbol);
      tracer.sayLookahead("Repair: deleting", token.symbol);
    }
    this.destroy(token);
  }

  destroy(token: YYQueued): void {
    if (yyuses.destructors) this.parts.recovery.destroy(token.symbol, token.value, token.location);
    for (const report of token.reports.splice(0)) report();
  }

  /** For `clone()`. A search that is waiting starts again, and so comes to the same place. */
  copy(from: YYRepairer): void {
    const { ahead, parts } = this;
    const { passedStart, passedEnd, passedLine, passedColumn } = from.parts.cursor;
    Object.assign(parts.cursor, { passedStart, passedEnd, passedLine, passedColumn });
    [this.reserve, this.endings, this.hasRepaired] = [from.reserve, from.endings, from.hasRepaired];
    if (!from.mending) return;
    const { search, stack, problem } = from.mending;
    const { trials, budget, mostEdits } = search;
    [ahead.passed, ahead.last] = [from.ahead.passed, from.ahead.last];
    ahead.tokens = yycopyData(from.ahead.tokens);
    this.mending = {
      ...from.mending,
      search: new YYRepairSearch(trials.stacks, stack, ahead, budget, mostEdits),
      problem: problem && { ...problem },
    };
  }

  /** At the end of a parse that has not caught up. */
  cleanUp(): void {
    const { tokens, next } = this.ahead;
    for (const { fate, symbol, value, location } of tokens.splice(next)) {
      if (fate !== "inserted") this.parts.recovery.destroy(symbol, value, location);
    }
  }
}

export function yyinserted(symbol: number, location: Location): YYQueued {
  const { start, end, last_line } = location;
  return {
    symbol,
    text: "",
    start,
    end,
    gap: "",
    token: yytokenNumbers[symbol]!,
    yytext: "",
    yylineno: last_line,
    location,
    value: undefined,
    fate: "inserted",
    reports: [],
    complaint: undefined,
    isRead: false,
    stops: 0,
  };
}
