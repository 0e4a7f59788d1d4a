import type { RuleId, SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import type { ConditionId, RuleNumber } from "@tsbison/lexer-spec";

export interface MatchEvent {
  readonly kind: "match";
  readonly rule: RuleNumber;
  readonly condition: ConditionId;
  readonly atLineStart: boolean;
  readonly start: number;
  readonly text: string;
}

export interface ReadEvent {
  readonly kind: "read";
  /** Absent with no grammar. */
  readonly symbol?: SymbolId;
  /** In a frame: the symbol that the scanner gave, while `%fallback` reads it as `symbol`. */
  readonly keyword?: SymbolId;
  /** In a frame: a repair has made it. */
  readonly isInserted?: boolean;
  readonly name: string;
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** The steps of a GLR parser that has split. A `node` is the top that some of its stacks share. */
export type SplitEvent = { readonly node: number } & (
  | { readonly kind: "split"; readonly state: StateId; readonly symbol: SymbolId }
  | {
      readonly kind: "grow" | "merge";
      readonly below: number;
      readonly state: StateId;
      readonly symbol: SymbolId;
      readonly rule?: RuleId;
      readonly popped: readonly number[];
    }
  | { readonly kind: "die"; readonly rule?: RuleId }
  | { readonly kind: "join"; readonly below: number }
);

/** What a scanner and a parser do, whether generated or simulated. `state` is the state entered. */
export type RunEvent =
  | MatchEvent
  | ReadEvent
  | SplitEvent
  | { readonly kind: "shift"; readonly symbol: SymbolId; readonly state: StateId }
  | {
      readonly kind: "reduce";
      readonly rule: RuleId;
      readonly state: StateId;
      readonly value?: string;
    }
  | { readonly kind: "error"; readonly message?: string }
  | { readonly kind: "pop" | "discard"; readonly symbol: SymbolId }
  | { readonly kind: "repair"; readonly description: string }
  /** The lookahead is a token that the repair has made; or is again the one that was refused. */
  | { readonly kind: "insert" | "resume"; readonly symbol: SymbolId }
  /** What an action has left as the lookahead: none after `yyclearin`. */
  | { readonly kind: "lookahead"; readonly symbol?: SymbolId }
  | { readonly kind: "accept" }
  /** `message` is that of a problem which no earlier event has told. */
  | { readonly kind: "abort"; readonly message?: string };

export const NO_PROGRESS = "the parser makes no progress at this token";

export interface Recording {
  readonly events: readonly RunEvent[];
  /** Why the events end before the input does. */
  readonly stopped?: string;
}

export type Emit = (event: RunEvent) => void;

/** Ends a run with a message for the reader. */
export class Stop extends Error {}

const MAX_EVENTS = 20_000;

/** Collects the events of a run, and cuts short one that is too long to step through. */
export function record(run: (emit: Emit) => void): Recording {
  const events: RunEvent[] = [];
  try {
    run((event) => {
      if (events.length === MAX_EVENTS) {
        throw new Stop("The run is too long: these are only its first steps.");
      }
      events.push(event);
    });
    return { events };
  } catch (error) {
    if (!(error instanceof Stop)) throw error;
    return { events, stopped: error.message };
  }
}
