import { nearestName, textOf } from "@tsbison/core";
import type { Reading } from "../reading.ts";
import type { Token } from "../syntax/token.ts";
import type { Directive } from "../syntax/tree.ts";
import type { SymbolEntry } from "./symbol-table.ts";
import { previously } from "./symbols.ts";

/** Applies `%fallback`. It comes after the rules and declares nothing, so it renumbers no symbol. */
export function assignFallbacks(directives: readonly Directive[], reading: Reading): void {
  const { diagnostics } = reading;
  const lists = directives.filter(({ name }) => name === "fallback");
  const names = new Map(lists.map((list) => [list, tokenNamed(list.operands[0], reading)]));
  const nameEntries = new Set(names.values());
  for (const [{ operands }, name] of names) {
    for (const written of operands.slice(1)) {
      const keyword = tokenNamed(written, reading);
      if (!name || !keyword) continue;
      const { span } = written;
      if (nameEntries.has(keyword)) {
        const message = `${textOf(span)} cannot fall back, as it is what tokens fall back to`;
        diagnostics.error("invalid-fallback", span, message, {
          fix: { message: "a %fallback lists one token for names, then its keywords" },
        });
      } else if (keyword.fallback) {
        const message = `${textOf(span)} already falls back to ${keyword.fallback.to.name}`;
        diagnostics.error("invalid-fallback", span, message, previously(keyword.fallback.span));
      } else keyword.fallback = { to: name, span };
    }
  }
}

function tokenNamed(written: Token, { symbols, diagnostics }: Reading): SymbolEntry | undefined {
  const { span } = written;
  const entry = symbols.find(written);
  if (entry?.kind === "token" && !symbols.builtIn.includes(entry)) return entry;
  const text = textOf(span);
  if (entry && entry.kind !== "unknown") {
    const what = entry.kind === "token" ? "stands for no text" : "is a nonterminal";
    diagnostics.error("invalid-fallback", span, `%fallback cannot take ${text}, which ${what}`);
    return undefined;
  }
  const spellings = [...symbols.entries]
    .filter(({ kind }) => kind === "token")
    .map(({ name, alias }) => (written.kind === "string" && alias?.written) || name);
  const near = nearestName(text, spellings);
  const declaration = `%token ${written.kind === "string" ? "NAME " : ""}${text}`;
  diagnostics.error("invalid-fallback", span, `%fallback names ${text}, which is not a token`, {
    fix: near
      ? { message: `did you mean ${near}?`, edits: [{ span, text: near }] }
      : { message: `declare it with \`${declaration}\`` },
  });
  return undefined;
}
