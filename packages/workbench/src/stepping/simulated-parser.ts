import {
  END_OF_INPUT,
  ERROR_TOKEN,
  INVALID_TOKEN,
  type RuleId,
  type SymbolId,
} from "@tsbison/grammar";
import { ruleReducedBy, START_STATE, stateShiftedTo, type StateId } from "@tsbison/lalr";
import type { ParserModel } from "../page/parser-model.ts";
import { NO_PROGRESS, Stop, type Emit } from "./events.ts";
import { actionsOf, movesOf, SimulatedSplit } from "./simulated-split.ts";

/** After an error, this many tokens are shifted before another is reported. */
export const QUIET_SHIFTS = 3;

/** As the generated parser does, this one gives up after starting again so often at one token. */
const MOST_RESTARTS = 1000;

type Outcome = "accept" | "abort" | "stuck" | "ambiguous" | undefined;

/** The LR algorithm with yacc's error recovery, on the tables of the generated parser. */
export class SimulatedParser {
  private readonly parser: ParserModel;
  private readonly readToken: () => SymbolId;
  private readonly emit: Emit;
  private readonly stack = [START_STATE];
  private lookahead: SymbolId | undefined;
  /** What the lookahead is read as, once that is decided. */
  private reading: SymbolId | undefined;
  private quietShifts = 0;
  private restarts = 0;
  /** Counts down from the last token read, since a cyclic grammar can reduce for ever. */
  private reductionsLeft = 0;

  constructor(parser: ParserModel, readToken: () => SymbolId, emit: Emit) {
    this.parser = parser;
    this.readToken = readToken;
    this.emit = emit;
  }

  run(switchToken: SymbolId | undefined): void {
    this.lookahead = switchToken;
    this.allowReductions();
    let outcome: Outcome;
    while (!outcome) outcome = this.step();
    if (outcome === "ambiguous") this.emit({ kind: "abort", message: "syntax is ambiguous" });
    else
      this.emit(outcome === "stuck" ? { kind: "abort", message: NO_PROGRESS } : { kind: outcome });
  }

  private allowReductions(): void {
    this.reductionsLeft = (this.stack.length + MOST_RESTARTS) * 2 * this.parser.data.rules.length;
  }

  private read(): SymbolId {
    const token = this.readToken();
    this.reading = undefined;
    this.restarts = token === END_OF_INPUT ? this.restarts + 1 : 0;
    this.allowReductions();
    return token;
  }

  private get state(): StateId {
    return this.stack[this.stack.length - 1];
  }

  private step(): Outcome {
    const { parser, state } = this;
    if (parser.isFinal(state)) return "accept";
    if (this.reductionsLeft < 0) return "stuck";
    let action = parser.data.states[state].defaultAction;
    if (parser.needsToken(state)) {
      this.lookahead ??= this.read();
      const token = (this.reading ??= readAs(parser, this.stack, this.lookahead));
      if (token === ERROR_TOKEN) {
        this.lookahead = INVALID_TOKEN;
        if (parser.data.repairs) return this.fail();
        return this.raise(0);
      }
      if (actionsOf(parser, state, token).length > 1) return this.split(token);
      action = parser.action(state, token);
      if (
        action < 0 &&
        (parser.data.lac || parser.data.repairs) &&
        !canShift(parser, this.stack, token)
      )
        action = 0;
      if (action > 0) {
        this.lookahead = undefined;
        if (this.quietShifts > 0) this.quietShifts--;
        this.shift(token, stateShiftedTo(action));
        return undefined;
      }
    }
    return action < 0 ? this.reduce(ruleReducedBy(action)) : this.fail();
  }

  private split(first: SymbolId): Outcome {
    const { parser, stack } = this;
    const tokens: SymbolId[] = [];
    this.lookahead = first;
    const look = (isDone?: boolean): SymbolId => {
      const token = (this.lookahead ??= this.read());
      if (isDone) tokens.push(token);
      if (isDone) this.lookahead = undefined;
      return token;
    };
    const survivor = new SimulatedSplit(parser, stack, look, this.emit).run();
    let outcome: Outcome;
    for (const move of movesOf(parser, survivor)) {
      if (move?.rule !== undefined) outcome = this.reduce(move.rule, tokens);
      else if (move) this.shift(tokens.shift()!, move.state);
      else outcome = "ambiguous";
      if (outcome) this.discardAll(tokens);
      if (outcome || stack.at(-1) !== move!.state) return outcome;
    }
    if (survivor.diedAt === undefined) return undefined;
    if (this.lookahead !== ERROR_TOKEN) return this.fail();
    this.lookahead = INVALID_TOKEN;
    return this.raise(0);
  }

