// The words of a figure. Each format sets them in its own way, and so knows which are the user's.

/** What a span stands for, for a page that can lead there. */
export interface Link {
  readonly to: "symbol" | "rule" | "state" | "lalr-state" | "lr1-state" | "subset";
  readonly id: number;
}

export interface Span {
  readonly text: string;
  readonly style:
    | "token"
    | "nonterminal"
    | "code"
    | "state"
    | "dot"
    | "shift"
    | "reduce"
    | "goto"
    | "accept"
    | "conflict";
  readonly link?: Link;
}

export type Piece = string | Span;
export type Text = readonly Piece[];
type Part = Piece | Text | number;

/** Spells out what would move a cursor, break a line, or not be allowed in XML. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, (character) => {
    const named = { "\n": "\\n", "\t": "\\t", "\r": "\\r" }[character];
    return named ?? `\\u{${character.codePointAt(0)!.toString(16).toUpperCase()}}`;
  });
}

export function span(style: Span["style"], text: string, link?: Link): Span {
  return { text: printable(text), style, link };
}

function piecesOf(part: Part): Text {
  return typeof part === "number" ? [String(part)] : ([part].flat() as Text);
}

/** A template whose holes may hold spans and other texts. */
export function words(strings: TemplateStringsArray, ...parts: readonly Part[]): Text {
  return strings
    .flatMap((string, at) => [string, ...piecesOf(parts[at] ?? [])])
    .filter((piece) => piece !== "");
}

export function joinTexts(parts: readonly Part[], separator: string): Text {
  return parts.flatMap((part, at) => (at > 0 ? [separator, ...piecesOf(part)] : piecesOf(part)));
}

/** `a, b and c`, cut short after `most`. */
export function listed(parts: readonly Part[], most = 8, conjunction = "and"): Text {
  const shown =
    parts.length > most ? [...parts.slice(0, most), `${parts.length - most} more`] : parts;
  if (shown.length < 2) return joinTexts(shown, "");
  return words`${joinTexts(shown.slice(0, -1), ", ")} ${conjunction} ${shown.at(-1)!}`;
}

/** A long text, such as a set of lookaheads, may stand in many thousands of rows. */
const LONG_TEXT = 16;
const plainTexts = new WeakMap<Text, string>();

export function plain(text: Text): string {
  const known = text.length > LONG_TEXT ? plainTexts.get(text) : undefined;
  const all =
    known ?? text.map((piece) => (typeof piece === "string" ? piece : piece.text)).join("");
  if (text.length > LONG_TEXT) plainTexts.set(text, all);
  return all;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function shorten(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}
