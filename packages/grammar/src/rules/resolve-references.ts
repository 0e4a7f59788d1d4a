import { nearestName, spanOf, textOf } from "@tsbison/core";
import type { Details, Diagnostics, Note, Span } from "@tsbison/core";
import { groupBy } from "../analysis.ts";
import type { SymbolEntry } from "../declarations/symbol-table.ts";
import type { SymbolReference } from "../model.ts";
import { reportInAction, type Reading } from "../reading.ts";
import { insideOf } from "../syntax/token.ts";
import { groupsIn, type Element } from "../syntax/tree.ts";
import { findCReferences } from "./find-c-references.ts";
import { findReferences, type WrittenReference } from "./find-references.ts";

/** A place in a written rule: the left-hand side at 0, then each symbol and mid-rule action. */
export interface Slot extends Element {
  readonly entry: SymbolEntry;
}

export interface DraftReference extends Omit<SymbolReference, "symbol"> {
  readonly entry?: SymbolEntry;
}

export interface DraftAction {
  readonly code: Span;
  readonly references: readonly DraftReference[];
  readonly depth: number;
  readonly isPredicate?: boolean;
}

interface Scope {
  readonly slots: readonly Slot[];
  readonly slotsByName: ReadonlyMap<string | undefined, number[]>;
  /** In an action that holds a class, `@name` may be a decorator. */
  readonly holdsClass: boolean;
  readonly depth: number;
  /** The slot that `$$` stands for: 0, or a mid-rule action's own. */
  readonly own: number;
}

/** Each action of a rule by how many symbols stand before it; the last entry is the final one's. */
export function resolveActions(
  slots: readonly Slot[],
  final: Element | undefined,
  reading: Reading,
): (DraftAction | undefined)[] {
  const slotsByName = groupBy(slots.keys(), (index) => nameOf(slots[index]));
  return [...slots.slice(1), final].map((element, depth) => {
    if (element?.token.kind !== "code") return undefined;
    const { span, value } = element.token;
    const own = element === final ? 0 : depth + 1;
    const holdsClass = /\bclass\b/.test(value);
    const action = resolveAction(span, { slots, slotsByName, holdsClass, depth, own }, reading);
    return element.isPredicate ? { ...action, code: insideOf(span), isPredicate: true } : action;
  });
}

function resolveAction(code: Span, scope: Scope, reading: Reading): DraftAction {
  const { slots, depth } = scope;
  const references: DraftReference[] = [];
  const { hasActions, diagnostics } = reading;
  const found = hasActions ? findReferences(code) : findCReferences(code, true, diagnostics);
  for (const written of found) {
    const position = positionOf(written, scope, reading);
    if (position === undefined) continue;
    const slot = position === "result" ? scope.own : position > 0 ? position : -1;
    const explicitType = written.tag && reading.types.resolveExplicit(written.tag);
    const { span, kind } = written;
    references.push({ span, kind, position, explicitType, entry: slots[slot]?.entry });
  }
  return { code, references, depth };
}

function positionOf(
  written: WrittenReference,
  scope: Scope,
  reading: Reading,
): SymbolReference["position"] | undefined {
  const { target, span } = written;
  const { slots, depth, own } = scope;
  if (target === "$") return "result";
  if (typeof target === "number") {
    if (target <= depth && target > -(2 ** 30)) return target;
    const where =
      own > 0
        ? "before this mid-rule action"
        : `in this ${slots[0].token.kind === "form" ? "group" : "rule"}`;
    const count = depth === 1 ? "is 1 symbol" : `are ${depth || "no"} symbols`;
    const listed = slots.slice(1, Math.min(depth, 12) + 1).map(describe);
    reportInAction(
      reading,
      "reference-out-of-range",
      span,
      `${textOf(span)} is out of range: there ${count} ${where}`,
      {
        notes: depth > 0 ? [{ message: listed.join(", ") }] : [],
      },
    );
    return undefined;
  }
  const named = scope.slotsByName.get(target) ?? [];
  const visible = named.filter((index) => index === own || (index > 0 && index <= depth));
  if (visible.length === 1) {
    checkMisleading(written, visible[0], scope, reading.diagnostics);
    return visible[0] === own ? "result" : visible[0];
  }
  const noteAt = (index: number, message: string): Note => ({
    message,
    span: slots[index].token.span,
  });
  const sign = textOf(span)[0];
  if (visible.length > 1) {
    reportInAction(reading, "ambiguous-reference", span, `ambiguous reference: ${textOf(span)}`, {
      notes: visible
        .slice(0, 6)
        .map((at) => noteAt(at, `it may be ${sign}${at === own ? "$" : at}`)),
      fix: { message: `name the one you mean, as in ${target}[left], and write ${sign}left` },
    });
  } else if (named.length > 0) {
    reportInAction(reading, "reference-ahead", span, `invalid reference: ${textOf(span)}`, {
      notes: [noteAt(named[0], "a mid-rule action sees only the symbols before it")],
    });
  } else reportUnknownName(written, target, scope, reading);
  return undefined;
}

