// The words and patterns of the C-like language, for the contestants that are written as code.

export const TYPE_WORDS = `auto char const double extern float int long register short signed
  static typedef unsigned void volatile`.split(/\s+/);
export const TAG_WORDS = ["enum", "struct", "union"];
export const CONTROL_WORDS = `break case continue default do else for goto if return sizeof switch
  while`.split(/\s+/);
export const KEYWORDS = [...TYPE_WORDS, ...TAG_WORDS, ...CONTROL_WORDS];

/** The longer come first, for scanners that take the first match. */
export const OPERATORS = [..."-> ++ += -= == != <= >= && ||".split(" "), ..."-+*/%<>=!&.,;:()[]{}"];

export const PATTERNS = {
  blank: /[ \t\n]+/,
  comment: /\/\*[^*]*\*+(?:[^*/][^*]*\*+)*\//,
  lineComment: /\/\/[^\n]*/,
  name: /[A-Za-z_][A-Za-z0-9_]*/,
  number: /[0-9]+(?:\.[0-9]+)?/,
  string: /"(?:[^"\\\n]|\\.)*"/,
};
