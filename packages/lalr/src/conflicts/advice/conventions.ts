import type { Associativity, GrammarSymbol } from "@tsbison/grammar";

export interface Convention {
  /** Higher binds tighter. */
  readonly rank: number;
  readonly associativity: Associativity;
}

/** The operators of most languages, loosest first, by spelling and by their usual token names. */
const LEVELS: readonly (readonly [Associativity, string])[] = [
  ["left", "; SEMI SEMICOLON"],
  ["precedence", "KEYWORD THEN DO OF IN"],
  ["precedence", "ELSE"],
  ["left", ", COMMA"],
  ["right", "= := += -= *= /= %= &= |= ^= <<= >>= <- ASSIGN"],
  ["right", "? : QUESTION COLON"],
  ["left", "|| OR"],
  ["left", "&& AND"],
  ["left", "|"],
  ["left", "XOR"],
  ["left", "&"],
  ["left", "== != <> EQ NE NEQ EQUAL EQUALS"],
  ["left", "< > <= >= LT GT LE GE LEQ GEQ"],
  ["left", "OPERATOR"],
  ["left", "<< >> SHL SHR"],
  ["left", "+ - PLUS MINUS ADD SUB"],
  ["left", "* / % TIMES STAR MUL MULT DIV DIVIDE SLASH MOD"],
  ["precedence", "PREFIX UNARY UMINUS NEG"],
  ["right", "^ ** POW POWER CARET"],
  ["left", "( [ . -> ++ -- LPAREN LBRACKET DOT"],
];

const CONVENTIONS = new Map(
  LEVELS.flatMap(([associativity, spellings], rank) => {
    const convention = { rank, associativity };
    return spellings.split(" ").map((spelling) => [spelling, convention] as const);
  }),
);

/** For a token that is known only by how the grammar uses it. */
export function conventionForRole(role: "KEYWORD" | "OPERATOR" | "PREFIX"): Convention {
  return CONVENTIONS.get(role) as Convention;
}

export function conventionOf(token: GrammarSymbol): Convention | undefined {
  const { alias, character, identifier } = token;
  const spelling = character === undefined ? alias : String.fromCodePoint(character);
  const name = identifier?.toUpperCase().replace(/^(T|TK|TOK|TOKEN|OP|KW)_/, "");
  return CONVENTIONS.get(spelling?.toUpperCase() ?? "") ?? CONVENTIONS.get(name ?? "");
}
