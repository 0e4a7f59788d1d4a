import { textOf } from "@tsbison/core";
import { advise, replace } from "../../reporter.ts";
import type { PatternContext, Token } from "../syntax.ts";
import { bracketsOf, written } from "./token-facts.ts";

const ESCAPE = /\\(?:([23][0-7]{2}|x[89a-fA-F][\da-fA-F])|.)/g;
const BEYOND_ASCII = /\P{ASCII}|\\u\{0*(?:[89a-f][\da-f]|[1-9a-f][\da-f]{2,})\}/iu;

export function checkBytes(tokens: readonly Token[], context: PatternContext): void {
  if (context.bytes) checkCharactersAmongBytes(tokens, context);
  else checkBytesAmongCharacters(tokens, context);
}

/** One warning a pattern is enough: a UTF-8 sequence has an escape for each byte. */
function checkBytesAmongCharacters(tokens: readonly Token[], { report }: PatternContext): void {
  for (const token of tokens) {
    const pieces = bracketsOf(token)?.members ?? [token];
    const span = pieces.find((piece) =>
      [...textOf(piece.span).matchAll(ESCAPE)].some((escape) => escape[1]),
    )?.span;
    if (!span) continue;
    report.warnOnce(
      "byte-escape",
      span,
      `${textOf(span)} means Latin-1 here, not bytes of UTF-8: this scanner reads whole characters`,
      advise(
        "write \\p{L} for any letter or \\u{E9} for one character, or scan bytes with %option bytes",
      ),
    );
    return;
  }
}

function checkCharactersAmongBytes(tokens: readonly Token[], { report }: PatternContext): void {
  for (const [at, token] of tokens.entries()) {
    const text = written(token);
    const character = BEYOND_ASCII.exec(text)?.[0];
    if (!character) continue;
    const { span } = token;
    const several = `under %option bytes ${character} is several bytes`;
    if (bracketsOf(token)) {
      const fix = advise(`take it out of the brackets, as in ([a-z]|"${character}")`);
      report.warn(
        "character-in-byte-brackets",
        span,
        `${several}, and brackets match just one`,
        fix,
      );
    } else if (/^\P{ASCII}$/u.test(text) && tokens.at(at + 1)?.kind === "repeat") {
      const message = `${several}, and only the last is repeated`;
      report.warn("repeated-last-byte", span, message, replace(span, `"${text}"`));
    }
  }
}
