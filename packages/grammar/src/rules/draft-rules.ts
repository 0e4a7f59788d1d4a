import type { Diagnostics, Span } from "@tsbison/core";
import type { SymbolEntry } from "../declarations/symbol-table.ts";
import { previously, setKind } from "../declarations/symbols.ts";
import type { Reading } from "../reading.ts";
import { builderOf, finalActionOf } from "../shorthand/builders.ts";
import { Forms, OUTERMOST, type Scope } from "../shorthand/forms.ts";
import { LIBRARY_ACTIONS } from "../shorthand/library.ts";
import type { Builder, Expansion } from "../shorthand/model.ts";
import { insideOf, trimmed } from "../syntax/token.ts";
import { allSequences, withGroups } from "../syntax/tree.ts";
import type { Directive, Element, GrammarTree, Sequence } from "../syntax/tree.ts";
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
  readonly names?: readonly (string | undefined)[];
  readonly nameSpans?: readonly (Span | undefined)[];
  readonly label?: string;
  readonly builds?: Builder;
  readonly sharesNames?: boolean;
  readonly expansion?: Expansion<DraftRule>;
}

/**
 * One rule for each alternative, after an empty one for each of its mid-rule actions. Each form of
 * shorthand is one symbol here, and its rules follow the user's.
 */
export function draftRules(tree: GrammarTree, reading: Reading): DraftRule[] {
  const usesEmpty = ({ directives }: Sequence): boolean =>
    directives.some(({ name }) => name === "empty");
  if (allSequences(tree).some(usesEmpty)) reading.diagnostics.imply("empty-rule");
  const labelled = new Set(tree.alternatives.map(({ node, lhs }) => node && lhs.token.value));
  const forms = new Forms(tree, reading);
  const drafter = new Drafter(forms, impliesPrecedence(tree), reading);
  let lhs: Slot | undefined;
  for (const alternative of tree.alternatives) {
    if (lhs?.token !== alternative.lhs.token) lhs = defineLhs(alternative.lhs, reading);
    drafter.draft(lhs, alternative, OUTERMOST, labelled.has(lhs.token.value));
  }
  for (const { entry, head, alternatives, scope } of forms.bodies) {
    for (const sequence of alternatives) {
      if (scope.use) drafter.draftFromLibrary(entry, sequence, scope, scope.use.span);
      else drafter.draft({ token: head, entry }, sequence, scope, true);
    }
  }
  if (tree.isComplete) forms.reportUnused();
  return drafter.rules;
}

/** A rule with no `%prec` takes the precedence of its last token. */
export function impliesPrecedence({ directives }: GrammarTree): boolean {
  return (
    directives.findLast(({ name }) => name.endsWith("default-prec"))?.name !== "no-default-prec"
  );
}

class Drafter {
  readonly rules: DraftRule[] = [];
  private readonly forms: Forms;
  private readonly impliesPrecedence: boolean;
  private readonly reading: Reading;
  private midRuleCount = 0;

  constructor(forms: Forms, impliesPrecedence: boolean, reading: Reading) {
    this.forms = forms;
    this.impliesPrecedence = impliesPrecedence;
    this.reading = reading;
  }

