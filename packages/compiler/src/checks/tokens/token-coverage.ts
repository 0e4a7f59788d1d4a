import { usesIn, type FileCode, type TokenTable } from "@tsbison/actions";
import { textOf, type Diagnostics, type Fix, type Note, type Span } from "@tsbison/core";
import { INVALID_TOKEN, type Grammar, type GrammarSymbol, type SymbolId } from "@tsbison/grammar";
import { fixedLength, quoteText, type Dfa, type ScannerSpec } from "@tsbison/lexer-spec";
import type { With, WithPair } from "../subject.ts";
import {
  characterOf,
  labelOf,
  nameInCode,
  spelledTokens,
  winsText,
  type Returned,
} from "./returned-tokens.ts";

/** A rule that takes more characters than this is a catch-all, not a list of operators. */
const MOST_LISTED_CHARACTERS = 24;
/** A token that no rule of the grammar uses is a common way to force a syntax error. */
const NAMES_BAD_INPUT =
  /ERR|ILLEGAL|INVALID|UNKNOWN|BAD|UNEXPECTED|UNTERMINATED|UNCLOSED|UNRECOGNI|RESERVED|JUNK|GARBAGE/i;

/** Warns of tokens that the grammar waits for in vain. */
export function checkUnreturnedTokens(
  { returned, grammar, user, ofGrammar, ofScanner, spec, dfa }: WithPair & With<"dfa">,
  diagnostics: Diagnostics,
): void {
  if (!ofScanner.isComplete || returned.some(isInDoubt)) return;
  const given = new Set(returned.map(({ meaning }) => meaning.kind === "token" && meaning.symbol));
  const spelled = spelledTokens(returned, user.tokens, dfa);
  const uses = usesIn(ofGrammar.all);
  if (
    uses.some(
      ({ name, role }) =>
        (name === "yychar" && role === "write") || name === "yyqueue" || name === "YYBACKUP",
    )
  )
    return;

  const switches = new Set(grammar.starts.map(({ switchToken }) => switchToken));
  for (const [id, span] of firstUses(grammar)) {
    const symbol = grammar.symbols[id];
    if (id <= INVALID_TOKEN || switches.has(id) || given.has(symbol) || spelled.has(symbol))
      continue;
    const message = `the grammar uses ${labelOf(symbol)}, but no scanner rule returns it`;
    diagnostics.warn("unreturned-token", span, message, {
      notes: symbol.valueType ? unfinishedRules(ofScanner) : [],
      fix: useTwin(symbol, grammar, user.tokens) ?? {
        message: adviceFor(symbol, grammar, spec, dfa),
      },
    });
  }
}

/** Warns of tokens that can only ever be syntax errors. */
export function checkUnusedTokens(
  { returned, grammar, user, dfa }: WithPair & With<"dfa">,
  diagnostics: Diagnostics,
): void {
  const used = new Set([...grammar.rules, ...grammar.useless.rules].flatMap(({ rhs }) => rhs));
  for (const { id, fallback, isTrivia } of grammar.symbols)
    if (isTrivia || (fallback && used.has(fallback.to))) used.add(id);
  const isUsed = (text: string): boolean =>
    used.has(user.tokens.bySpelling.get(text)?.symbol.id ?? INVALID_TOKEN);
  const reported = new Set<string>();
  const report = (span: Span, label: string): void => {
    if (reported.has(label)) return;
    reported.add(label);
    diagnostics.warn(
      "unused-token",
      span,
      `the scanner returns ${label}, which no rule of the grammar uses`,
      {
        notes: [{ message: "input that holds it is always a syntax error" }],
        fix: { message: "use it in the grammar, or skip it in the scanner by not returning" },
      },
    );
  };
  for (const each of returned) {
    const { meaning, span, piece } = each;
    if (usesIn([piece]).some(({ name }) => name === "yyerror")) continue;
    const listed = listedCharacters(each, dfa);
    if (meaning.kind === "matched") {
      const texts = (listed ?? []).map((character) => String.fromCodePoint(character));
      const labels = texts
        .filter((text) => !isUsed(text))
        .map((text) => quoteText(text, dfa.alphabet));
      if (labels.length > 0) report(span, labels.join(", "));
    } else if (meaning.kind === "strange" && [...meaning.text].length === 1) {
      report(span, textOf(span));
    } else if (meaning.kind === "token") {
      const { id, identifier = "" } = meaning.symbol;
      if (used.has(id)) continue;
      const isCatchAll = !listed && each.rules.every(({ pattern }) => fixedLength(pattern) === 1);
      const isMeant = id <= INVALID_TOKEN || isCatchAll || NAMES_BAD_INPUT.test(identifier);
      if (!isMeant) report(span, labelOf(meaning.symbol));
    }
  }
}

