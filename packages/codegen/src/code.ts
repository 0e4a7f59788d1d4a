import { textOf, type Span } from "@tsbison/core";
import type { CaseRange, EmittedModule, Origin, TextRange } from "./model.ts";

/** Text on its way into a module. Nothing reads a plain string: a name that matters is a `Name`. */
export type Code = string | Part | readonly Code[];

export type Part = Text | Name | MemberUse | Edge | Passage;

export interface Text {
  /** `own` is tsbison's, and `copy` is the span's text. */
  readonly kind: "own" | "copy";
  readonly text: string;
  /** What it stands for in the user's file. */
  readonly span?: Span;
}

/** A name that the linker may have to change, since the user's code has it too. */
export interface Name {
  /** A `unit` is a top-level declaration, which the linker also brings into the module. */
  readonly kind: "unit" | "global" | "local";
  /** For a unit, its id. */
  readonly name: string;
  readonly span?: Span;
}

/** Text of the runtime, which is not cut at its names. */
export interface Passage {
  readonly kind: "passage";
  readonly text: string;
  /** The ids of units, and globals. */
  readonly names: readonly string[];
  /** Of each name in the text, or -1 if it was erased. */
  readonly offsets: readonly number[];
  /** The numbers of the members that it needs. */
  readonly members: readonly number[];
  readonly span?: Span;
}

/** Has no text, and makes the linker keep a member of the runtime, by its number. */
export interface MemberUse {
  readonly kind: "member";
  readonly member: number;
  readonly span?: Span;
}

/** Has no text, and gives an offset to a `CaseRange`, or to a range that is JavaScript. */
export interface Edge {
  readonly kind: "edge";
  readonly name: keyof CaseRange | "javaScriptStart" | "javaScriptEnd";
  readonly span?: Span;
}

export function unit(id: string): Name {
  return { kind: "unit", name: id };
}

export function edge(name: Edge["name"]): Edge {
  return { kind: "edge", name };
}

/** Whole statements that have no types to erase. */
export function javaScript(statements: Code): Code {
  return [edge("javaScriptStart"), statements, edge("javaScriptEnd")];
}

export function global(name: string): Name {
  return { kind: "global", name };
}

/** A variable of ours that is in scope in the user's code. */
export function local(name: string): Name {
  return { kind: "local", name };
}

export function usesLocal(piece: Code, local: Name): boolean {
  if (typeof piece === "string") return false;
  if ("kind" in piece) return piece.kind === "local" && piece.name === local.name;
  return piece.some((each) => usesLocal(each, local));
}

/** Like a template string, for pieces of any kind. */
export function code(strings: TemplateStringsArray, ...pieces: (Code | number)[]): Code {
  const all: Code[] = [strings[0]];
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at] ?? "";
    all.push(typeof piece === "number" ? String(piece) : piece, strings[at + 1]);
  }
  return all;
}

export function copy(span: Span): Text {
  return { kind: "copy", text: textOf(span), span };
}

/** A string literal that is safe in a script element too. */
export function literal(text: string): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(text).replace(/[\u2028\u2029]|<(?=[/!])/g, escape);
}

/** A key of an object literal or of a type. */
export function propertyKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : literal(name);
}

/** The user's text as it may stand on one line of comment, in a script element too. */
export function commentText(text: string): string {
  return text.replace(/\s*[\n\r\u2028\u2029]\s*/g, " ").replace(/<(?=\/script|!--)/gi, "< ");
}

/** A line of comment. It starts with a word of ours, so that no tool takes it for a directive. */
export function comment(indent: string, text: string): string {
  const oneLine = commentText(text);
  return `${indent}// ${oneLine.length > 160 ? `${oneLine.slice(0, 157)}...` : oneLine}\n`;
}

/** A number, and a comment that says what it stands for. */
export function labelled(number: number | string, label: string): string {
  return `${number} /* ${commentText(label).replaceAll("*/", "* /")} */`;
}

export function join(pieces: readonly Code[], separator: string): Code {
  return pieces.map((piece, index) => (index > 0 ? [separator, piece] : piece));
}

/** Makes the code stand for a span, wherever it does not stand for one already. */
export function standingFor(span: Span, piece: Code): Code {
  const parts: Part[] = [];
  forEachPart(
    piece,
    (part) => parts.push(part.span ? part : { ...part, span }),
    (text) => parts.push({ kind: "own", text, span }),
  );
  return parts;
}

export function partsOf(piece: Code): Part[] {
  const parts: Part[] = [];
  forEachPart(
    piece,
    (part) => parts.push(part),
    (text) => parts.push({ kind: "own", text }),
  );
  return parts;
}

/** Visits the parts in order, and the plain strings between them that are not empty. */
export function forEachPart(
  piece: Code,
  onPart: (part: Part) => void,
  onText?: (text: string) => void,
): void {
  const pieces: readonly Code[] = Array.isArray(piece) ? piece : [piece];
  // Every start runs this on all of the runtime, before the engine has made iterators cheap.
  for (let at = 0; at < pieces.length; at++) {
    const each = pieces[at];
    if (typeof each === "string") {
      if (each) onText?.(each);
    } else if (Array.isArray(each)) forEachPart(each, onPart, onText);
    else onPart(each as Part);
  }
}

/** `spell` gives the text of each name, and of each passage. */
export function render(
  piece: Code,
  spell: (part: Name | Passage) => string,
): Pick<EmittedModule, "text" | "origins" | "cases" | "javaScript"> {
  const origins: Origin[] = [];
  const cases: CaseRange[] = [];
  const javaScript: TextRange[] = [];
  const edges = { start: 0, body: 0, end: 0, javaScriptStart: 0, javaScriptEnd: 0 };
  let previous: Origin | undefined;
  let text = "";
  const write = (added: string, span?: Span, isVerbatim = false): void => {
    const continues = previous && previous.span === span && !isVerbatim && !previous.isVerbatim;
    if (added && !continues) origins.push((previous = { offset: text.length, span, isVerbatim }));
    text += added;
  };
  const writePart = (part: Part): void => {
    if (part.kind === "own" || part.kind === "copy")
      write(part.text, part.span, part.kind === "copy");
    else if (part.kind === "edge") {
      edges[part.name] = text.length;
      const { start, body, end, javaScriptStart, javaScriptEnd } = edges;
      if (part.name === "end") cases.push({ start, body, end });
      if (part.name === "javaScriptEnd")
        javaScript.push({ start: javaScriptStart, end: javaScriptEnd });
    } else if (part.kind !== "member") write(spell(part as Name | Passage), part.span);
  };
  forEachPart(piece, writePart, write);
  return { text, origins, cases, javaScript };
}
