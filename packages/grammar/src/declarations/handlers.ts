import { textOf, type Span } from "@tsbison/core";
import { groupBy } from "../analysis.ts";
import type { Action } from "../model.ts";
import type { Reading } from "../reading.ts";
import { findCReferences } from "../rules/find-c-references.ts";
import { findReferences } from "../rules/find-references.ts";
import type { Directive } from "../syntax/tree.ts";
import { translateCType } from "./c-types.ts";
import { assignMissingValues } from "./missing.ts";
import type { SymbolEntry } from "./symbol-table.ts";
import { previously } from "./symbols.ts";

/** An action outside any rule, where only `$$` and `@$` have a meaning. */
export function readLoneAction(directive: Directive, reading: Reading): Action {
  const code = directive.operands[0].span;
  const written = reading.hasActions
    ? findReferences(code)
    : findCReferences(code, false, reading.diagnostics);
  const references = written.flatMap(({ span, kind, target, tag }) => {
    if (typeof target === "number") {
      reading.diagnostics.error(
        "reference-in-handler",
        span,
        `${textOf(span)} means nothing in %${directive.name}`,
        {
          fix: { message: "write $$ for the value, and @$ for its location" },
        },
      );
    }
    if (target !== "$") return [];
    const explicitType = tag && reading.types.resolveExplicit(tag);
    return { span, kind, position: "result" as const, explicitType };
  });
  return { code, references, depth: 0 };
}

type HandlerKind = "destructor" | "printer";

/** A `<tag>` in a `%destructor` or `%printer`. */
interface TagUse {
  readonly kind: HandlerKind;
  readonly tag: string;
  readonly span: Span;
  /** Some symbol gets its handler from it. */
  readonly isApplied: boolean;
}

/** Gives each symbol its `%destructor`, `%printer` and `%missing`: by name, else by tag, `<*>` or `<>`. */
export function assignHandlers(directives: readonly Directive[], reading: Reading): void {
  const errorsBefore = reading.diagnostics.errorCount;
  const uses = [
    ...assignKind("destructor", directives, reading),
    ...assignKind("printer", directives, reading),
  ];
  // After a redeclaration it is not known which was meant to stand.
  if (reading.diagnostics.errorCount === errorsBefore) checkTagUses(uses, reading);
  assignMissingValues(directives, reading);
}

function assignKind(
  kind: HandlerKind,
  directives: readonly Directive[],
  reading: Reading,
): TagUse[] {
  const { symbols, diagnostics } = reading;
  const handlers = new Map<SymbolEntry | string, { action: Action; span: Span }>();
  for (const directive of directives.filter(({ name }) => name === kind)) {
    const action = readLoneAction(directive, reading);
    for (const token of directive.operands.slice(1)) {
      const key = token.kind === "tag" ? token.value : symbols.get(token);
      const old = handlers.get(key);
      const message = `%${kind} redeclaration for ${textOf(token.span)}`;
      if (old) diagnostics.error("duplicate-handler", token.span, message, previously(old.span));
      else handlers.set(key, { action, span: token.span });
    }
  }
  const applied = new Set<SymbolEntry | string>();
  for (const entry of handlers.size > 0 ? symbols.entries : []) {
    const tag = entry.valueType?.tag;
    // A mid-rule action counts once its value is used, which names it `@1` rather than `$@1`.
    const isMadeUp = entry.form ? entry.isInferred : entry.name.startsWith("$");
    const isUsers = !isMadeUp && entry.name !== "error";
    const named = entry.form?.kind === "rule" ? symbols.named(entry.form.rule!) : undefined;
    const keys = [named ?? entry, ...(tag ? [tag] : []), ...(isUsers ? [tag ? "*" : ""] : [])];
    const key = keys.find((each) => handlers.has(each));
    if (key === undefined) continue;
    entry[kind] = handlers.get(key)?.action;
    applied.add(key);
  }
  return [...handlers].flatMap(([tag, { span }]) =>
    typeof tag === "string" ? { kind, tag, span, isApplied: applied.has(tag) } : [],
  );
}

/** As in bison, a warning stands where the tag is first given a handler of either kind. */
function checkTagUses(uses: TagUse[], { symbols, diagnostics }: Reading): void {
  if (uses.length === 0) return;
  const tags = new Set(["", "*", ...[...symbols.entries].map(({ valueType }) => valueType?.tag)]);
  uses.sort((a, b) => a.span.start - b.span.start);
  for (const [tag, ofTag] of groupBy(uses, (use) => use.tag)) {
    const [first] = ofTag;
    if (!tags.has(tag)) {
      const message = `type <${tag}> is used, but is not associated to any symbol`;
      // The symbols' own tags have been translated from C, and the handlers must follow them.
      const type = translateCType(tag);
      if (type && tags.has(type) && !uses.some((use) => use.tag === type)) {
        const edits = ofTag.map(({ span }) => ({ span, text: `<${type}>` }));
        diagnostics.warn("c-handler-tag", first.span, message, {
          fix: { message: `write <${type}>`, edits },
        });
      } else diagnostics.warn("unused-tag", first.span, message);
      continue;
    }
    const served = tag === "" ? "with no type" : tag === "*" ? "with a type" : "of this type";
    for (const { kind, span } of ofTag.filter(({ isApplied }) => !isApplied)) {
      const message = `no symbol ${served} is left for this %${kind}`;
      diagnostics.warn("useless-handler", first.span, `useless %${kind} for type <${tag}>`, {
        notes: [span === first.span ? { message } : { message, span }],
      });
    }
  }
}