/** The single characters that the rules win; undefined when they are a catch-all's. */
function listedCharacters({ rules }: Returned, dfa: Dfa): number[] | undefined {
  const characters = new Set<number>();
  const patterns = new Set(rules.map(({ pattern }) => pattern));
  for (const pattern of patterns) {
    if (pattern.kind === "group") patterns.add(pattern.item);
    if (pattern.kind === "choice") pattern.items.forEach((item) => patterns.add(item));
    if (pattern.kind !== "set") continue;
    for (let at = 0; at < pattern.set.length; at += 2) {
      for (let character = pattern.set[at]; character <= pattern.set[at + 1]; character++) {
        if (characters.add(character).size > MOST_LISTED_CHARACTERS) return undefined;
      }
    }
  }
  return [...characters].filter((each) =>
    rules.some((rule) => winsText(rule, String.fromCodePoint(each), dfa)),
  );
}

function firstUses({ rules, tokenCount }: Grammar): Map<SymbolId, Span> {
  const spans = new Map<SymbolId, Span>();
  for (const { rhs, rhsSpans, span } of rules) {
    rhs.forEach((id, at) => {
      if (id < tokenCount && !spans.has(id)) spans.set(id, rhsSpans[at] ?? span);
    });
  }
  return spans;
}

/** It is computed, or is wrong and reported elsewhere, so that any token may be meant. */
function isInDoubt({ meaning }: Returned): boolean {
  const isWord = meaning.kind === "strange" && [...meaning.text].length !== 1;
  return isWord || meaning.kind === "computed" || meaning.kind === "undeclared";
}

function unfinishedRules({ actions }: FileCode): Note[] {
  const use = usesIn(actions).find(
    ({ name, nextReturns }) => name === "yylval" && nextReturns.length === 0,
  );
  return use ? [{ message: "this action sets yylval, but returns no token", span: use.span }] : [];
}

/** `"-"` and `'-'` are two tokens, and the text `-` always stands for the second. */
function useTwin(
  symbol: GrammarSymbol,
  { rules, useless }: Grammar,
  tokens: TokenTable,
): Fix | undefined {
  const twin = tokens.bySpelling.get(symbol.alias ?? "")?.symbol;
  if (!twin || twin === symbol || symbol.identifier) return undefined;
  const message = `write ${twin.name}: ${symbol.name} is another token`;
  if (symbol.precedence || symbol.valueType?.tag) return { message };
  const spans = [...rules, ...useless.rules].flatMap(({ rhs, rhsSpans }) =>
    rhsSpans.filter((_, at) => rhs[at] === symbol.id),
  );
  // In shorthand a symbol's place may be that of the whole form, or of a parameter.
  if (spans.some((span) => textOf(span) !== symbol.name)) return { message };
  return { message, edits: spans.map((span) => ({ span, text: twin.name })) };
}

function adviceFor(symbol: GrammarSymbol, grammar: Grammar, spec: ScannerSpec, dfa: Dfa): string {
  const name = nameInCode(symbol, grammar);
  if (name) return `add a scanner rule whose action is: return ${name};`;
  const character = characterOf(symbol);
  if (spec.settings.firstMatch) return `add a scanner rule whose action is: return ${symbol.name};`;
  if (character)
    return `add a scanner rule: ${quoteText(character, dfa.alphabet)}  return ${symbol.name};`;
  return `add a scanner rule: ${symbol.name}  return yytext;`;
}
