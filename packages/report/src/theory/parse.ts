// What the LR and the predictive parse have in common.
import type { Grammar, SymbolId } from "@tsbison/grammar";

export interface InputToken {
  readonly symbol: SymbolId;
  /** What a scanner matched. Absent for a token that was typed by name. */
  readonly text?: string;
}

export interface ParseNode extends InputToken {
  /** Absent on a token, and on a nonterminal that is not yet expanded. */
  readonly children?: readonly ParseNode[];
}

/** The steps share their stacks, so each costs one entry. */
export interface Stack<Entry> {
  readonly top: Entry;
  readonly below?: Stack<Entry>;
}

/** The top `most` entries, from the top down. */
export function entriesOf<Entry>(stack: Stack<Entry> | undefined, most = Infinity): Entry[] {
  const entries: Entry[] = [];
  for (let at = stack; at && entries.length < most; at = at.below) entries.push(at.top);
  return entries;
}

/** `endless`: the parser would go on for ever without reading a token. */
export type Ending =
  | { readonly kind: "accept" }
  | { readonly kind: "error"; readonly expected: readonly SymbolId[] }
  | { readonly kind: "endless" };

export interface Step<Entry, Move> {
  /** These two are as they stand before the action. */
  readonly stack: Stack<Entry>;
  readonly position: number;
  readonly action: Move | Ending;
  /** The table had several actions here. */
  readonly isConflict: boolean;
}

export interface Parse<Entry, Move> {
  /** With `$end`. */
  readonly tokens: readonly InputToken[];
  /** The last one's action is an `Ending`. */
  readonly steps: readonly Step<Entry, Move>[];
}

/** `%fallback`: a keyword is read as its name where only that could be taken. */
export function readAs(
  { symbols }: Grammar,
  token: InputToken,
  canTake: (token: InputToken) => boolean,
): InputToken {
  const { fallback, alias, name } = symbols[token.symbol];
  if (!fallback || canTake(token)) return token;
  const other = { symbol: fallback.to, text: token.text ?? alias ?? name };
  return canTake(other) ? other : token;
}
