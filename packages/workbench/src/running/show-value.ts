import { shorten } from "../ui/text.ts";

/** How much of a value is shown. */
export interface Extent {
  readonly levels: number;
  readonly members: number;
  /** Of a string. */
  readonly length: number;
}

const USUAL: Extent = { levels: 5, members: 50, length: Infinity };

interface Parts {
  readonly open: string;
  readonly close: string;
  /** Between a key and its member; absent where keys are only places. */
  readonly joint?: string;
  readonly members: readonly (readonly [key: string, member: unknown])[];
}

/** Nothing for a value that is shown whole. */
export function partsOf(value: unknown): Parts | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  if (value instanceof Error || value instanceof RegExp || value instanceof Date) return undefined;
  const placed = (members: Iterable<unknown>): Parts["members"] =>
    Array.from(members, (member, at) => [String(at), member]);
  if (Array.isArray(value)) return { open: "[", close: "]", members: placed(value) };
  if (value instanceof Set) return { open: "Set {", close: "}", members: placed(value) };
  if (value instanceof Map) {
    const keyOf = (key: unknown): string => showValue(key, { ...USUAL, levels: 0 });
    const members = Array.from(value, ([key, member]) => [keyOf(key), member] as const);
    return { open: "Map {", close: "}", joint: " => ", members };
  }
  const kind: string = Object.getPrototypeOf(value)?.constructor?.name ?? "Object";
  const members = Object.entries(value).map(
    ([key, member]) =>
      [/^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key), member] as const,
  );
  return { open: kind === "Object" ? "{" : `${kind} {`, close: "}", joint: ": ", members };
}

/** A value on one line, much as Node's console writes it. */
export function showValue(value: unknown, extent = USUAL): string {
  if (typeof value === "string")
    return JSON.stringify(value.length > extent.length ? shorten(value, extent.length) : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return `[Function: ${value.name || "anonymous"}]`;
  const parts = partsOf(value);
  if (!parts) return String(value);
  const { open, close, joint, members } = parts;
  if (members.length === 0) return open + close;
  if (extent.levels === 0) return `${open}…${close}`;
  const inner = { ...extent, levels: extent.levels - 1 };
  const shown = members
    .slice(0, extent.members)
    .map(([key, member]) => (joint ? key + joint : "") + showValue(member, inner));
  if (members.length > shown.length) shown.push(`… ${members.length - shown.length} more`);
  return `${open} ${shown.join(", ")} ${close}`;
}

/** It has members that have members, or more than a line shows. */
export function isWorthUnfolding(value: unknown): boolean {
  const members = partsOf(value)?.members ?? [];
  return (
    members.length > USUAL.members || members.some(([, each]) => partsOf(each)?.members.length)
  );
}

/** The line that `console.log` writes, with its `%s` and `%d` filled in. */
export function showLogged([...values]: readonly unknown[]): string {
  const plain = (value: unknown): string => (typeof value === "string" ? value : showValue(value));
  if (typeof values[0] !== "string" || values.length === 1) return values.map(plain).join(" ");
  const line = String(values.shift()).replace(/%[sdifoO%]/g, (mark) => {
    if (mark === "%%") return "%";
    return values.length > 0 ? plain(values.shift()) : mark;
  });
  return [line, ...values.map(plain)].join(" ");
}
