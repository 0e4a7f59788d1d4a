import { spanOf, textOf, type Span } from "./source.ts";

/** One `name: Type` of `%param` and its kin. */
export interface Parameter {
  readonly name: string;
  readonly nameSpan: Span;
  readonly isOptional: boolean;
  readonly type: Span;
  readonly scope: "parser" | "scanner" | "both";
}

/** Reads the text between the braces of a `%param`; undefined unless it is `name: Type`. */
export function readParameter(body: Span, scope: Parameter["scope"]): Parameter | undefined {
  const text = textOf(body).replace(/[\s;,]+$/, "");
  const match = /^(\s*)([\p{ID_Start}$_][\p{ID_Continue}$]*)\s*(\??)\s*:\s*(?=\S)/u.exec(text);
  if (!match) return undefined;
  const [head, blanks, name, mark] = match;
  const nameStart = body.start + blanks.length;
  return {
    name,
    nameSpan: spanOf(body.file, nameStart, nameStart + name.length),
    isOptional: mark === "?",
    type: spanOf(body.file, body.start + head.length, body.start + text.length),
    scope,
  };
}
