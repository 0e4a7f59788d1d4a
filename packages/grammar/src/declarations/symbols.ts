import { deletion, textOf, type Details, type Diagnostics, type Span } from "@tsbison/core";
import type { Associativity, Precedence, ValueType } from "../model.ts";
import type { Reading } from "../reading.ts";
import type { Token } from "../syntax/token.ts";
import type { Directive, ListedSymbol } from "../syntax/tree.ts";
import { warnOfBisonError } from "../warnings.ts";
import type { SymbolEntry } from "./symbol-table.ts";

const ASSOCIATIVITIES: readonly Associativity[] = ["left", "right", "nonassoc", "precedence"];
const LARGEST_CODE = 2 ** 31 - 2;

export function previously(span: Span): { notes: { message: string; span: Span }[] } {
  return { notes: [{ message: "previous declaration", span }] };
}

/** Applies `%token`, `%nterm`, `%type` and the precedence declarations, in the file's order. */
export function declareSymbols(directives: readonly Directive[], reading: Reading): void {
  let level = 0;
  for (const { name, keyword, symbols, operands } of directives) {
    const associativity = ASSOCIATIVITIES.find((known) => known === name);
    const precedence = associativity && { level: ++level, associativity, span: keyword.span };
    for (const listed of symbols) declare(listed, name, precedence, reading);
    // A mention here can be a symbol's first, which decides its number.
    if (name === "destructor" || name === "printer") {
      for (const token of operands.slice(1)) if (token.kind !== "tag") reading.symbols.get(token);
    }
  }
}

function declare(
  { symbol, tag, number, alias }: ListedSymbol,
  directive: string,
  precedence: Precedence | undefined,
  reading: Reading,
): void {
  const { diagnostics } = reading;
  let entry = reading.symbols.get(symbol);
  if (directive === "token" && symbol.kind === "string") {
    warnOfBisonError(diagnostics, symbol.span, "%token declares a name, and a string follows one", {
      fix: { message: `give it a name, as in \`%token NAME ${textOf(symbol.span)}\`` },
    });
  }
  if (directive === "type") entry.isInTypeList = true;
  else {
    const kind = directive === "nterm" ? "nonterminal" : "token";
    if (!setKind(entry, kind, symbol.span, diagnostics)) return;
    const isRepeat = directive === "trivia" && entry.declaration;
    if (!precedence && !isRepeat) noteDeclaration(entry, symbol.span, diagnostics);
  }
  if (directive === "nterm" && number) {
    const message = "nonterminals cannot be given a token code";
    diagnostics.error("nonterminal-as-token", number.span, message);
    return;
  }
  if (number) entry = setCode(entry, number, reading);
  if (tag) setType(entry, reading.types.resolve(tag), symbol.span, diagnostics);
  if (precedence) setPrecedence(entry, precedence, symbol.span, diagnostics);
  if (alias && directive === "nterm") setDescription(entry, alias, diagnostics);
  else if (alias) setAlias(entry, alias, reading);
}

/** Unlike a token's alias it is only for messages, and cannot stand for the symbol in a rule. */
function setDescription(entry: SymbolEntry, alias: Token, diagnostics: Diagnostics): void {
  if (alias.value.trim() === "") {
    diagnostics.error(
      "empty-description",
      alias.span,
      `the description of ${entry.name} is empty`,
      {
        fix: { message: 'say what a message should call it, as in "an expression"' },
      },
    );
  } else if (entry.description) {
    const message = `symbol ${entry.name} given more than one literal string`;
    diagnostics.warn("second-alias", alias.span, message, previously(entry.description.span));
  } else {
    entry.description = { text: alias.value, span: alias.span };
    entry.isTranslatable = alias.isTranslatable;
  }
}

