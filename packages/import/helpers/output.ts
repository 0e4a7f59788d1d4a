import { chr } from "./arithmetic.ts";
import { format, type Printable } from "./format.ts";

/** Writes to standard output, each character as one byte. Gives their number. */
export function print(text: string): number {
  process.stdout.write(text, "latin1");
  return text.length;
}

export function printError(text: string): number {
  process.stderr.write(text, "latin1");
  return text.length;
}

export function printf(template: string, ...values: Printable[]): number {
  return print(format(template, ...values));
}

export function putchar(code: number): number {
  print(chr(code));
  return code & 255;
}

export function assert(holds: boolean, claim: string): void {
  if (!holds) throw new Error(`Assertion failed: ${claim}`);
}