  private discardAll(tokens: SymbolId[]): void {
    for (const symbol of tokens.splice(0)) this.emit({ kind: "discard", symbol });
  }

  private shift(symbol: SymbolId, state: StateId): void {
    this.stack.push(state);
    this.emit({ kind: "shift", symbol, state });
  }

  private pop(): void {
    this.emit({ kind: "pop", symbol: this.parser.data.states[this.state].accessingSymbol });
    this.stack.pop();
  }

  /** `unshifted` are the tokens that a GLR parser has read past a deferred action. */
  private reduce(rule: RuleId, unshifted: SymbolId[] = []): Outcome {
    const { lhs, rhs, hooks = [] } = this.parser.data.rules[rule];
    const held = this.lookahead;
    this.reductionsLeft--;
    for (const hook of hooks) {
      if (hook === "yyerrok") this.quietShifts = 0;
      else if (hook === "yyclearin") this.lookahead = undefined;
      else if (hook === "YYERROR") return this.raise(rhs.length, held, unshifted);
      else return hook === "YYACCEPT" ? "accept" : "abort";
    }
    this.stack.length -= rhs.length;
    this.stack.push(this.parser.goto(this.state, lhs));
    this.emit({ kind: "reduce", rule, state: this.state });
    if (this.lookahead !== held) this.emit({ kind: "lookahead" });
    return undefined;
  }

  /** An error that the scanner or a rule's action has found; the rule's symbols are given up. */
  private raise(symbols: number, held = this.lookahead, unshifted?: SymbolId[]): Outcome {
    for (let count = 0; count < symbols; count++) this.pop();
    if (unshifted) this.discardAll(unshifted);
    if (unshifted && this.parser.data.glr) this.quietShifts = 0;
    if (this.lookahead !== held) this.emit({ kind: "lookahead" });
    this.emit({ kind: "error" });
    return this.recover();
  }

  private fail(): Outcome {
    if (this.parser.data.repairs) {
      this.emit({ kind: "error", message: "syntax error" });
      throw new Stop(
        "The tables alone make no repair: that takes the generated parser, with Actions on.",
      );
    }
    this.emit({ kind: "error" });
    if (
      !this.parser.data.glr &&
      this.quietShifts === QUIET_SHIFTS &&
      this.lookahead !== undefined
    ) {
      if (this.lookahead === END_OF_INPUT) return "abort";
      this.emit({ kind: "discard", symbol: this.lookahead });
      this.lookahead = undefined;
    }
    return this.recover();
  }

  /** A GLR parser does not shift `error` again for each token that does not fit. */
  private skipTokens(): Outcome {
    do {
      if (this.lookahead === END_OF_INPUT) return "abort";
      if (this.lookahead !== undefined) this.emit({ kind: "discard", symbol: this.lookahead });
      this.lookahead = this.read();
    } while (!this.parser.action(this.state, readAs(this.parser, this.stack, this.lookahead)));
    return undefined;
  }

  private recover(): Outcome {
    if (this.parser.data.glr && this.quietShifts === QUIET_SHIFTS) return this.skipTokens();
    this.quietShifts = QUIET_SHIFTS;
    this.reading = undefined;
    if (++this.restarts > MOST_RESTARTS) return "stuck";
    while (this.parser.action(this.state, ERROR_TOKEN) <= 0) {
      if (this.stack.length === 1) return "abort";
      this.pop();
    }
    this.shift(ERROR_TOKEN, stateShiftedTo(this.parser.action(this.state, ERROR_TOKEN)));
    return undefined;
  }
}

/** A cyclic grammar can reduce for ever. */
const MAX_TRIAL_REDUCTIONS = 100_000;

/** Lookahead correction: tries the reductions on a copy of the stack. */
export function canShift(parser: ParserModel, stack: readonly StateId[], token: SymbolId): boolean {
  const trial = [...stack];
  for (let count = 0; count < MAX_TRIAL_REDUCTIONS; count++) {
    const action = parser.action(trial[trial.length - 1], token);
    if (action >= 0) return action > 0;
    const { lhs, rhs } = parser.data.rules[-action];
    trial.length -= rhs.length;
    trial.push(parser.goto(trial[trial.length - 1], lhs));
  }
  return false;
}

/** `%fallback`: a keyword is read as its name where only that could be shifted. */
export function readAs(parser: ParserModel, stack: readonly StateId[], token: SymbolId): SymbolId {
  const name = parser.data.symbols[token].fallback;
  if (name === undefined || canShift(parser, stack, token)) return token;
  return canShift(parser, stack, name) ? name : token;
}
