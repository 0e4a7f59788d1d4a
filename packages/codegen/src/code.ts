import { textOf, type Span } from "@tsbison/core";
import type { EmittedModule, Origin } from "./model.ts";

/**
 * Text on its way into a module. A plain string is tsbison's own code: the linker reads the names
 * in it, and may rename them.
 */
export type Code = string | Part | readonly Code[];

export interface Part {
  readonly text: string;
  /** `own` is like a plain string; `data` is ours but holds no names; `copy` is the span's text. */
  readonly kind: "own" | "data" | "copy";
  /** What it stands for in the user's file. */
  readonly span?: Span;
}

/** Like a template string, for pieces of any kind. */
export function code(strings: TemplateStringsArray, ...pieces: (Code | number)[]): Code {
  return strings.flatMap((text, index): Code[] => {
    const piece = pieces[index] ?? "";
    return [text, typeof piece === "number" ? String(piece) : piece];
  });
}

export function copy(span: Span): Part {
  return { kind: "copy", text: textOf(span), span };
}

export function data(text: string): Part {
  return { kind: "data", text };
}

/** A string literal that is safe in a script element too. */
export function literal(text: string): Part {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return data(JSON.stringify(text).replace(/[\u2028\u2029]|<(?=[/!])/g, escape));
}

/** A key of an object literal or of a type. */
export function propertyKey(name: string): Part {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? data(name) : literal(name);
}

/** A line of comment. It starts with a word of ours, so that no tool takes it for a directive. */
export function comment(indent: string, text: string): Part {
  const oneLine = text
    .replace(/\s*[\n\r\u2028\u2029]\s*/g, " ")
    .replace(/<(?=\/script|!--)/gi, "< ");
  return data(`${indent}// ${oneLine.length > 160 ? `${oneLine.slice(0, 157)}...` : oneLine}\n`);
}

export function join(pieces: readonly Code[], separator: string): Code {
  return pieces.map((piece, index) => (index > 0 ? [separator, piece] : piece));
}

/** Makes the code stand for a span, wherever it does not stand for one already. */
export function standingFor(span: Span, piece: Code): Code {
  return partsOf(piece).map((part) => (part.span ? part : { ...part, span }));
}

export function partsOf(piece: Code, parts: Part[] = []): Part[] {
  if (typeof piece === "string") {
    if (piece) parts.push({ kind: "own", text: piece });
  } else if ("kind" in piece) parts.push(piece);
  else for (const each of piece) partsOf(each, parts);
  return parts;
}

export function render(parts: readonly Part[]): Pick<EmittedModule, "text" | "origins"> {
  const origins: Origin[] = [];
  let offset = 0;
  for (const { text, span, kind } of parts) {
    const previous = origins.at(-1);
    const isVerbatim = kind === "copy";
    const continues = previous && previous.span === span && !isVerbatim && !previous.isVerbatim;
    if (text && !continues) origins.push({ offset, span, isVerbatim });
    offset += text.length;
  }
  return { text: parts.map((part) => part.text).join(""), origins };
}