/** The reference means one symbol, and a reader could take it for another of the rule. */
function checkMisleading(
  { span, target }: WrittenReference,
  meant: number,
  { slots, own }: Scope,
  diagnostics: Diagnostics,
): void {
  const { text } = span.file;
  const isBracketed = text[span.end - 1] === "]";
  const start = span.end - String(target).length;
  const isLonger = (name: string): boolean =>
    name !== target &&
    !isBracketed &&
    text.startsWith(name, start) &&
    !/\w/.test(text[start + name.length]);
  const others = slots.filter(({ token, label }, index) =>
    [label, token].some(
      (each) =>
        (each?.kind === "label" || each?.kind === "name") &&
        (isLonger(each.value) || (each.value === target && index !== meant)),
    ),
  );
  if (others.length === 0) return;
  const position = text[span.start] + (meant === own ? "$" : meant);
  diagnostics.warn("misleading-reference", span, `misleading reference: ${textOf(span)}`, {
    notes: [
      { message: `it is ${position}`, span: slots[meant].token.span },
      { message: "but it could be read as this symbol", span: others[0].token.span },
    ],
    fix: { message: `write ${position}, or give the symbol a [name] that no other has` },
  });
}

function describe({ token }: Slot, index: number): string {
  return `$${index + 1} is ${token.kind === "code" ? "an action" : textOf(token.span)}`;
}

function nameOf({ label, token }: Slot): string | undefined {
  return (
    label?.value ??
    ((token.kind === "name" || token.kind === "form") && token.value ? token.value : undefined)
  );
}

function namesInside(element: Element): string[] {
  return groupsIn(element).flatMap(({ elements }) =>
    elements.flatMap(({ label }) => label?.value ?? []),
  );
}

function reportUnknownName(
  { span, isIdentifier, kind }: WrittenReference,
  target: string,
  { slots, holdsClass }: Scope,
  reading: Reading,
): void {
  const { file } = span;
  const sign = textOf(span)[0];
  const holder = slots.find((slot) => namesInside(slot).includes(target));
  if (holder) {
    const part = textOf(holder.token.span);
    const message = `invalid reference: ${textOf(span)} is inside ${part}, and this action is outside`;
    const fix = {
      message: `name the whole of it, as in ${part.replace(`[${target}]`, "")}[${target}]`,
    };
    return reportInAction(reading, "invalid-reference", span, message, { fix });
  }
  const names = slots.flatMap((slot) => nameOf(slot) ?? []);
  const offer = (name: string, end = span.end): Details => {
    const text = sign + (/[.-]/.test(name) ? `[${name}]` : name);
    const edits = [{ span: spanOf(file, span.start, end), text }];
    return { fix: { message: `did you mean ${text}?`, edits } };
  };
  const dashed = names.find(
    (name) => /[.-]/.test(name) && file.text.startsWith(name, span.start + 1),
  );
  const relabelled = slots.find(({ token, label }) => label && token.value === target)?.label
    ?.value;
  const near = relabelled ?? nearestName(target, names);
  const details = dashed ? offer(dashed, span.start + 1 + dashed.length) : near ? offer(near) : {};
  const message = `${textOf(span)} names no symbol of this rule`;
  if (isIdentifier) {
    if ((dashed ?? near) && !isDeclared(textOf(span), file.text)) {
      reading.diagnostics.warn("unknown-reference", span, message, details);
    }
  } else if (kind === "value" || !holdsClass || !reading.hasActions) {
    reportInAction(reading, "invalid-reference", span, `invalid reference: ${message}`, details);
  }
}

/** Whether anything in the file looks like a binding of this `$name`. */
function isDeclared(identifier: string, text: string): boolean {
  const name = `\\${identifier}\\b`;
  const declaration = `\\b(?:let|const|var|function|class|import)\\b[^=;]{0,200}${name}`;
  return new RegExp(`${declaration}|${name}[^=;\\n]{0,80}=>|[{(,]\\s*${name}\\s*\\??:`).test(text);
}
