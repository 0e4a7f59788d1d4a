const C_TYPES: readonly [RegExp, string][] = [
  [/^(?:(?:unsigned )?char ?\*|(?:std::)string|char ?\[\w*\])$/, "string"],
  [/^char$/, "string"],
  [/^(?:(?:unsigned|signed|short|long|int|float|double|char|size_t|u?int\d+_t) ?)+$/, "number"],
  [/^(?:bool|_Bool)$/, "boolean"],
  [/^void ?\*$/, "unknown"],
];

/** The TypeScript for a type that can only be C's; undefined for any other. */
export function translateCType(written: string): string | undefined {
  const type = written
    .replace(/\bconst\b/g, "")
    .replace(/\s+/g, " ")
    .trim();
  const known = C_TYPES.find(([pattern]) => pattern.test(type));
  if (known) return known[1];
  const named = /^(?:(?:struct|enum|union|class) (\w+)[ *&]*|(\w+) ?[*&]+)$/.exec(type);
  return named ? (named[1] ?? translateCType(named[2]) ?? named[2]) : undefined;
}

/** `char *name` as `name: string`; undefined when the text is not a declaration in C. */
export function translateCDeclaration(written: string): string | undefined {
  const match = /^([\w\s:<>*&]{1,200}?[\s*&])(\w+)\s*(\[\w*\])?$/.exec(written.trim());
  if (!match || /(?<!:):(?!:)/.test(written)) return undefined;
  const [, type, name, size] = match;
  const element = translateCType(type) ?? type.trim();
  return `${name}: ${size && type.trim() !== "char" ? `${element}[]` : element}`;
}
