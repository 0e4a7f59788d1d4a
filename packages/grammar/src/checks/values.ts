import { spanOf, textOf, type Fix } from "@tsbison/core";
import type { SymbolEntry } from "../declarations/symbol-table.ts";
import { reportInAction, type Reading } from "../reading.ts";
import type { DraftRule } from "../rules/draft-rules.ts";
import type { DraftAction, DraftReference } from "../rules/resolve-references.ts";

type MidRuleActions = ReadonlyMap<SymbolEntry, DraftAction | undefined>;

const RELEASED = "a %destructor will be given this one's value";
const PRIMITIVE = /^(?:number|string|boolean|bigint)$/;
const TAKES_ANYTHING = /^(?:any|unknown)$/;
const TAKES_NOTHING = /\b(?:any|unknown|undefined|void)\b/;
const LEAVES_THE_RULE = /\b(?:YYABORT|YYACCEPT|YYERROR|YYNOMEM|YYBACKUP|throw|return|exit)\b/;

/** Checks that each rule gives its left-hand side a value, and reads only values that exist. */
export function checkValues(rules: readonly DraftRule[], reading: Reading): void {
  const midRuleActions = new Map(
    rules.filter(({ lhs }) => lhs.isMidRule).map(({ lhs, action }) => [lhs, action]),
  );
  const inherits = rules.some(({ action }) => valuesIn(action).some(({ entry }) => !entry));
  if (reading.hasActions && !inherits) {
    for (const rule of rules) checkMissingBars(rule, midRuleActions, reading);
  }
  checkTypes(
    rules.flatMap(({ action }) => valuesIn(action)),
    reading,
  );
  for (const rule of rules) {
    if (rule.lhs.isMidRule) continue;
    if (rule.lhs.form?.kind === "library") continue;
    if (!rule.action || rule.action.isPredicate) checkDefaultAction(rule, reading);
    else if (!setsResult(rule.action)) checkUnsetResult(rule, rule.action, reading);
    checkUnusedValues(rule, midRuleActions, reading);
  }
}

function valuesIn(action: DraftAction | undefined): DraftReference[] {
  return action?.references.filter(({ kind }) => kind === "value") ?? [];
}

function setsResult(action: DraftAction | undefined): boolean {
  return valuesIn(action).some(({ position }) => position === "result");
}

/** The positions whose values some action of the rule uses. */
function usedPositions(
  { rhs, action, builds }: DraftRule,
  midRuleActions: MidRuleActions,
): Set<unknown> {
  const actions = [action, ...rhs.map((entry) => midRuleActions.get(entry))];
  return new Set([
    ...actions.flatMap(valuesIn).map(({ position }) => position),
    ...(builds?.positions ?? []),
  ]);
}

/** An action that ends its line and sets a `$$` that nothing reads was meant to end its rule. */
function checkMissingBars(
  rule: DraftRule,
  midRuleActions: MidRuleActions,
  { diagnostics }: Reading,
): void {
  if (!rule.rhs.some(({ isMidRule }) => isMidRule)) return;
  const used = usedPositions(rule, midRuleActions);
  rule.rhs.forEach((entry, index) => {
    if (!setsResult(midRuleActions.get(entry)) || entry.valueType || used.has(index + 1)) return;
    const [{ file, end }, next] = rule.rhsSpans.slice(index, index + 2);
    if (!next || !file.text.slice(end, next.start).includes("\n")) return;
    diagnostics.warn("missing-bar", next, "this goes on the rule above: is a | missing?", {
      notes: [
        { message: "so this is a mid-rule action, and nothing reads its $$", span: entry.span },
      ],
      fix: {
        message: "start each further alternative with |",
        edits: [{ span: spanOf(file, next.start), text: "| " }],
      },
    });
  });
}

/** The TypeScript type of a symbol's value; undefined when it has none. */
function typeOf(entry: SymbolEntry, { settings }: Reading): string | undefined {
  const { valueType, kind, name } = entry;
  if (isTypedByUse(entry)) return "any";
  const type = valueType?.type ?? settings.valueType;
  if (type) return textOf(type);
  return kind === "token" && name !== "error" ? "string" : undefined;
}

