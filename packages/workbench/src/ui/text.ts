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

export function shorten(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join("")}…` : text;
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** In the code font at 12px, which diagrams use; Chinese and emoji take about two columns. */
export function textWidth(text: string): number {
  return [...text].reduce((width, character) => width + (character >= "\u2e80" ? 14 : 7.2), 0);
}

export function classes(...names: (string | false | undefined)[]): string {
  return names.filter(Boolean).join(" ");
}
