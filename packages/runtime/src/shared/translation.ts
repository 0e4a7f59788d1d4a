/** Each gives the user's function, `_` or `YY_`. The parser's module sets them as it loads. */
export const yytranslators: Partial<Record<"alias" | "message", () => unknown>> = {};

/** The symbols whose names go through `_`. */
export declare const yytranslatable: readonly number[];

export function yytranslateName(symbol: number, name: string): string {
  return yytranslatable.includes(symbol) ? yytranslateBy(yytranslators.alias?.(), name) : name;
}

export function yytranslateMessage(message: string): string {
  return yytranslateBy(yytranslators.message?.(), message);
}

/** A `_` may be something else altogether, such as lodash. */
function yytranslateBy(translator: unknown, text: string): string {
  const result: unknown = typeof translator === "function" ? translator(text) : text;
  return typeof result === "string" ? result : text;
}
