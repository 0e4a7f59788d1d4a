import { nearestName } from "@tsbison/core";
import type { Cursor } from "./cursor.ts";
import { joined, type Token, type TokenKind } from "./token.ts";
import type { Directive, ListedSymbol } from "./tree.ts";

interface Operand {
  readonly kinds: TokenKind[];
  /** How an error names it; absent when it is optional. */
  readonly required?: string;
  readonly repeats?: boolean;
}

const SYMBOL: TokenKind[] = ["name", "character", "string"];
const CODE: Operand = { kinds: ["code"], required: "code in braces" };
const STRING: Operand = { kinds: ["string"], required: "a string in double quotes" };
const NUMBER: Operand = { kinds: ["number"], required: "a number" };

const SHAPES: readonly [names: string, operands: Operand[]][] = [
  ["debug default-prec no-default-prec empty error-verbose fixed-output-files glr-parser", []],
  ["locations no-lines nondeterministic-parser pure-parser token-table verbose yacc", []],
  ["code union", [{ kinds: ["name"] }, CODE]],
  ["define", [{ kinds: ["name"], required: "a variable" }, { kinds: ["name", "string", "code"] }]],
  ["header", [{ kinds: ["string"] }]],
  [
    "destructor printer missing",
    [CODE, { kinds: [...SYMBOL, "tag"], required: "a symbol", repeats: true }],
  ],
  ["expect expect-rr dprec", [NUMBER]],
  ["file-prefix name-prefix output language require skeleton", [STRING]],
  ["initial-action ?", [CODE]],
  ["param parse-param lex-param", [{ ...CODE, repeats: true }]],
  ["start", [{ kinds: SYMBOL, required: "a nonterminal", repeats: true }]],
  [
    "fallback",
    [
      { kinds: SYMBOL, required: "a token" },
      { kinds: SYMBOL, required: "a keyword", repeats: true },
    ],
  ],
  ["prec", [{ kinds: SYMBOL, required: "a token" }]],
  ["merge", [{ kinds: ["tag"], required: "a <function>" }]],
];
const OPERANDS = new Map(
  SHAPES.flatMap(([names, operands]) => names.split(" ").map((name) => [name, operands] as const)),
);
const SYMBOL_LISTS = "token nterm type left right nonassoc precedence trivia".split(" ");
export const DIRECTIVE_NAMES: readonly string[] = [...SYMBOL_LISTS, ...OPERANDS.keys()];
const OLD_NAMES = new Map([
  ["defines", "header"],
  ["term", "token"],
  ["binary", "nonassoc"],
]);
/** However they are spelled, `checkSettings` offers another directive in their place. */
const REPLACED_WHOLE = ["error-verbose", "pure-parser", "fixed-output-files", "name-prefix"];
const SCANNER_DIRECTIVES = ["option", "x", "s", "top", "lex", "array", "pointer"];

export function directiveName(keyword: Token): string {
  const name = keyword.value.slice(1).replaceAll("_", "-");
  return OLD_NAMES.get(name) ?? name;
}

/** Reads the directive at the cursor; undefined when it is faulty, which has been reported. */
export function parseDirective(cursor: Cursor): Directive | undefined {
  const keyword = cursor.next();
  const name = knownName(keyword, cursor);
  if (name === undefined) return undefined;
  const isList = SYMBOL_LISTS.includes(name);
  const symbols = isList ? parseSymbols(cursor, name) : [];
  const operands = isList ? [] : parseOperands(cursor, name);
  if (!operands) return undefined;
  return { name, keyword, operands, symbols, span: joined(keyword.span, cursor.peek(-1).span) };
}

/** A misspelt directive is reported, then read as the one that was meant. */
function knownName(keyword: Token, { diagnostics }: Cursor): string | undefined {
  const { span, value } = keyword;
  const name = directiveName(keyword);
  if (OPERANDS.has(name) || SYMBOL_LISTS.includes(name)) {
    if (value.includes("_") && !REPLACED_WHOLE.includes(name)) {
      diagnostics.warn(
        "deprecated-directive",
        span,
        `deprecated directive: ${value}, use %${name}`,
        {
          fix: { message: `write %${name}`, edits: [{ span, text: `%${name}` }] },
        },
      );
    }
    return name;
  }
  if (SCANNER_DIRECTIVES.includes(name)) {
    diagnostics.error("scanner-directive", span, `invalid directive: ${value}`, {
      fix: { message: "the scanner and its directives go in a .l file of their own" },
    });
    return undefined;
  }
  const near = nearestName(
    value,
    DIRECTIVE_NAMES.map((known) => `%${known}`),
  );
  diagnostics.error("unknown-directive", span, `invalid directive: ${value}`, {
    fix: near ? { message: `did you mean ${near}?`, edits: [{ span, text: near }] } : undefined,
  });
  return near?.slice(1);
}

function parseOperands(cursor: Cursor, name: string): Token[] | undefined {
  const operands: Token[] = [];
  const shape = OPERANDS.get(name) ?? [];
  // The old form `%name-prefix="x"`.
  if (shape[0] === STRING) cursor.accept("=");
  for (const { kinds, required, repeats } of shape) {
    let operand = cursor.accept(...kinds);
    if (!operand && required) {
      cursor.unexpected(`${required} after %${name}`);
      return undefined;
    }
    for (; operand; operand = repeats ? cursor.accept(...kinds) : undefined) operands.push(operand);
  }
  return operands;
}

function parseSymbols(cursor: Cursor, name: string): ListedSymbol[] {
  const symbols: ListedSymbol[] = [];
  let tag: Token | undefined;
  for (;;) {
    const newTag = cursor.accept("tag");
    tag = newTag ?? tag;
    const symbol = cursor.acceptSymbol();
    if (!symbol) {
      if (newTag || symbols.length === 0) cursor.unexpected(`a symbol after %${name}`);
      if (!cursor.accept("invalid")) return symbols;
      continue;
    }
    const isNamed = symbol.kind !== "string" && name !== "type";
    const number = isNamed ? cursor.accept("number") : undefined;
    const takesAlias =
      isNamed &&
      (name === "token" || name === "nterm" || (name === "trivia" && symbol.kind === "name"));
    symbols.push({ symbol, tag, number, alias: takesAlias ? cursor.accept("string") : undefined });
  }
}