/** Its type is put together from others, so only the type check can judge it. */
function isTypedByUse({ form, isInferred, isDefinition, valueType }: SymbolEntry): boolean {
  return !!(form ?? (isInferred || (isDefinition && !valueType)));
}

/** Once some symbol has a tag, a value needs one too. In TypeScript, a token's is else its text. */
function checkTypes(references: readonly DraftReference[], reading: Reading): void {
  const { types, settings, hasActions } = reading;
  if (settings.valueType) return;
  const reported = new Set<SymbolEntry>();
  let isTyped = types.hasTags;
  let hasUntypedUse = false;
  for (const reference of references) {
    const { span, entry, explicitType } = reference;
    // In C a `$<tag>` is no cast: from there on the grammar is a typed one.
    if (explicitType && !hasActions) {
      if (hasUntypedUse)
        reportInAction(
          reading,
          "tag-in-untyped-grammar",
          span,
          "explicit type given in untyped grammar",
        );
      isTyped = true;
    }
    hasUntypedUse ||= !isTyped;
    if (!isTyped || explicitType || entry?.valueType || (entry && isTypedByUse(entry))) continue;
    if (entry && hasActions && (entry.kind !== "nonterminal" || reported.has(entry))) continue;
    if (entry) reported.add(entry);
    reportUntyped(reference, reading);
  }
}

function reportUntyped({ span, entry }: DraftReference, reading: Reading): void {
  const written = textOf(span);
  const tag = reading.types.union ? "<member>" : "<Type>";
  const notes = [{ message: "once a grammar declares types, each value that it uses needs one" }];
  const [owner, message] = !entry
    ? ["", `write $${tag}${written.slice(1)}`]
    : entry.isMidRule
      ? [" of a mid-rule action", `write the type before the action: ${tag}{ ... }`]
      : [` of ${entry.name}`, `declare it with \`%type ${tag} ${entry.name}\``];
  reportInAction(reading, "untyped-value", span, `${written}${owner} has no declared type`, {
    notes,
    fix: { message },
  });
}

/** With no action, `$$` is `$1`. */
function checkDefaultAction({ lhs, rhs, span, builds }: DraftRule, reading: Reading): void {
  const { diagnostics, hasActions } = reading;
  if (!lhs.valueType || (builds && (rhs.length > 0 || builds.kind === "node"))) return;
  const fix: Fix = { message: "add an action that sets $$" };
  const [first] = rhs;
  if (!first) {
    if (hasActions && TAKES_NOTHING.test(textOf(lhs.valueType.type))) return;
    diagnostics.warn("empty-typed-rule", span, "empty rule for typed nonterminal, and no action", {
      fix,
    });
  } else if (clashes(lhs, first, reading) || takesPunctuation(lhs, rhs, reading)) {
    const tags = `<${lhs.valueType.tag}> != <${first.valueType?.tag ?? ""}>`;
    diagnostics.warn("default-action-clash", span, `type clash on default action: ${tags}`, {
      notes: [{ message: `with no action, ${lhs.name} takes the value of ${first.name}` }],
      fix,
    });
  }
}

/** One TypeScript type may fit another, so unless it plainly cannot, the type check decides. */
function clashes(lhs: SymbolEntry, first: SymbolEntry, reading: Reading): boolean {
  if (first.kind === "unknown" || lhs.valueType?.tag === first.valueType?.tag) return false;
  if (!reading.hasActions) return true;
  const wanted = typeOf(lhs, reading) ?? "any";
  const given = typeOf(first, reading);
  if (given === undefined) return !TAKES_NOTHING.test(wanted);
  if (given === wanted || TAKES_ANYTHING.test(wanted) || given === "any") return false;
  if (!first.valueType && !reading.settings.valueType) return !/\bstring\b/.test(wanted);
  const isPlain = (type: string): boolean => PRIMITIVE.test(type) || /^\w+\[\]$/.test(type);
  const differInKind = isPlain(wanted) && isPlain(given) && [wanted, given].some(isPrimitive);
  return differInKind || lhs.valueType?.unionMember !== undefined;
}

