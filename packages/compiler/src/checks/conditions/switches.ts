import type { NameUse, Span } from "@tsbison/core";
import type { Piece } from "../file-code.ts";

/** A `BEGIN`, push or pop. */
interface Switch {
  readonly isPop: boolean;
  /** Present when the condition is given by a plain name. */
  readonly target?: NameUse;
}

export const ENTERING = new Set(["BEGIN", "yybegin", "yy_push_state"]);

export function switchesIn({ facts }: Piece): Switch[] {
  if (!facts) return [];
  const useAt = new Map(facts.names.map((use) => [use.span.end, use]));
  const nameAt = (span: Span | undefined, start: number): NameUse | undefined => {
    const use = span && useAt.get(span.end);
    return use && use.span.file.text.slice(start, use.span.start).trim() === "" ? use : undefined;
  };
  const bare = new Map(facts.bareBegins.map((span) => [span.start, span]));
  const switches: Switch[] = facts.bareBegins.map((span) => ({
    isPop: false,
    target: nameAt(span, span.start + "BEGIN".length),
  }));
  for (const { name, isOwn, call, span } of facts.names) {
    if (isOwn || bare.has(span.start)) continue;
    const argument = call?.arguments[0];
    if (name === "yy_pop_state") switches.push({ isPop: true });
    if (ENTERING.has(name))
      switches.push({ isPop: false, target: nameAt(argument, argument?.start ?? 0) });
  }
  return switches;
}
