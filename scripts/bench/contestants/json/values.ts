// What the JSON peers share, so that their actions do the same work as tsbison's.

/** Set when a peer is built: its actions are those of textbook.y, and not those of grammars/json. */
declare const IS_TEXTBOOK: boolean;

const recentKeys: string[] = Array(1024).fill("");

/** The same cache of keys as in grammars/json, so that only the parsers differ. */
function familiar(key: string): string {
  const last = key.length - 1;
  if (last < 0) return key;
  const ends = key.charCodeAt(0) * 31 + key.charCodeAt(last);
  const slot = ((ends * 31 + key.charCodeAt(last >> 1)) * 31 + last) & 1023;
  const recent = recentKeys[slot];
  return recent === key ? recent : (recentKeys[slot] = key);
}

export function setMember(object: Record<string, unknown>, key: string, value: unknown): void {
  if (IS_TEXTBOOK) object[key] = value;
  else if (key !== "__proto__") object[familiar(key)] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true });
}

/** The rare string with an escape goes to the engine's own decoder, the fastest there is. */
export function unquote(quoted: string): string {
  return !IS_TEXTBOOK && quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
}

/** The copy has no spare room to keep. */
export function finished(array: unknown[]): unknown[] {
  return IS_TEXTBOOK ? array : array.slice();
}
