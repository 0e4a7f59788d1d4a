import type { Diagnostics, Span } from "@tsbison/core";
import type { SymbolEntry } from "../declarations/symbol-table.ts";
import { previously, setKind } from "../declarations/symbols.ts";
import type { Reading } from "../reading.ts";
import { insideOf, trimmed } from "../syntax/token.ts";
import type { Alternative, Directive, Element, GrammarTree } from "../syntax/tree.ts";
import { resolveActions, type DraftAction, type Slot } from "./resolve-references.ts";

/** A rule whose symbols have no numbers yet. */
export interface DraftRule {
  readonly lhs: SymbolEntry;
  readonly rhs: readonly SymbolEntry[];
  readonly precedenceSymbol?: SymbolEntry;
  readonly precSpan?: Span;
  readonly action?: DraftAction;
  readonly dynamicPrecedence?: number;
  readonly merger?: Span;
  readonly expectedShiftReduce?: number;
  readonly expectedReduceReduce?: number;
  readonly span: Span;
  readonly lhsSpan: Span;
  readonly rhsSpans: readonly Span[];
}

/** One rule for each alternative, after an empty one for each of its mid-rule actions. */
export function draftRules(tree: GrammarTree, reading: Reading): DraftRule[] {
  const rules: DraftRule[] = [];
  const defaultPrec = tree.directives.findLast(({ name }) => name.endsWith("default-prec"));
  const usesEmpty = ({ directives }: Alternative): boolean =>
    directives.some(({ name }) => name === "empty");
  if (tree.alternatives.some(usesEmpty)) reading.diagnostics.imply("empty-rule");
  let midRuleCount = 0;
  let lhs: Slot | undefined;
  for (const alternative of tree.alternatives) {
    if (lhs?.token !== alternative.lhs.token) lhs = defineLhs(alternative.lhs, reading);
    const { elements, span } = alternative;
    for (const element of elements) checkLabel(element, reading.diagnostics);
    const final = elements.at(-1)?.token.kind === "code" ? elements.at(-1) : undefined;
    const rhs = elements
      .slice(0, final ? -1 : undefined)
      .map((element) => slotOf(element, reading));
    const actions = resolveActions([lhs, ...rhs], final, reading);
    let valued: Set<SymbolEntry | undefined> | undefined;
    const directives = checkedDirectives(alternative, rhs.length, reading.diagnostics);
    rhs.forEach(({ entry, token: { span } }, depth) => {
      if (!entry.isMidRule) return;
      valued ??= entriesWithUsedValues(actions);
      entry.name = `${valued.has(entry) ? "@" : "$@"}${++midRuleCount}`;
      const expected = takeExpectations(directives, span.start);
      const action = actions[depth];
      rules.push({ lhs: entry, rhs: [], action, span, lhsSpan: span, rhsSpans: [], ...expected });
    });
    if (final?.tag) {
      const message = `only midrule actions can be typed: <${final.tag.value}>`;
      reading.diagnostics.warn("typed-final-action", final.tag.span, message);
    }
    const prec = directives.find(({ name }) => name === "prec");
    const lastToken = rhs.findLast(({ entry }) => entry.kind === "token")?.entry;
    const implied = defaultPrec?.name === "no-default-prec" ? undefined : lastToken;
    rules.push({
      lhs: lhs.entry,
      rhs: rhs.map(({ entry }) => entry),
      precedenceSymbol: prec ? reading.symbols.get(prec.operands[0]) : implied,
      precSpan: prec?.span,
      action: actions[rhs.length],
      span,
      lhsSpan: lhs.token.span,
      rhsSpans: rhs.map(({ token }) => token.span),
      ...choiceAmongTrees(directives),
      ...takeExpectations(directives, Infinity),
    });
  }
  return rules;
}

function entriesWithUsedValues(
  actions: readonly (DraftAction | undefined)[],
): Set<SymbolEntry | undefined> {
  const references = actions.flatMap((action) => action?.references ?? []);
  return new Set(references.filter(({ kind }) => kind === "value").map(({ entry }) => entry));
}

/** `%prec NAME` makes a token of a name that nothing declares. Run before `draftRules`. */
export function declarePrecTokens(tree: GrammarTree, { symbols, diagnostics }: Reading): void {
  const defined = new Set(tree.alternatives.map(({ lhs }) => lhs.token.value));
  for (const { elements, directives } of tree.alternatives) {
    for (const { token } of elements) if (token.kind === "name") symbols.get(token);
    for (const { name, operands } of directives) {
      if (name !== "prec") continue;
      const [{ span, value }] = operands;
      const entry = symbols.mention(operands[0]);
      if (entry.kind === "token") continue;
      if (defined.has(value)) {
        diagnostics.error(
          "prec-of-nonterminal",
          span,
          `%prec needs a token, and ${value} is a nonterminal`,
        );
      } else if (setKind(entry, "token", span, diagnostics)) {
        diagnostics.warn("prec-of-undefined", span, `token for %prec is not defined: ${value}`, {
          fix: { message: `give it a level, as in \`%precedence ${value}\`` },
        });
      }
    }
  }
}

