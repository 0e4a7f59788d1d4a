// What the JSON peers share, so that each gives exactly the values of JSON.parse.

export function setMember(object: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, writable: true, enumerable: true });
}

/** The rare string with an escape goes to the engine's own decoder, the fastest there is. */
export function unquote(quoted: string): string {
  return quoted.includes("\\") ? JSON.parse(quoted) : quoted.slice(1, -1);
}
