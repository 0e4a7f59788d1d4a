export { counted, shorten, textWidth } from "@tsbison/report/figures";

const ESCAPES = new Map(Object.entries({ "\n": "\\n", "\t": "\\t", "\r": "\\r" }));

/** Text on one line, with the characters that would not show written as escapes. */
export function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (character) => {
    const code = character.charCodeAt(0).toString(16).padStart(2, "0");
    return ESCAPES.get(character) ?? `\\x${code}`;
  });
}

/** For text that stands alone, where a blank at either end would be lost. */
export function withBlanks(text: string): string {
  return visible(text).replace(/^ +| +$/g, (blanks) => "␣".repeat(blanks.length));
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}
