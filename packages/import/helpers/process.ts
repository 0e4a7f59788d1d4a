import { utf8 } from "./strings.ts";

/** C's `argv`: the program's name, the arguments, and null. */
export function commandLine(args: readonly string[]): string[] {
  return [...["./a.out", ...args].map(utf8), null!];
}

export function getenv(name: string): string | null {
  const value = process.env[name];
  return value === undefined ? null : utf8(value);
}

/** How many line breaks a match holds. */
export function lineBreaksIn(text: string): number {
  return text.split("\n").length - 1;
}
