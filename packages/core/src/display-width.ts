import { eastAsianWidth } from "get-east-asian-width";

/** The cells that text takes up in a terminal: two for a wide character, none for an accent. */
export function displayWidth(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(/[\p{Mn}\p{Me}\p{Cf}]/gu, "")) {
    width += eastAsianWidth(character.codePointAt(0) as number);
  }
  return width;
}
