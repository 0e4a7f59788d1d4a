import type { Span } from "@tsbison/core";
import type { GrammarSymbol } from "@tsbison/grammar";
import { partsOf, type Code } from "../code.ts";
import type { SpanInUse } from "../model.ts";

/** Marks code that is copied for a use of a `%rule`, so that a type error can name the use. */
export function forUse({ id, form }: GrammarSymbol, piece: Code): Code {
  if (form?.kind !== "rule") return piece;
  const marked = new Map<Span, SpanInUse>();
  return partsOf(piece).map((part) => {
    const { span } = part;
    if (!span) return part;
    if (!marked.has(span)) marked.set(span, { use: id, ...span });
    return { ...part, span: marked.get(span) };
  });
}
