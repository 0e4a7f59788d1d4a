import { spanOf, textOf, type Diagnostics, type NameUse } from "@tsbison/core";
import type { Grammar, GrammarSymbol, SymbolId, ValueType } from "@tsbison/grammar";
import { usesHelpers, usesIn, type FileCode } from "../file-code.ts";
import type { Returned } from "./returned-tokens.ts";

/** Warns of a typed token that is returned with no value, or with one in another `%union` member. */
export function checkTokenValues(
  returned: readonly Returned[],
  grammar: Grammar,
  code: FileCode,
  diagnostics: Diagnostics,
): void {
  if (!code.isComplete || usesIn(code.hooks).some(isValue)) return;
  const helpersSetValue = usesIn(code.helpers).some(isValue);
  // As when a string's value is gathered, rule by rule, in a start condition.
  const isSetAhead = usesIn(code.actions).some(
    (use) => isValue(use) && use.nextReturns.length === 0,
  );
  const read = symbolsRead(grammar);

  for (const each of returned) {
    const { meaning, piece, statement, rules, span } = each;
    if (meaning.kind !== "token" || !statement) continue;
    const { symbol } = meaning;
    const { valueType } = symbol;
    // `api.value.type` gives a type to every token, even to those that carry nothing.
    if (!valueType || (valueType.type === grammar.settings.valueType && !read.has(symbol.id)))
      continue;
    if (helpersSetValue && usesHelpers(piece.facts!, code)) continue;
    const uses = piece.facts!.names.filter(
      (use) => isValue(use) && use.span.start < statement.span.end,
    );
    if (uses.length > 0) {
      const leading = uses.filter((use) => use.nextReturns.includes(statement));
      if (statement.values.length === 1) checkMember(leading, symbol, valueType, diagnostics);
      continue;
    }
    const isInCondition =
      rules.length === 0 || rules.some(({ conditions }) => conditions.some((id) => id > 0));
    if (mayCarryText(valueType) || (isSetAhead && isInCondition)) continue;
    const name = symbol.identifier ?? symbol.name;
    diagnostics.warn(
      "token-value",
      span,
      `${name} is returned without a value: yylval is not set`,
      {
        notes: [
          {
            message: `${name} has the type <${valueType.tag || textOf(valueType.type)}>`,
            span: symbol.span,
          },
        ],
        fix: { message: `set it before returning: ${assignmentOf(valueType)}` },
      },
    );
  }
}

function isValue({ name }: NameUse): boolean {
  return name === "yylval";
}

function checkMember(
  uses: readonly NameUse[],
  symbol: GrammarSymbol,
  { unionMember }: ValueType,
  diagnostics: Diagnostics,
): void {
  const wrong = uses.at(-1);
  if (!unionMember || !wrong?.member) return;
  if (!uses.every(({ member }) => member?.role === "write" && member.name !== unionMember)) return;
  const { file, start, end } = wrong.span;
  const span = spanOf(
    file,
    start,
    file.text.indexOf(wrong.member.name, end) + wrong.member.name.length,
  );
  const name = symbol.identifier ?? symbol.name;
  const message = `this sets yylval.${wrong.member.name}, but the value of ${name} is yylval.${unionMember}`;
  diagnostics.warn("token-value", span, message, {
    notes: [{ message: `${name} is declared with <${unionMember}>`, span: symbol.span }],
    fix: { message: "set that member", edits: [{ span, text: `yylval.${unionMember}` }] },
  });
}

/** A token that is given no value carries its text. */
function mayCarryText({ type }: ValueType): boolean {
  return /(?:^|\|)\s*(?:string|any|unknown|void|undefined|"[^"]*"|'[^']*')\s*(?:\||$)/.test(
    textOf(type),
  );
}

function assignmentOf({ type, unionMember }: ValueType): string {
  const value = new Map([
    ["number", "Number(yytext)"],
    ["bigint", "BigInt(yytext)"],
  ]).get(textOf(type).trim());
  return `yylval${unionMember ? `.${unionMember}` : ""} = ${value ?? "..."};`;
}

/** By an action, or by the `$$ = $1` of a rule that has none. */
function symbolsRead({ rules }: Grammar): Set<SymbolId> {
  return new Set(
    rules.flatMap(({ action, rhs }) => {
      if (!action) return rhs.length === 1 ? rhs : [];
      return action.references.flatMap(({ kind, symbol }) => (kind === "value" && symbol) || []);
    }),
  );
}
