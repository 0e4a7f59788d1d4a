import { ERROR_TOKEN, INVALID_TOKEN, type RuleId, type SymbolId } from "@tsbison/grammar";
import { START_STATE, type Conflict, type StateId } from "@tsbison/lalr";
import type { DfaStateId } from "@tsbison/lexer-spec";
import type { Page } from "../page/page.ts";
import type { ParserModel } from "../page/parser-model.ts";
import type { ScannerModel } from "../page/scanner-model.ts";
import { scannedText, walkDfa, type Move } from "./dfa-walk.ts";
import type { MatchEvent, ReadEvent, RunEvent } from "./events.ts";

export interface ParseNode {
  readonly symbol: SymbolId;
  readonly rule?: RuleId;
  readonly token?: ReadEvent;
  /** `$$` as text, when the actions ran. */
  readonly value?: string;
  /** For `error`: what recovery threw away. */
  readonly children: readonly ParseNode[];
}

/** Frames share the entries below their tops, so going back costs nothing. */
export interface StackEntry {
  readonly state: StateId;
  readonly node?: ParseNode;
  readonly below?: StackEntry;
}

/** The DFA's search for one match. */
export interface Walk {
  readonly match: MatchEvent;
  readonly from: DfaStateId;
  readonly moves: readonly Move[];
  /** How many of the moves belong to the match. */
  readonly kept: number;
  /** The character that has no transition; absent at the end of the input. */
  readonly blocker?: string;
  /** False for text that an action supplied, such as by `unput`. */
  readonly isInInput: boolean;
}

export type Step = RunEvent | { readonly kind: "start" | "move" | "backUp" };

/** All that is shown after one step. */
export interface Frame {
  readonly step: Step;
  readonly stack: StackEntry;
  readonly lookahead?: ReadEvent;
  /** The last token read, even once it is shifted or discarded. */
  readonly token?: ReadEvent;
  readonly tokensRead: number;
  readonly eventsDone: number;
  /** Popped or discarded, and not yet replaced by `error`. */
  readonly dropped: readonly ParseNode[];
  /** Between an error and the shift of `error`; and at any time after that. */
  readonly isRecovering?: boolean;
  readonly hasErred?: boolean;
  readonly walk?: Walk;
  /** How many of the walk's moves are made; all of them once it has ended. */
  readonly moved: number;
  readonly isWalking: boolean;
}

/** Of a long token, only the first and the last characters are steps of their own. */
const MOVES_AT_EACH_END = 16;

export function buildTimeline(
  page: Page,
  input: string,
  events: readonly RunEvent[],
  showsCharacters: boolean,
): Frame[] {
  const text = scannedText(page.scanner, input);
  let frame: Frame = {
    step: { kind: "start" },
    stack: { state: START_STATE },
    tokensRead: 0,
    eventsDone: 0,
    dropped: [],
    moved: 0,
    isWalking: false,
  };
  const frames = [frame];
  for (const [at, step] of events.entries()) {
    const eventsDone = at + 1;
    if (step.kind === "match" && page.scanner) {
      const walk = walkOf(page.scanner, text, step);
      if (showsCharacters) frames.push(...walkFrames(frame, walk));
      frame = { ...frame, step, eventsDone, walk, moved: walk.moves.length };
      if (showsCharacters || !page.parser) frames.push(frame);
    } else {
      frames.push((frame = { ...frame, step, eventsDone, ...changesOf(page.parser, frame, step) }));
    }
  }
  return frames;
}

function walkOf(scanner: ScannerModel, input: string, match: MatchEvent): Walk {
  const isInInput = input.startsWith(match.text, match.start);
  const [text, start] = isInInput ? [input, match.start] : [match.text, 0];
  const from = scanner.startOf(match.condition, match.atLineStart);
  const moves = walkDfa(scanner, from, text, start);
  const matchEnd = match.rule === scanner.defaultRule ? start : start + match.text.length;
  const next = text.codePointAt(moves.at(-1)?.end ?? start);
  const blocker = next === undefined ? undefined : String.fromCodePoint(next);
  const kept = moves.findLastIndex(({ end }) => end <= matchEnd) + 1;
  return { match, from, moves, kept, blocker, isInInput };
}

function walkFrames(before: Frame, walk: Walk): Frame[] {
  const { length } = walk.moves;
  const frames: Frame[] = [];
  for (let moved = 1; moved <= length; moved++) {
    if (moved > MOVES_AT_EACH_END && moved <= length - MOVES_AT_EACH_END) continue;
    frames.push({ ...before, step: { kind: "move" }, walk, moved, isWalking: true });
  }
  if (walk.kept < length) frames.push({ ...before, step: { kind: "backUp" }, walk, moved: length });
  return frames;
}

function changesOf(parser: ParserModel | undefined, before: Frame, step: RunEvent): Partial<Frame> {
  const { stack, lookahead, dropped } = before;
  switch (step.kind) {
    case "read":
      return { lookahead: step, token: step, tokensRead: before.tokensRead + 1 };
    case "shift": {
      const { symbol, state } = step;
      const isError = symbol === ERROR_TOKEN;
      const node = isError
        ? { symbol, children: dropped }
        : { symbol, token: lookahead, children: [] };
      return {
        stack: { state, node, below: stack },
        dropped: [],
        ...(isError ? { hasErred: true, isRecovering: false } : NO_LOOKAHEAD),
      };
    }
    case "reduce": {
      const { lhs, rhs } = parser!.data.rules[step.rule];
      const { below, nodes } = popEntries(stack, rhs.length);
      const node = { symbol: lhs, rule: step.rule, value: step.value, children: nodes };
      return { stack: { state: step.state, node, below } };
    }
    case "error":
      if (lookahead?.symbol !== ERROR_TOKEN) return { isRecovering: true };
      // The scanner's own error token is not to be shifted.
      return { isRecovering: true, lookahead: { ...lookahead, symbol: INVALID_TOKEN } };
    case "pop": {
      const { below, nodes } = popEntries(stack, 1);
      const thrownAway = nodes.flatMap((node) =>
        node.symbol === ERROR_TOKEN ? node.children : node,
      );
      return { stack: below, dropped: [...thrownAway, ...dropped] };
    }
    case "discard": {
      const node = { symbol: step.symbol, token: lookahead, children: [] };
      return { dropped: [...dropped, node], ...NO_LOOKAHEAD };
    }
    default:
      return {};
  }
}

const NO_LOOKAHEAD = { lookahead: undefined };

function popEntries(top: StackEntry, count: number): { below: StackEntry; nodes: ParseNode[] } {
  const nodes: ParseNode[] = [];
  let below = top;
  for (; nodes.length < count && below.node && below.below; below = below.below) {
    nodes.push(below.node);
  }
  return { below, nodes: nodes.reverse() };
}

/** From the bottom up. */
export function entriesOf(top: StackEntry): StackEntry[] {
  const entries: StackEntry[] = [];
  for (let entry: StackEntry | undefined = top; entry; entry = entry.below) entries.push(entry);
  return entries.reverse();
}

export function meetsConflict({ stack, lookahead }: Frame, { state, token }: Conflict): boolean {
  return stack.state === state && lookahead?.symbol === token;
}
