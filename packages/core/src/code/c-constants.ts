const TEXT = /^(?:"(?:[^"\\]|\\[\\"'nrt])*"|'(?:[^'\\]|\\[\\"'nrt])')$/;
const NUMBER = /\b(?:0x[\da-f]+|(?:0|[1-9]\d*)(?:\.\d+)?(?:e[-+]?\d+)?)\b/gi;

/**
 * Whether a `const` means what a `#define` of this value does. A macro is worked out anew at each
 * use, and C divides and reads `010` in its own way, so only plain literals and their sums pass.
 */
export function isConstantMacro(value: string): boolean {
  return TEXT.test(value) || /^[-+*|&<>~()\s]*$/.test(value.replace(NUMBER, ""));
}