  draft(lhs: Slot, sequence: Sequence, scope: Scope, takesDefaults: boolean): void {
    const { rules, reading } = this;
    const { elements, span, node } = sequence;
    const isGroup = lhs.entry.form?.kind === "group";
    if (!node && !isGroup) for (const element of elements) checkLabel(element, reading.diagnostics);
    const isPlain = !takesDefaults && elements.every((each) => this.isAsInBison(each));
    const endsInPredicate = isPlain && elements.at(-1)?.isPredicate;
    const final = endsInPredicate ? elements.at(-1) : finalActionOf(sequence);
    const rhs = elements.slice(0, final ? -1 : undefined).map((each) => this.slotOf(each, scope));
    const actions = resolveActions([lhs, ...rhs], final, reading);
    let valued: Set<SymbolEntry | undefined> | undefined;
    const directives = checkedDirectives(sequence, rhs.length, reading.diagnostics);
    rhs.forEach(({ entry, label, token: { span } }, depth) => {
      if (!entry.isMidRule) return;
      valued ??= entriesWithUsedValues(actions);
      entry.name = `${valued.has(entry) || (node && label) ? "@" : "$@"}${++this.midRuleCount}`;
      const expected = takeExpectations(directives, span.start);
      const action = actions[depth];
      rules.push({ lhs: entry, rhs: [], action, span, lhsSpan: span, rhsSpans: [], ...expected });
    });
    if (final?.tag && !isGroup) {
      const message = `only midrule actions can be typed: <${final.tag.value}>`;
      reading.diagnostics.warn("typed-final-action", final.tag.span, message);
    }
    const prec = directives.find(({ name }) => name === "prec");
    const lastToken = rhs.findLast(({ entry }) => entry.kind === "token")?.entry;
    const implied = this.impliesPrecedence ? lastToken : undefined;
    const hasNames = rhs.some(({ label }) => label);
    rules.push({
      lhs: lhs.entry,
      rhs: rhs.map(({ entry }) => entry),
      precedenceSymbol: prec ? this.forms.precedenceOf(prec.operands[0], scope) : implied,
      precSpan: prec?.span,
      action: actions[rhs.length],
      span,
      lhsSpan: lhs.token.span,
      rhsSpans: rhs.map(({ token }) => token.span),
      names: hasNames ? rhs.map(({ label }) => label?.value) : undefined,
      nameSpans: hasNames ? rhs.map(({ label }) => label?.span) : undefined,
      label: node?.value,
      builds: builderOf(sequence, takesDefaults, reading.diagnostics),
      sharesNames: isGroup && !final && !node,
      ...choiceAmongTrees(directives),
      ...takeExpectations(directives, Infinity),
    });
  }

  /** All of the rule stands at `span`, where the user's text has led to it. */
  draftFromLibrary(lhs: SymbolEntry, sequence: Sequence, scope: Scope, span: Span): void {
    const final = finalActionOf(sequence);
    const rhs = sequence.elements
      .slice(0, final ? -1 : undefined)
      .map((element) => this.forms.entryOf(element, scope));
    const builds = final
      ? LIBRARY_ACTIONS.get(final.token.value)
      : builderOf(sequence, true, this.reading.diagnostics);
    const sharesNames = lhs.form?.rule === "option";
    const rhsSpans = rhs.map(() => span);
    this.rules.push({ lhs, rhs, builds, sharesNames, span, lhsSpan: span, rhsSpans });
  }

  private isAsInBison({ form, token }: Element): boolean {
    return !form && !(token.kind === "name" && this.reading.symbols.find(token)?.isInline);
  }

  private slotOf(element: Element, scope: Scope): Slot {
    const { symbols, types } = this.reading;
    const { token, tag, label, form } = element;
    if (token.kind !== "code")
      return { token, label, form, entry: this.forms.entryOf(element, scope) };
    const valueType = tag && types.resolve(tag);
    const { span } = token;
    const entry = symbols.add({ name: "", kind: "nonterminal", span, valueType, isMidRule: true });
    entry.hasRules = true;
    return { ...element, entry };
  }
}

function entriesWithUsedValues(
  actions: readonly (DraftAction | undefined)[],
): Set<SymbolEntry | undefined> {
  const references = actions.flatMap((action) => action?.references ?? []);
  return new Set(references.filter(({ kind }) => kind === "value").map(({ entry }) => entry));
}

/** `%prec NAME` makes a token of a name that nothing declares. Run before `draftRules`. */
export function declarePrecTokens(tree: GrammarTree, { symbols, diagnostics }: Reading): void {
  const defined = new Set([
    ...tree.alternatives.map(({ lhs }) => lhs.token.value),
    ...tree.definitions.map(({ name }) => name.value),
  ]);
  for (const { elements } of tree.alternatives) {
    for (const { token } of elements) if (token.kind === "name") symbols.get(token);
  }
  for (const { alternatives, parameters } of [{ ...tree, parameters: [] }, ...tree.definitions]) {
    for (const { name, operands } of withGroups(alternatives).flatMap((each) => each.directives)) {
      if (name !== "prec" || parameters.some(({ value }) => value === operands[0].value)) continue;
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

function checkedDirectives(
  { directives, span }: Sequence,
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
