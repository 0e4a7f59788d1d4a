import { chr, toChar } from "./arithmetic.ts";
import { Pointer } from "./pointers.ts";

/** The UTF-8 of a text. Every string here has one character for each byte, as `yytext` has. */
export function utf8(text: string): string {
  return Buffer.from(text).toString("latin1");
}

/** `text[index]` as a `char`: 0 at the end, and negative for a byte past ASCII. */
export function charAt(text: string, index: number): number {
  return toChar(text.charCodeAt(index));
}

/** As C reads it: up to its first 0. */
export function terminated(text: string): string {
  const end = text.indexOf("\0");
  return end < 0 ? text : text.slice(0, end);
}

export function strcmp(a: string, b: string): number {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return (a.charCodeAt(at) || 0) - (b.charCodeAt(at) || 0);
}

export function strncmp(a: string, b: string, length: number): number {
  return length < 0 ? strcmp(a, b) : strcmp(a.slice(0, length), b.slice(0, length));
}

export function strncasecmp(a: string, b: string, length: number): number {
  const lower = (text: string): string => text.replace(/[A-Z]/g, (each) => each.toLowerCase());
  return strncmp(lower(a), lower(b), length);
}

export function strcasecmp(a: string, b: string): number {
  return strncasecmp(a, b, -1);
}

export function strspn(text: string, accepted: string): number {
  return [...text, "\0"].findIndex((each) => !accepted.includes(each));
}

export function strcspn(text: string, refused: string): number {
  return [...text, "\0"].findIndex((each) => `${refused}\0`.includes(each));
}

/** The rest of a text from the place that `find` gives, or null if that is -1. */
function restOf<T extends string | Pointer<number>>(
  text: T,
  find: (text: string) => number,
): Rest<T> {
  const at = find(typeof text === "string" ? text : textOf(text));
  if (at < 0) return null;
  return (typeof text === "string" ? text.slice(at) : text.plus(at)) as Rest<T>;
}

export type Rest<T> = (T extends string ? string : Pointer<number>) | null;

export function strchr<T extends string | Pointer<number>>(text: T, code: number): Rest<T> {
  return restOf(text, (whole) => `${whole}\0`.indexOf(chr(code)));
}

export function strrchr<T extends string | Pointer<number>>(text: T, code: number): Rest<T> {
  return restOf(text, (whole) => `${whole}\0`.lastIndexOf(chr(code)));
}

export function strstr<T extends string | Pointer<number>>(text: T, sought: string): Rest<T> {
  return restOf(text, (whole) => whole.indexOf(sought));
}

export function strpbrk<T extends string | Pointer<number>>(text: T, sought: string): Rest<T> {
  return restOf(text, (whole) => [...whole].findIndex((each) => sought.includes(each)));
}

/** Text that is changed in place is an array of `char`s with a 0 after them, or a place in one. */
export type Chars = number[] | Pointer<number>;

export function charsOf(text: string, length?: number): number[];
export function charsOf(text: string | null): number[] | null;
export function charsOf(text: string | null, length?: number): number[] | null {
  if (text === null) return null;
  return Array.from({ length: length ?? text.length + 1 }, (_, at) => charAt(text, at));
}

const literals = new Map<string, number[]>();

/** Equal literals have one address, as they have under gcc. */
export function literal(text: string): number[] {
  if (!literals.has(text)) literals.set(text, charsOf(text));
  return literals.get(text)!;
}

function placeOf(chars: Chars): Pointer<number> {
  return Array.isArray(chars) ? new Pointer(chars) : chars;
}

export function textOf(chars: Chars): string;
export function textOf(chars: Chars | null): string | null;
export function textOf(chars: Chars | null): string | null {
  if (!chars) return null;
  const { array, index } = placeOf(chars);
  let text = "";
  for (let at = index; array[at]; at++) text += chr(array[at]!);
  return text;
}

/** So many bytes, with any 0 among them. */
export function bytesOf(chars: Chars | string, length: number): string {
  if (typeof chars === "string") return chars.slice(0, length).padEnd(length, "\0");
  const { array, index } = placeOf(chars);
  return Array.from({ length }, (_, at) => chr(array[index + at] ?? 0)).join("");
}

export function putBytes<T extends Chars>(target: T, bytes: string): T {
  const { array, index } = placeOf(target);
  for (let at = 0; at < bytes.length; at++) array[index + at] = charAt(bytes, at);
  return target;
}

export function strcpy<T extends Chars>(target: T, text: string): T {
  return putBytes(target, `${text}\0`);
}

export function strncpy<T extends Chars>(target: T, text: string, length: number): T {
  return putBytes(target, bytesOf(text, length));
}

export function strcat<T extends Chars>(target: T, text: string): T {
  return strcpy(target, textOf(target) + text);
}

const tokenizing = { rest: new Pointer([0]) };

export function strtok(text: Chars | null, separators: string): Pointer<number> | null {
  const rest = text ? placeOf(text) : tokenizing.rest;
  const start = rest.plus(strspn(textOf(rest), separators));
  const end = (tokenizing.rest = start.plus(strcspn(textOf(start), separators)));
  if (!start.value) return null;
  if (end.value) tokenizing.rest = end.plus(1);
  end.value = 0;
  return start;
}
