import {
  effectOf,
  isFree,
  operationOf,
  type HookEffect,
  type TokenTable,
  type UserCode,
  type FileCode,
  type NameUse,
  type Piece,
  type Expression,
  type ReturnStatement,
} from "@tsbison/actions";
import type { Span } from "@tsbison/core";
import type { Grammar, GrammarSymbol } from "@tsbison/grammar";
import {
  classOf,
  fixedLength,
  type Dfa,
  type ScannerRule,
  type ScannerSpec,
} from "@tsbison/lexer-spec";

export type Meaning =
  | { readonly kind: "token"; readonly symbol: GrammarSymbol }
  /** A string that stands for no token of the grammar. */
  | { readonly kind: "strange"; readonly text: string }
  | { readonly kind: "undeclared"; readonly name: string }
  /** The one character that the rule matched. */
  | { readonly kind: "matched" }
  /** All of `yytext`, which may be longer than one character. */
  | { readonly kind: "text" }
  | { readonly kind: "computed" };

/** A token that the scanner hands over, by `return` or `yyqueue`. */
export interface Returned {
  readonly meaning: Meaning;
  readonly span: Span;
  readonly piece: Piece;
  /** Absent for `yyqueue`. */
  readonly statement?: ReturnStatement;
  /** The rules that share the action. */
  readonly rules: readonly ScannerRule[];
}

const CHANGES_TEXT = new Set<HookEffect | undefined>(["more", "less", "input"]);

/** The name by which a scanner's code means the token. */
export function nameInCode(symbol: GrammarSymbol, grammar: Grammar): string | undefined {
  const isBuiltIn = /^YY(?:EOF|error|UNDEF)$/.test(symbol.identifier ?? "");
  return symbol.identifier && (isBuiltIn ? "" : grammar.settings.tokenPrefix) + symbol.identifier;
}

export function findReturnedTokens(
  spec: ScannerSpec,
  { grammar, tokens }: UserCode,
  code: FileCode,
): Returned[] {
  const { all, byName, bySpelling } = tokens;
  const byCode = new Map(all.map((token) => [token.code, token]));
  const conditions = new Set(spec.conditions.map(({ name }) => name));
  const rulesOf = new Map<Span | undefined, ScannerRule[]>();
  for (const rule of spec.rules) {
    if (!rulesOf.has(rule.action)) rulesOf.set(rule.action, []);
    rulesOf.get(rule.action)!.push(rule);
  }

  const meaningOf = (value: Expression, use: NameUse | undefined): Meaning => {
    const known = (token: { symbol: GrammarSymbol } | undefined, otherwise: Meaning): Meaning =>
      token ? { kind: "token", symbol: token.symbol } : otherwise;
    const computed = { kind: "computed" } as const;
    if (value.kind === "number") return known(byCode.get(value.value), computed);
    if (value.kind === "string")
      return known(bySpelling.get(value.text), { kind: "strange", text: value.text });
    if ((value.kind !== "name" && value.kind !== "member") || !use || use.isOwn) return computed;
    // A returned name means its token even where the prologue declares that name too.
    if (!isFree(use, code) && !(value.kind === "name" && byName.has(value.name))) return computed;
    if (value.name === "EOF" && !byName.has("EOF")) return known(all[0], computed);
    if (value.kind === "member" && (value.object !== "Token" || !grammar)) return computed;
    const isProvided =
      /^(?:yy|YY|undefined$|NaN$|NULL$|\$)/.test(value.name) || conditions.has(value.name);
    return known(
      byName.get(value.name),
      isProvided ? computed : { kind: "undeclared", name: value.name },
    );
  };

  const helpers = new Set(code.helpers);
  return code.all.flatMap((piece) => {
    const { names = [], returns = [] } = piece.facts ?? {};
    const rules = rulesOf.get(piece.span) ?? [];
    const useAt = new Map(names.map((use) => [use.span.start, use]));
    const keepsText = !names.some(
      ({ name, role }) =>
        CHANGES_TEXT.has(effectOf(name)) || (name === "yytext" && role !== "read"),
    );
    const takesOneCharacter = keepsText && rules.length > 0 && rules.every(isOneCharacter);
    const describe = (value: Expression, statement?: ReturnStatement): Returned => {
      const isMatched = takesOneCharacter && (isYytext(value) || isFirstOfText(value));
      const isText = keepsText && rules.length > 0 && isYytext(value);
      const meaning: Meaning =
        isMatched || isText
          ? { kind: isMatched ? "matched" : "text" }
          : meaningOf(value, useAt.get(value.span.start));
      return { meaning, span: value.span, piece, statement, rules };
    };
    const returned = helpers.has(piece) ? [] : returns;
    return [
      ...returned.flatMap((statement) =>
        statement.values.map((value) => describe(value, statement)),
      ),
      ...names
        .filter(({ name }) => effectOf(name) === "queue")
        .map((use) => describe(queuedBy(use))),
    ];
  });
}

/** How a message names the token. */
export function labelOf(symbol: GrammarSymbol): string {
  return symbol.identifier ?? symbol.name;
}

export function characterOf({ character }: GrammarSymbol): string | undefined {
  return character === undefined ? undefined : String.fromCodePoint(character);
}

/** Whether the rule gets this text when it stands alone, or another rule always takes it. */
export function winsText(rule: ScannerRule, text: string, dfa: Dfa): boolean {
  const { next, alphabet } = dfa;
  const characters = Array.from(text, (character) => character.codePointAt(0)!);
  if (characters.some((character) => character > alphabet.highest)) return false;
  const step = (state: number, character: number): number =>
    next[state * alphabet.classCount + classOf(alphabet, character)];
  return rule.conditions
    .flatMap((id) => [dfa.starts[id].midLine, dfa.starts[id].atLineStart])
    .map((start) => characters.reduce(step, start))
    .some(
      (end) => dfa.acceptLists?.[end].includes(rule.number) ?? dfa.accepts[end] === rule.number,
    );
}

/** The tokens that the rules which return their text can give, each with that text. */
export function spelledTokens(
  returned: readonly Returned[],
  tokens: TokenTable,
  dfa: Dfa,
): Map<GrammarSymbol, string> {
  const passing = returned.flatMap(({ meaning, rules }) =>
    meaning.kind === "matched" || meaning.kind === "text" ? rules : [],
  );
  const spellings = passing.length > 0 ? [...tokens.bySpelling] : [];
  return new Map(
    spellings
      .filter(([text]) => passing.some((rule) => winsText(rule, text, dfa)))
      .map(([text, { symbol }]) => [symbol, text]),
  );
}

function isYytext(value: Expression): boolean {
  return value.kind === "name" && value.name === "yytext";
}

/** `yytext[0]`, or a method that gives the same character or its code. */
function isFirstOfText(value: Expression): boolean {
  if (value.kind === "firstCharacter") return value.object === "yytext";
  const { operator, operands: [method, index] = [] } = operationOf(value) ?? {};
  const isOfText = operator === "()" && method.kind === "member" && method.object === "yytext";
  return (
    isOfText &&
    ["codePointAt", "at"].includes(method.name) &&
    index?.kind === "number" &&
    index.value === 0
  );
}

function isOneCharacter({ pattern, trailing }: ScannerRule): boolean {
  return !trailing && fixedLength(pattern) === 1;
}

function queuedBy({ span, call }: NameUse): Expression {
  const token = call?.arguments[0];
  const isPlain =
    token?.kind === "name" || (token?.kind === "string" && [...token.text].length === 1);
  return isPlain ? token : { kind: "computed", span: token?.span ?? span };
}
