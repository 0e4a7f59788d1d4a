import { textOf, type Span } from "@tsbison/core";
import type { Action } from "../model.ts";
import type { Reading } from "../reading.ts";
import { findReferences } from "../rules/find-references.ts";
import type { Directive } from "../syntax/tree.ts";
import type { SymbolEntry } from "./symbol-table.ts";
import { previously } from "./symbols.ts";

/** An action outside any rule, where only `$$` and `@$` have a meaning. */
export function readLoneAction(directive: Directive, reading: Reading): Action {
  const code = directive.operands[0].span;
  const written = reading.hasActions ? findReferences(code, "typescript") : [];
  const references = written.flatMap(({ span, kind, target, tag }) => {
    if (typeof target === "number") {
      reading.diagnostics.error(span, `${textOf(span)} means nothing in %${directive.name}`, {
        fix: { message: "write $$ for the value, and @$ for its location" },
      });
    }
    if (target !== "$") return [];
    const explicitType = tag && reading.types.resolveText(tag);
    return { span, kind, position: "result" as const, explicitType };
  });
  return { code, references, depth: 0 };
}

/** Gives each symbol its `%destructor` or `%printer`: by name, else by tag, else `<*>` or `<>`. */
export function assignHandlers(
  kind: "destructor" | "printer",
  directives: readonly Directive[],
  reading: Reading,
): void {
  const { symbols, diagnostics } = reading;
  const handlers = new Map<SymbolEntry | string, { action: Action; span: Span }>();
  for (const directive of directives.filter(({ name }) => name === kind)) {
    const action = readLoneAction(directive, reading);
    for (const token of directive.operands.slice(1)) {
      const key = token.kind === "tag" ? token.value : symbols.get(token);
      const old = handlers.get(key);
      const message = `%${kind} redeclaration for ${textOf(token.span)}`;
      if (old) diagnostics.error(token.span, message, previously(old.span));
      else handlers.set(key, { action, span: token.span });
    }
  }
  const tags = new Set(["", "*"]);
  for (const entry of symbols.entries) {
    const tag = entry.valueType?.tag;
    // A mid-rule action counts once its value is used, which names it `@1` rather than `$@1`.
    const isUsers = !entry.name.startsWith("$") && entry.name !== "error";
    const fallback = isUsers ? handlers.get(tag ? "*" : "") : undefined;
    entry[kind] = (handlers.get(entry) ?? (tag ? handlers.get(tag) : undefined) ?? fallback)
      ?.action;
    if (tag) tags.add(tag);
  }
  for (const [key, { span }] of handlers) {
    if (typeof key !== "string" || tags.has(key)) continue;
    diagnostics.warn("other", span, `type <${key}> is used, but is not associated to any symbol`);
  }
}
