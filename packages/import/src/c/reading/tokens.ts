import type { Span } from "@tsbison/core";

/** A token as the preprocessor sees it. Blanks and comments are kept, for the layout's sake. */
export interface Token {
  readonly kind: "space" | "comment" | "directive" | "word" | "literal" | "mark";
  readonly text: string;
  /** Where it stands in its file, or the use of the macro that gave it. */
  readonly offset: number;
  /** The macros that gave it, which it cannot call again. */
  readonly givenBy?: ReadonlySet<string>;
}

const STRING = String.raw`"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\.)*'`;
const COMMENT = String.raw`\/\*[^]*?\*\/|\/\/.*`;
const DIRECTIVE = new RegExp(String.raw`#(?:${STRING}|${COMMENT}|\\[ \t]*\n|.)*`, "y");
const TOKEN = new RegExp(
  String.raw`((?:\s|\\\n)+)|(${COMMENT})|([A-Za-z_]\w*)|(${STRING}|\.?\d(?:[eEpP][+-]|[\w.])*)|` +
    String.raw`[$@](?:<[^>\n]*>)?(?:\$|-?\w*)|##|\.\.\.|[^]`,
  "y",
);
const KINDS = ["space", "comment", "word", "literal"] as const;

export function tokensOf({ file, start, end }: Span, hasDirectives = true): Token[] {
  const text = file.text.slice(start, end);
  const tokens: Token[] = [];
  for (let at = 0, startsLine = true; at < text.length; at += tokens.at(-1)!.text.length) {
    DIRECTIVE.lastIndex = TOKEN.lastIndex = at;
    const directive: RegExpExecArray | null =
      startsLine && hasDirectives ? DIRECTIVE.exec(text) : null;
    const [whole, ...groups]: string[] = directive ?? TOKEN.exec(text)!;
    const kind: Token["kind"] = directive
      ? "directive"
      : (KINDS[groups.findIndex(Boolean)] ?? "mark");
    tokens.push({ kind, text: whole, offset: start + at });
    startsLine = kind === "space" ? startsLine || whole.includes("\n") : false;
  }
  return tokens;
}

export function isBlank({ kind }: Token): boolean {
  return kind === "space" || kind === "comment";
}

/** Without blanks at the ends, and with one space for each run of them inside. */
export function tidied(tokens: readonly Token[]): Token[] {
  const kept: Token[] = [];
  for (const token of tokens) {
    if (!isBlank(token)) kept.push(token);
    else if (kept.length > 0 && !isBlank(kept.at(-1)!))
      kept.push({ ...token, kind: "space", text: " " });
  }
  return kept.at(-1)?.kind === "space" ? kept.slice(0, -1) : kept;
}

export function spell(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join("");
}
