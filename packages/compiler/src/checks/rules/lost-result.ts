import type { NameUse } from "@tsbison/actions";
import { spanOf, textOf, type Diagnostics, type Span } from "@tsbison/core";
import { isMidRuleSymbol, type Action, type Grammar, type Rule } from "@tsbison/grammar";
import { maskedText } from "../c/forms.ts";
import { rewrite } from "../fixes.ts";
import type { WithGrammar } from "../subject.ts";

/** Actions that are valid TypeScript, and leave `$$` other than their author meant. */
export function checkLostResults({ grammar, user }: WithGrammar, diagnostics: Diagnostics): void {
  for (const rule of grammar.rules) {
    const { action } = rule;
    const facts = action && user.factsOf(action.code);
    if (!facts) continue;
    const results = usesAt("result", action, facts.names);
    if (results.some(({ role }) => role === "write" || role === "update")) continue;
    checkSlips(action, diagnostics);
    checkMembers(rule, results, usesAt(1, action, facts.names), grammar, diagnostics);
  }
}

function usesAt(
  wanted: "result" | 1,
  { references }: Action,
  names: readonly NameUse[],
): NameUse[] {
  const starts = references.flatMap(({ kind, position, span }) =>
    kind === "value" && position === wanted ? span.start : [],
  );
  return names.filter(({ span }) => starts.includes(span.start));
}

const SLIPS: readonly [pattern: RegExp, message: string, text: string, advice: string][] = [
  [
    /\b(?:const|let|var) +(?=\$\$ *=)/,
    "this declares a second $$",
    "",
    "assign $$ without declaring it",
  ],
  [
    /(?<=(?:^\{|;)\s*\$\$ *)===?(?![^;]*[?&|])/,
    "this compares $$ and assigns nothing",
    "=",
    "write =",
  ],
  [
    /(?<=^\{\s*)(?=\$\d+(?: *[-+*/%] *\$\d+)*[;\s]*\}$)/,
    "this value is not kept",
    "$$ = ",
    "assign it to $$",
  ],
];

function checkSlips({ code }: Action, diagnostics: Diagnostics): void {
  const masked = maskedText(code);
  for (const [pattern, message, text, advice] of SLIPS) {
    const match = pattern.exec(masked);
    // `{ $1; }` is how a value is marked as used.
    if (!match || /^\{\s*\$\d+;\s*\}$/.test(masked)) continue;
    const start = code.start + match.index;
    const span = spanOf(code.file, start, start + match[0].length);
    diagnostics.warn("lost-result", span, message, { fix: rewrite(span, text, advice) });
  }
}

/** In C `$$` is a copy of a struct. Here it is the very value of `$1`, whatever that is. */
function checkMembers(
  { rhs, lhs }: Rule,
  results: readonly NameUse[],
  firsts: readonly NameUse[],
  { symbols }: Grammar,
  diagnostics: Diagnostics,
): void {
  const writes = results.filter(({ member }) => member?.role === "write");
  if (writes.length === 0) return;
  const report = ({ span, member }: NameUse, what: string, note?: Span): void =>
    diagnostics.warn("result-member", span, `${textOf(span)} ${what}`, {
      notes: note ? [{ message: "so this reads the new value", span: note }] : [],
      fix: { message: `make a new object: ${textOf(span)} = { ${member!.name}: ... };` },
    });
  if (rhs.length === 0) {
    const where = isMidRuleSymbol(symbols[lhs]) ? "a mid-rule action" : "an empty rule";
    return report(writes[0], `starts as undefined in ${where}`);
  }
  const first = symbols[rhs[0]];
  if (first.character !== undefined && !first.valueType?.tag) {
    return report(writes[0], `starts as the text of ${first.name}, which has no members`);
  }
  for (const write of writes) {
    const { file, end } = write.span;
    const stale = firsts.find(
      ({ span, member }) =>
        member?.name === write.member!.name &&
        span.start > end &&
        maskedText(spanOf(file, end, span.start)).includes(";"),
    );
    if (stale) return report(write, `is the same object as ${textOf(stale.span)}`, stale.span);
  }
}
