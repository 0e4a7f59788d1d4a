// The browser's storage, which may be full or forbidden. The pages work without it.

/** `tab` lasts as long as the tab, and `lasting` until the reader clears it. */
type Span = "tab" | "lasting";

function storageFor(span: Span): Storage {
  return span === "tab" ? sessionStorage : localStorage;
}

/** Pages on one host, or all on `file:`, share their storage. */
export function keyOfPage(name: string): string {
  return `tsbison ${name} ${location.pathname}`;
}

export function load(span: Span, key: string): unknown {
  try {
    return JSON.parse(storageFor(span).getItem(key) ?? "null") ?? undefined;
  } catch {
    return undefined;
  }
}

/** Says whether it worked. No value takes the key away. */
export function save(span: Span, key: string, value: unknown): boolean {
  try {
    if (value === undefined) storageFor(span).removeItem(key);
    else storageFor(span).setItem(key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}

export function lastingKeys(prefix: string): string[] {
  try {
    return Object.keys(localStorage).filter((key) => key.startsWith(prefix));
  } catch {
    return [];
  }
}