/** As in `text: '(' text ')';`, where the bracket is a string too, but not the one meant. */
function takesPunctuation(
  lhs: SymbolEntry,
  rhs: readonly SymbolEntry[],
  { settings }: Reading,
): boolean {
  const isUntyped = rhs[0].kind === "token" && !rhs[0].valueType && !settings.valueType;
  return isUntyped && rhs.some(({ valueType }) => valueType?.tag === lhs.valueType?.tag);
}

function isPrimitive(type: string): boolean {
  return PRIMITIVE.test(type);
}

function checkUnsetResult(rule: DraftRule, action: DraftAction, reading: Reading): void {
  const { lhs, rhs, span } = rule;
  const isUnset = reading.hasActions ? seemsForgotten(rule, action, reading) : lhs.destructor;
  if (!isUnset) return;
  const kept = rhs.length > 0 ? "its value is that of $1" : "it has no value";
  reading.diagnostics.warn("unset-value", span, "unset value: $$", {
    notes: [{ message: `the action never sets $$ for ${lhs.name}, so ${kept}` }],
    fix: { message: "assign the result to $$" },
  });
}

/** Leaving `$$` as `$1` is fine for `list: list item { $1.push($2); }`, but not for a sum. */
function seemsForgotten({ lhs, rhs }: DraftRule, action: DraftAction, reading: Reading): boolean {
  const code = textOf(action.code);
  if (!lhs.valueType || LEAVES_THE_RULE.test(code)) return false;
  const type = textOf(lhs.valueType.type);
  if (TAKES_NOTHING.test(type) || rhs.some(({ name }) => name === "error")) return false;
  if (rhs.length === 0 || clashes(lhs, rhs[0], reading)) return true;
  if (!rhs.slice(1).some(({ valueType }) => valueType)) return false;
  if (isPrimitive(type) || /^\{\s*new\b/.test(code)) return true;
  const usesFirst = valuesIn(action).some(({ position }) => position === 1);
  return !usesFirst && rhs.slice(1).includes(lhs);
}

/** A value with a destructor leaks unless its rule uses it; a mid-rule value is there to be used. */
function checkUnusedValues(
  rule: DraftRule,
  midRuleActions: MidRuleActions,
  { diagnostics }: Reading,
): void {
  const { rhs, rhsSpans, action, builds } = rule;
  if (!rhs.some(({ destructor, isMidRule }) => destructor || isMidRule)) return;
  const used = usedPositions(rule, midRuleActions);
  rhs.forEach((entry, index) => {
    const isSet = setsResult(midRuleActions.get(entry));
    const span = rhsSpans[index];
    const name = `$${index + 1}`;
    const isUsed = used.has(index + 1);
    if (entry.isMidRule && !isSet && (isUsed || entry.destructor)) {
      const code = entry.destructor ? "unset-value" : "unset-midrule-value";
      diagnostics.warn(code, span, "unset value: $$", {
        notes: [
          { message: isUsed ? `a later action reads this one's value, as ${name}` : RELEASED },
        ],
        fix: { message: "assign $$ here, or count again: a mid-rule action takes a number too" },
      });
    }
    // With no action, `$$` takes `$1`.
    if (isUsed || (index === 0 && !action && !builds)) return;
    if (entry.destructor) {
      diagnostics.warn("unused-value", span, `unused value: ${name}`, {
        notes: [{ message: "its %destructor runs only if the parser discards it" }],
        fix: { message: `use or release ${name} in the action` },
      });
    } else if (isSet) {
      diagnostics.warn("unused-midrule-value", span, `unused value: ${name}`, {
        fix: { message: "a mid-rule action's $$ is its own value, not the rule's" },
      });
    }
  });
}
