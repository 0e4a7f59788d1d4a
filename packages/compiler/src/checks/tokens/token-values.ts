import {
  isFree,
  isValue,
  usesHelpers,
  usesIn,
  type Expression,
  type NameUse,
  type TypeShape,
} from "@tsbison/actions";
import { textOf, type Diagnostics } from "@tsbison/core";
import type { Grammar, GrammarSymbol, SymbolId, ValueType } from "@tsbison/grammar";
import { rewrite } from "../fixes.ts";
import type { WithPair } from "../subject.ts";
import { labelOf } from "./returned-tokens.ts";

/** With the keyword, such as `number`, if that is all of the type. */
type KnownType = ValueType & { readonly keyword?: string };

/** Warns of a typed token that is returned with no value, or with one in another `%union` member. */
export function checkTokenValues(
  { returned, grammar, user, ofScanner: code }: WithPair,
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
    // A keyword often gets a type that nothing reads, from `api.value.type` or from its neighbours.
    if (!valueType) continue;
    const shapes = user.factsOf(valueType.type)?.type?.alternatives ?? [];
    const type = {
      ...valueType,
      keyword: shapes.length === 1 && shapes[0].kind === "keyword" ? shapes[0].name : undefined,
    };
    const isRead = read.has(symbol.id) || (symbol.fallback && read.has(symbol.fallback.to));
    if (!isRead && !isTaggedNumber(type, grammar)) continue;
    if (helpersSetValue && usesHelpers(piece.facts!, code)) continue;
    const uses = piece.facts!.names.filter(
      (use) => isValue(use) && use.span.start < statement.span.end,
    );
    if (uses.length > 0) {
      const leading = uses.filter((use) => use.nextReturns.includes(statement));
      if (statement.values.length > 1) continue;
      if (leading.some((use) => namesToken(use, symbol, grammar))) continue;
      checkMember(leading, symbol, type, diagnostics);
      if (leading.length === 1) checkConversion(leading[0], symbol, type, diagnostics);
      continue;
    }
    const isInCondition =
      rules.length === 0 || rules.some(({ conditions }) => conditions.some((id) => id > 0));
    if (shapes.some(mayBeText) || (isSetAhead && isInCondition)) continue;
    const name = labelOf(symbol);
    diagnostics.warn(
      "missing-token-value",
      span,
      `${name} is returned without a value: yylval is not set`,
      {
        notes: [
          {
            message: `${name} has the type <${valueType.tag || textOf(valueType.type)}>`,
            span: symbol.span,
          },
        ],
        fix: { message: `set it before returning: ${assignmentOf(type)}` },
      },
    );
  }
}

function namesToken({ member }: NameUse, { identifier }: GrammarSymbol, grammar: Grammar): boolean {
  const { tokenMembers, tokenPrefix } = grammar.settings;
  return !!tokenMembers && !!member && [identifier, tokenPrefix + identifier].includes(member.name);
}

/** C's `yylval` may be a struct that is always there. Here only a `%union` makes it an object. */
export function checkValueObject(
  { grammar, ofGrammar, ofScanner }: WithPair,
  diagnostics: Diagnostics,
): void {
  if (grammar.code.union || grammar.settings.tokenMembers) return;
  const files = [ofScanner, ofGrammar];
  if (files.some(({ isComplete }) => !isComplete)) return;
  const uses = files.flatMap((code) => usesIn(code.all).filter((use) => isFree(use, code)));
  const ofValue = uses.filter(isValue);
  const first = ofValue.find(({ member }) => member && member.role !== "read");
  if (!first || ofValue.some(({ role }) => role === "write" || role === "call")) return;
  const { name, span, member } = first;
  if (
    diagnostics.list.some((each) => each.span.file === span.file && each.span.start === span.start)
  )
    return;
  diagnostics.warn(
    "value-not-object",
    span,
    `${name} is no object yet, so it has no ${member!.name}`,
    {
      fix: {
        message: `assign a whole value, as in ${name} = { ${member!.name}: ... }, or declare a %union`,
      },
    },
  );
}

