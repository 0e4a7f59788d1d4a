import { spanOf, type Diagnostics, type Span } from "@tsbison/core";

const NAMED_ESCAPES = new Map(
  Object.entries({ a: "\x07", b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" }),
);
const ESCAPE =
  /\\(?:([0-7]{1,3})|(x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|u\{[\da-fA-F]+\})|[^])/gu;

/** The text that the inside of a quoted literal stands for. */
export function unescape(inside: Span, diagnostics: Diagnostics): string {
  const written = inside.file.text.slice(inside.start, inside.end);
  return written.replace(
    ESCAPE,
    (escape: string, octal: string | undefined, hex: string | undefined, offset: number) => {
      const span = spanOf(
        inside.file,
        inside.start + offset,
        inside.start + offset + escape.length,
      );
      const digits = octal ?? hex?.replace(/[xuU{}]/g, "");
      if (digits === undefined) {
        const letter = escape.slice(1);
        if (!NAMED_ESCAPES.has(letter) && !`"'?\\`.includes(letter)) {
          diagnostics.error(
            "unknown-escape",
            span,
            `invalid character after \\-escape: ${letter}`,
            {
              fix: {
                message: "write \\\\ for a backslash",
                edits: [{ span, text: `\\${escape}` }],
              },
            },
          );
        }
        return NAMED_ESCAPES.get(letter) ?? letter;
      }
      const code = parseInt(digits, octal ? 8 : 16);
      if (code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
      diagnostics.error(
        "invalid-escape",
        span,
        `invalid number after \\-escape: ${escape.slice(1)}`,
        {
          fix: code === 0 ? { message: "write YYEOF for the end of the input" } : undefined,
        },
      );
      return "?";
    },
  );
}

/** The one spelling that reports give a character's token, however the file wrote it. */
export function characterName(character: string): string {
  const letter = [...NAMED_ESCAPES].find(([, value]) => value === character)?.[0];
  if (letter) return `'\\${letter}'`;
  if (character === "'" || character === "\\") return `'\\${character}'`;
  const code = character.codePointAt(0) ?? 0;
  const isVisible = code >= 0x20 && (code < 0x7f || code > 0xa0);
  return isVisible ? `'${character}'` : `'\\${code.toString(8).padStart(3, "0")}'`;
}
