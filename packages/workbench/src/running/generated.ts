// What the page uses of the generated modules.
import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import type { Emit, MatchEvent, RunEvent } from "../stepping/events.ts";
import { shorten } from "../ui/text.ts";
import { TOKEN_NAMES, type TokenNames } from "./protocol.ts";
import { showValue } from "./show-value.ts";

type Location = { readonly start: number; readonly end: number };
export type Main = (words: string[]) => unknown;
export type Problem = { readonly message: string };

/** What `onStep` is given. */
export type Step =
  | Exclude<RunEvent, { kind: "match" | "read" | "reduce" | "error" | "lookahead" }>
  | (MatchEvent & { kept: number })
  | {
      kind: "read";
      symbol: SymbolId;
      name: string;
      text: string;
      value: unknown;
      location: Location;
    }
  | { kind: "reduce"; rule: RuleId; state: StateId; value?: unknown }
  | { kind: "error"; problem?: Problem };

/** The exports of the generated modules that are used here. */
export interface Modules {
  readonly scanner?: {
    createScanner(
      input: string,
      options: object,
    ): Iterable<{ type: unknown; text: string; location: Location }>;
    main?: Main;
    [TOKEN_NAMES]?: TokenNames;
  };
  readonly parser?: {
    tryParse(input: unknown, options: object): { ok: boolean; value: unknown };
    formatProblem(problem: Problem): string;
    yyreportsErrors: boolean;
    main?: Main;
  };
}

const LONGEST_VALUE = 200;

/** The options by which the generated modules tell all that they do. */
export class Listeners {
  private readonly emit: Emit;
  /** That of the last match. */
  rule = 0;
  private untold: Problem | undefined;

  constructor(emit: Emit) {
    this.emit = emit;
  }

  readonly onStep = (step: Step): void => {
    const message = this.untold?.message;
    // A GLR parser gives up the tokens that it holds between telling of a problem and ending.
    if (step.kind !== "discard") this.untold = undefined;
    if (step.kind === "match") this.rule = step.rule;
    this.emit(step.kind === "abort" ? { kind: "abort", message } : eventOf(step));
  };

  readonly yyonLookahead = (symbol: number): void =>
    this.emit({ kind: "lookahead", symbol: symbol < 0 ? undefined : (symbol as SymbolId) });

  noteProblem(problem: Problem): void {
    this.untold = problem;
  }
}

/** Of a token that a scanner's rule has returned, where there is no grammar to name it. */
export function nameOfToken({ scanner }: Modules, rule: number, token: unknown): string {
  const { byRule = [], values = {} } = scanner?.[TOKEN_NAMES] ?? {};
  for (const name of byRule[rule - 1] ?? []) {
    const value = values[name]();
    if (value === token) return name;
    const members = typeof value === "object" && value !== null ? Object.entries(value) : [];
    const member = members.find(
      ([key, each]) => each === token && /^[\p{L}_$][\p{L}\w$]*$/u.test(key),
    );
    if (member && members.every(([, each]) => typeof each !== "object"))
      return `${name}.${member[0]}`;
  }
  return showValue(token);
}

function eventOf(step: Step): RunEvent {
  const shown = (value: unknown): string | undefined =>
    value === undefined
      ? undefined
      : shorten(showValue(value, { levels: 2, members: 50, length: LONGEST_VALUE }), LONGEST_VALUE);
  switch (step.kind) {
    case "match":
      return { ...step, start: step.start + step.kept, text: step.text.slice(step.kept) };
    case "read": {
      const { kind, symbol, name, text, location } = step;
      return { kind, symbol, name, text, start: location.start, end: location.end };
    }
    case "reduce":
      return { kind: "reduce", rule: step.rule, state: step.state, value: shown(step.value) };
    case "insert":
      return { kind: "insert", symbol: step.symbol };
    case "error":
      return { kind: "error", message: step.problem?.message };
    default:
      return step;
  }
}
