// What the page uses of the generated modules.
import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import type { MatchEvent, RunEvent } from "../stepping/events.ts";
import { shorten } from "../ui/text.ts";
import { showValue } from "./show-value.ts";

type Location = { readonly start: number; readonly end: number };
export type Main = (words: string[]) => unknown;
export type Problem = { readonly message: string };

/** What `onStep` is given. */
export type Step =
  | Exclude<RunEvent, { kind: "match" | "read" | "reduce" | "error" }>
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
  };
  readonly parser?: {
    tryParse(input: unknown, options: object): { ok: boolean; value: unknown };
    formatProblem(problem: Problem): string;
    yyreportsErrors: boolean;
    main?: Main;
  };
}

const LONGEST_VALUE = 200;

export function eventOf(step: Step): RunEvent {
  const shown = (value: unknown): string | undefined =>
    value === undefined ? undefined : shorten(showValue(value, 3), LONGEST_VALUE);
  switch (step.kind) {
    case "match":
      return { ...step, start: step.start + step.kept, text: step.text.slice(step.kept) };
    case "read": {
      const { kind, symbol, name, text, location } = step;
      return { kind, symbol, name, text, start: location.start, end: location.end };
    }
    case "reduce":
      return { kind: "reduce", rule: step.rule, state: step.state, value: shown(step.value) };
    case "error":
      return { kind: "error", message: step.problem?.message };
    default:
      return step;
  }
}