function defineLhs(lhs: Element, { symbols, diagnostics }: Reading): Slot {
  checkLabel(lhs, diagnostics);
  const entry = symbols.get(lhs.token);
  if (entry.kind === "token") {
    diagnostics.error(
      "rule-for-token",
      lhs.token.span,
      `rule given for ${entry.name}, which is a token`,
      {
        notes: entry.name === "error" ? [] : [{ message: "it is declared here", span: entry.span }],
        fix: { message: "rename the rule, or declare a nonterminal with %type instead" },
      },
    );
  } else if (!entry.hasRules) {
    Object.assign(entry, { kind: "nonterminal", hasRules: true });
    // Bison numbers a nonterminal by its first rule, or by a %nterm below that.
    if ((entry.declaration?.start ?? 0) <= lhs.token.span.start) entry.span = lhs.token.span;
  }
  return { ...lhs, entry };
}

function checkLabel({ token, label }: Element, diagnostics: Diagnostics): void {
  if (label?.value !== token.value || token.kind !== "name") return;
  diagnostics.warn(
    "duplicate-label",
    label.span,
    `duplicated symbol name for ${token.value} ignored`,
    {
      fix: { message: "delete it", edits: [{ span: label.span, text: "" }] },
    },
  );
}

function slotOf(element: Element, { symbols, types }: Reading): Slot {
  const { token, tag } = element;
  const { span } = token;
  if (token.kind === "invalid") return { ...element, entry: symbols.builtIn[2] };
  if (token.kind === "code") {
    const valueType = tag && types.resolve(tag);
    const entry = symbols.add({ name: "", kind: "nonterminal", span, valueType, isMidRule: true });
    entry.hasRules = true;
    return { ...element, entry };
  }
  const entry = symbols.mention(token);
  entry.firstUse ??= span;
  if (span.file.text[span.start - 1] === "\n") entry.useInColumnOne ??= span;
  return { token, label: element.label, entry };
}

function checkedDirectives(
  { directives, span }: Alternative,
  length: number,
  diagnostics: Diagnostics,
): Directive[] {
  for (const name of directives.length > 1 ? ["prec", "empty", "dprec", "merge"] : []) {
    const [first, second] = directives.filter((directive) => directive.name === name);
    if (second)
      diagnostics.error(
        "repeated-rule-directive",
        second.span,
        `only one %${name} allowed per rule`,
        previously(first.span),
      );
  }
  const empty = directives.find(({ name }) => name === "empty");
  if (empty && length > 0) {
    diagnostics.error("empty-in-nonempty-rule", empty.span, "%empty on non-empty rule", {
      fix: { message: "delete it, or put a | beside it", edits: [{ span: empty.span, text: "" }] },
    });
  } else if (!empty && length === 0) {
    const edits = [
      { span: { ...span, end: span.start }, text: span.end > span.start ? "%empty " : " %empty" },
    ];
    diagnostics.warn("empty-rule", span, "empty rule without %empty", {
      fix: { message: "write %empty", edits },
    });
  }
  return [...directives];
}

function choiceAmongTrees(
  directives: readonly Directive[],
): Pick<DraftRule, "dynamicPrecedence" | "merger"> {
  const [dprec, merge] = ["dprec", "merge"].map(
    (wanted) => directives.find(({ name }) => name === wanted)?.operands[0],
  );
  return {
    dynamicPrecedence: Number(dprec?.value) || undefined,
    merger: merge && trimmed(insideOf(merge.span)),
  };
}

/** Removes the `%expect` counts that stand before an offset: a mid-rule action takes those. */
function takeExpectations(
  directives: Directive[],
  before: number,
): Pick<DraftRule, "expectedShiftReduce" | "expectedReduceReduce"> {
  const take = (wanted: string): number | undefined => {
    const index = directives.findIndex(({ name, span }) => name === wanted && span.start < before);
    return index < 0 ? undefined : Number(directives.splice(index, 1)[0].operands[0].value);
  };
  return { expectedShiftReduce: take("expect"), expectedReduceReduce: take("expect-rr") };
}