/** False when the symbol is already of the other kind, which is reported. */
export function setKind(
  entry: SymbolEntry,
  kind: "token" | "nonterminal",
  span: Span,
  diagnostics: Diagnostics,
): boolean {
  if (entry.kind === "unknown") entry.kind = kind;
  if (entry.kind === kind) return true;
  diagnostics.error(
    "changed-symbol-kind",
    span,
    `symbol ${entry.name} redeclared as a ${kind}`,
    previously(entry.span),
  );
  return false;
}

function noteDeclaration(entry: SymbolEntry, span: Span, diagnostics: Diagnostics): void {
  if (entry.declaration) {
    const message = `symbol ${entry.name} redeclared`;
    diagnostics.warn("redeclared-symbol", span, message, previously(entry.declaration));
  } else entry.declaration = entry.span = span;
}

/** Returns the entry that now stands for the token: one numbered 0 becomes the end of input. */
function setCode(entry: SymbolEntry, number: Token, reading: Reading): SymbolEntry {
  const { symbols, diagnostics } = reading;
  const value = Number(number.value);
  const old = entry.code?.value ?? entry.character;
  const [end] = symbols.builtIn;
  if (value > LARGEST_CODE)
    diagnostics.error(
      "token-number-too-large",
      number.span,
      `code of token ${entry.name} too large`,
    );
  else if ((old !== undefined && old !== value) || (entry === end && value !== 0)) {
    diagnostics.error(
      "changed-token-number",
      number.span,
      `redefining code of token ${entry.name}`,
    );
  } else if (value === 0 && end.name === "$end" && !symbols.builtIn.includes(entry)) {
    symbols.merge(end, entry);
    return Object.assign(end, entry, { code: { value, span: number.span } });
  } else entry.code = { value, span: number.span };
  return entry;
}

function setType(entry: SymbolEntry, type: ValueType, span: Span, diagnostics: Diagnostics): void {
  if (!entry.valueType) entry.valueType = type;
  else {
    diagnostics.error("changed-type", span, `%type redeclaration for ${entry.name}`, {
      notes: [{ message: `it already has the type <${entry.valueType.tag}>`, span: entry.span }],
      fix: { message: "give a symbol its type once" },
    });
  }
}

function setPrecedence(
  entry: SymbolEntry,
  precedence: Precedence,
  span: Span,
  diagnostics: Diagnostics,
): void {
  if (!entry.precedence) entry.precedence = precedence;
  else {
    diagnostics.error(
      "changed-precedence",
      span,
      `%${precedence.associativity} redeclaration for ${entry.name}`,
      {
        ...previously(entry.precedence.span),
        fix: {
          message: "a token has one precedence; give a rule another with %prec and a new name",
        },
      },
    );
  }
}

function setAlias(entry: SymbolEntry, alias: Token, { symbols, diagnostics }: Reading): void {
  const literal = symbols.get(alias);
  const written = textOf(alias.span);
  if (literal === entry || literal.name !== written) {
    const message = `symbol ${written} used more than once as a literal string`;
    diagnostics.warn("reused-alias", alias.span, message, previously(literal.span));
  } else if (entry.alias) {
    const message = `symbol ${entry.name} given more than one literal string`;
    diagnostics.warn("second-alias", alias.span, message, previously(entry.span));
  } else {
    entry.alias = literal.alias;
    entry.isTranslatable = alias.isTranslatable;
    if (literal.span.start < entry.span.start) entry.span = literal.span;
    if (literal.valueType) setType(entry, literal.valueType, alias.span, diagnostics);
    if (literal.precedence) setPrecedence(entry, literal.precedence, alias.span, diagnostics);
    symbols.merge(entry, literal);
  }
}

/** For a directive that is given again: it can go if the file has said the very same before. */
export function repeating(first: Span, again: Span): Details {
  const isSame = first.file === again.file && textOf(first) === textOf(again);
  const canGo = isSame && textOf(again).startsWith("%");
  return { ...previously(first), fix: canGo ? deletion(again, "delete it") : undefined };
}
