import { textOf, type Span } from "@tsbison/core";
import type { Action } from "../model.ts";
import type { Reading } from "../reading.ts";
import { findReferences } from "../rules/find-references.ts";
import { insideOf } from "../syntax/token.ts";
import type { Directive } from "../syntax/tree.ts";
import type { SymbolEntry } from "./symbol-table.ts";
import { previously } from "./symbols.ts";

/** Gives each token its `%missing`, as `%destructor`s are given: by name, else by tag, `<*>` or `<>`. */
export function assignMissingValues(directives: readonly Directive[], reading: Reading): void {
  const { symbols, settings, diagnostics } = reading;
  const values = new Map<SymbolEntry | string, { action: Action; span: Span }>();
  for (const directive of directives.filter(({ name }) => name === "missing")) {
    const action = readValue(directive, reading);
    if (!settings.repairs && !settings.editor) {
      diagnostics.warn("useless-handler", directive.keyword.span, "no repair uses this %missing", {
        fix: { message: "add %define parse.recovery repair" },
      });
    }
    for (const token of directive.operands.slice(1)) {
      const { span } = token;
      const key = token.kind === "tag" ? token.value : symbols.get(token);
      const old = values.get(key);
      if (old) {
        const message = `%missing redeclaration for ${textOf(span)}`;
        diagnostics.error("duplicate-handler", span, message, previously(old.span));
      } else if (typeof key !== "string" && key.kind !== "token") {
        diagnostics.error("missing-for-nonterminal", span, `${textOf(span)} is not a token`, {
          notes: [{ message: "a repair inserts only tokens, of which the actions make the rest" }],
        });
      } else values.set(key, { action, span });
    }
  }
  const unapplied = new Map(values);
  for (const entry of values.size > 0 ? symbols.entries : []) {
    if (entry.kind !== "token" || entry.name.startsWith("$") || entry.name === "error") continue;
    const tag = entry.valueType?.tag;
    const key = [entry, ...(tag ? [tag, "*"] : [""])].find((each) => values.has(each));
    if (key === undefined) continue;
    entry.missing = values.get(key)!.action;
    unapplied.delete(key);
  }
  for (const { span } of unapplied.values()) {
    diagnostics.warn("useless-handler", span, `no token is left for %missing ${textOf(span)}`);
  }
}

/** An expression, in which only `@$` has a meaning. */
function readValue({ operands }: Directive, { hasActions, diagnostics }: Reading): Action {
  const written = hasActions ? findReferences(operands[0].span) : [];
  const references = written.flatMap(({ span, kind, target }) => {
    if (kind === "location" && target === "$") return { span, kind, position: "result" as const };
    if (target === "$" || typeof target === "number") {
      diagnostics.error("reference-in-handler", span, `${textOf(span)} means nothing in %missing`, {
        fix: { message: "write the value alone, as in %missing { 0 } NUM" },
      });
    }
    return [];
  });
  return { code: insideOf(operands[0].span), references, depth: 0 };
}
