import { textOf, type Span } from "@tsbison/core";
import { LAST_ASCII, LAST_BYTE, LAST_CODE_POINT } from "../char-set.ts";
import { partOf, type Cursor } from "../cursor.ts";
import { advise, replace, suggest } from "../reporter.ts";
import { shorthandClass, unicodeProperty } from "./named-classes.ts";
import type { NamedMember, PatternContext } from "./syntax.ts";

const CONTROL_LETTERS = "abtnvfr";
const FIRST_CONTROL = 7;
const COMMON_PROPERTIES =
  "L Lu Ll N Nd P S Z M Letter Number Alphabetic Uppercase Lowercase White_Space ID_Start ID_Continue Emoji Latin Greek Cyrillic Han";

/** Reads one character or escape. It is several bytes when `%option bytes` spells it in UTF-8. */
export function readCharacter(cursor: Cursor, context: PatternContext): number[] {
  const start = cursor.at;
  if (cursor.take(/\\(?=[^\n])/y)) {
    const numeric = cursor.take(/([0-7]{1,3})|x([\da-fA-F]{1,2})/y);
    if (numeric) {
      const code = numeric[1] ? parseInt(numeric[1], 8) : parseInt(numeric[2], 16);
      return [code & LAST_BYTE];
    }
    const unicode = !context.posixCompatible && cursor.take(/u\{([^}\s]*)\}/y);
    if (unicode) return spell(codePointOf(unicode[1], cursor.spanFrom(start), context), context);
    const control = cursor.take(/[abtnvfr]/y);
    if (control) return [FIRST_CONTROL + CONTROL_LETTERS.indexOf(control[0])];
  }
  const code = cursor.text.codePointAt(cursor.at) ?? 0;
  cursor.at += String.fromCodePoint(code).length;
  if (code === 0xfffd) reportLostByte(cursor, context);
  return spell(code, context);
}

function reportLostByte(cursor: Cursor, { report }: PatternContext): void {
  if (cursor.text[cursor.at - 2] === "\ufffd") return;
  report.error(
    "lost-byte",
    cursor.spanFrom(cursor.at - 1),
    "this pattern holds a byte that is not UTF-8, so the character that it stands for is unknown",
    advise("save the file as UTF-8, or write the character as an escape such as \\u{E9}"),
  );
}

function codePointOf(digits: string, span: Span, { report }: PatternContext): number {
  const code = /^[\da-f]+$/i.test(digits) ? parseInt(digits, 16) : Infinity;
  if (code <= LAST_CODE_POINT) return code;
  report.error(
    "invalid-code-point",
    span,
    `${textOf(span)} is not a code point`,
    advise("write a hexadecimal number from 0 to 10FFFF in the braces"),
  );
  return 0;
}

function spell(code: number, { bytes }: PatternContext): number[] {
  if (!bytes || code <= LAST_ASCII) return [code];
  return [...new TextEncoder().encode(String.fromCodePoint(code))];
}

/** Reads `\d`, `\p{L}` or one of their kind, if it is next. */
export function readClassEscape(cursor: Cursor, context: PatternContext): NamedMember | undefined {
  const start = cursor.at;
  const match = !context.posixCompatible && cursor.take(/\\(?:([dws])|(p)\{([^}\n]*)\})/iy);
  if (!match) return undefined;
  const span = cursor.spanFrom(start);
  const letter = match[1] ?? match[2];
  const lowerLetter = letter.toLowerCase();
  const set = match[1] ? shorthandClass(lowerLetter, context.bytes) : unicodeProperty(match[3]);
  if (!set) {
    context.report.error(
      "unknown-property",
      span,
      `unknown Unicode property "${match[3]}"`,
      suggest(
        partOf(span, 3, match[3].length),
        COMMON_PROPERTIES.split(" "),
        "name a category, a binary property or a script, as in \\p{Lu}, \\p{ID_Start} or \\p{Script=Greek}",
      ),
    );
  } else if (match[2] && context.bytes) {
    context.report.error(
      "property-of-bytes",
      span,
      `${match[0]} is a class of characters, but this scanner reads bytes`,
      advise("remove %option bytes, or take every byte beyond ASCII with [\\x80-\\xff]"),
    );
  }
  return { kind: "named", set: set ?? [], isNegated: letter !== lowerLetter, span };
}

/** Reads from the opening quote to the closing one; undefined if the line has none. */
export function readQuoted(cursor: Cursor, context: PatternContext): number[] | undefined {
  const quote = cursor.spanAhead(1);
  let end = ++cursor.at;
  const { text } = cursor;
  while (end < text.length && text[end] !== '"' && text[end] !== "\n") {
    end += text[end] === "\\" && text[end + 1] !== "\n" ? 2 : 1;
  }
  if (text[end] !== '"') {
    const slash = text.startsWith('"\\"', quote.start);
    context.report.error(
      "unclosed-quote",
      quote,
      "this quote is not closed on its line",
      slash
        ? replace(partOf(quote, 0, 3), '"\\\\"', 'to match a backslash, write "\\\\"')
        : advise('close it, or write \\" to match a quote'),
    );
    return undefined;
  }
  const characters: number[] = [];
  while (cursor.at < end) characters.push(...readCharacter(cursor, context));
  cursor.at = end + 1;
  return characters;
}
