// What is said of an argument that TypeScript would have refused, or could not check.

export function yyrefuse(argument: string, wanted: string, given: unknown): never {
  const isPlain = given === null || typeof given !== "object";
  const kind = isPlain ? String(given) : `a ${Object.prototype.toString.call(given).slice(8, -1)}`;
  throw new TypeError(`${argument} must be ${wanted}, not ${kind}`);
}

export function yylimitOf(option: string, given: number | undefined, usual: number): number {
  if (given === undefined) return usual;
  return Number.isNaN(Number(given)) ? yyrefuse(option, "a number", given) : Number(given);
}

/** Code that fails for want of a parameter says only that something is undefined: this says what. */
export function yyblameParams(error: unknown, required: readonly string[], given?: object): void {
  const missing = required.filter((name) => !(name in Object(given))).join(", ");
  const hint = ` (no value was given for ${missing}: pass { params: { ${missing} } })`;
  const { name, message = "", stack } = Object(error) as Partial<Error>;
  if (!missing || name !== "TypeError" || message.includes("pass { params")) return;
  const blamed = message + hint;
  Object.assign(error as Error, { message: blamed, stack: stack?.replace(message, () => blamed) });
}
