import { textOf, type Fix, type Span } from "@tsbison/core";

const C_TYPES: readonly [RegExp, string][] = [
  [/^(?:(?:unsigned )?char ?\*|(?:std::)string|char ?\[\w*\])$/, "string"],
  [/^char$/, "string"],
  [/^(?:(?:unsigned|signed|short|long|int|float|double|char|size_t|u?int\d+_t) ?)+$/, "number"],
  [/^(?:bool|_Bool)$/, "boolean"],
  [/^void ?\*$/, "unknown"],
];

const COMMON_TYPES = ["number", "string", "boolean"];

/** The TypeScript for a type that can only be C's; undefined for any other. */
export function translateCType(written: string): string | undefined {
  if (COMMON_TYPES.includes(written)) return undefined;
  const type = written
    .replace(/\bconst\b/g, "")
    .replace(/\s+/g, " ")
    .trim();
  const known = C_TYPES.find(([pattern]) => pattern.test(type));
  if (known) return known[1];
  const named = /^(?:(?:struct|enum|union|class) (\w+)[ *&]*|(\w+) ?[*&]+)$/.exec(type);
  return named ? (named[1] ?? translateCType(named[2]) ?? named[2]) : undefined;
}

const DIVIDES_VALUES = /\$[\w$]+\)?\s*\/(?![/*])|\/=?\s*\(?\$[\w$]/;

/** Puts `text` for C's, unless that would silently change what the grammar's divisions give. */
export function fixCType(span: Span, text: string): Fix {
  const isWhole = /\b(?:int|long|short|unsigned|size_t|u?int\d+_t)\b/.test(textOf(span));
  return isWhole && DIVIDES_VALUES.test(span.file.text.replace(/Math\.trunc\(.*/g, ""))
    ? { message: `write ${text}, and divide whole numbers with Math.trunc(a / b)` }
    : { message: `write ${text}`, edits: [{ span, text }] };
}

/** `int *count` and `Node **root`, by which a C function gives results back. */
export function isResultPointer(written: string): boolean {
  return /\*\s*\*|\b(?:int|long|short|float|double|bool|unsigned)\s*[*&]/.test(written);
}

/** `char *name` as `name: string`; undefined when the text is not a declaration in C. */
export function translateCDeclaration(written: string): string | undefined {
  const match = /^([\w\s:<>*&]{1,200}?[\s*&])(\w+)\s*(\[\w*\])?$/.exec(written.trim());
  if (!match || /(?<!:):(?!:)/.test(written)) return undefined;
  const [, type, name, size] = match;
  const element = translateCType(type) ?? type.trim();
  return `${name}: ${size && type.trim() !== "char" ? `${element}[]` : element}`;
}