function isTaggedNumber({ type, keyword }: KnownType, { settings }: Grammar): boolean {
  return type !== settings.valueType && (keyword === "number" || keyword === "bigint");
}

/** `uses` lead to the token's `return`; they are wrong if all set something other than its value. */
function checkMember(
  uses: readonly NameUse[],
  symbol: GrammarSymbol,
  { unionMember, type, tag, keyword }: KnownType,
  diagnostics: Diagnostics,
): void {
  const wrong = uses.at(-1);
  if (!wrong || !(unionMember || ["number", "string", "bigint", "boolean"].includes(keyword ?? "")))
    return;
  const setsOther = ({ role, member, assignment }: NameUse): boolean =>
    member
      ? member.role === "write" && member.name !== unionMember
      : role === "write" && !!unionMember && !!assignment && isPlainValue(assignment.value);
  if (!uses.every(setsOther)) return;
  const { span } = wrong.member ?? wrong;
  const name = labelOf(symbol);
  const right = unionMember ? `yylval.${unionMember}` : "yylval";
  const message = `this sets ${textOf(span)}, but the value of ${name} is ${right}`;
  const reason = unionMember ? "a member of the %union" : "a type, as there is no %union";
  diagnostics.warn("wrong-value-member", span, message, {
    notes: [
      {
        message: `${name} is declared with <${tag || textOf(type)}>, ${reason}`,
        span: symbol.span,
      },
    ],
    fix: rewrite(span, right),
  });
}

/** What cannot be a whole `%union`: a literal, `yytext`, a conversion, or what starts with one. */
function isPlainValue(value: Expression): boolean {
  if (value.kind === "name")
    return ["yytext", "Number", "BigInt", "parseInt", "parseFloat"].includes(value.name);
  if (value.kind === "member" || value.kind === "firstCharacter") return value.object === "yytext";
  if (value.kind !== "computed") return true;
  const { operator, operands = [] } = value.operation ?? {};
  const isSigned = operands.length === 1 && (operator === "-" || operator === "+");
  return isSigned || (operands.length > 0 && operator !== "?:" && isPlainValue(operands[0]));
}

/** The one wrong type that is common enough to catch without the type check. */
function checkConversion(
  { assignment, member }: NameUse,
  symbol: GrammarSymbol,
  { keyword, unionMember }: KnownType,
  diagnostics: Diagnostics,
): void {
  const value = assignment?.value;
  if (value?.kind !== "name" || value.name !== "yytext") return;
  if (member?.name !== unionMember || keyword !== "number") return;
  const { span } = value;
  const message = `yytext is a string, but the value of ${labelOf(symbol)} is a number`;
  diagnostics.warn("text-as-number", span, message, { fix: rewrite(span, "Number(yytext)") });
}

/** A token that is given no value carries its text. */
function mayBeText({ kind, name = "" }: TypeShape): boolean {
  return (
    kind === "stringLiteral" || ["string", "any", "unknown", "void", "undefined"].includes(name)
  );
}

function assignmentOf({ keyword = "", unionMember }: KnownType): string {
  const value = new Map([
    ["number", "Number(yytext)"],
    ["bigint", "BigInt(yytext)"],
  ]).get(keyword);
  return `yylval${unionMember ? `.${unionMember}` : ""} = ${value ?? "..."};`;
}

/** By an action, by shorthand, or by the `$$ = $1` of a rule that has none. */
function symbolsRead({ rules }: Grammar): Set<SymbolId> {
  return new Set(
    rules.flatMap(({ action, rhs, builds, names, sharesNames }) => {
      if (builds)
        return rhs.filter(
          (_, at) => builds.positions.some((n) => n === at + 1) || (sharesNames && names?.[at]),
        );
      if (!action) return rhs.length === 1 ? rhs : [];
      return action.references.flatMap(({ kind, symbol }) => (kind === "value" && symbol) || []);
    }),
  );
}
