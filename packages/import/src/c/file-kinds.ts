export type FileKind = "grammar" | "scanner" | "code" | "header";

export function kindOf(path: string): FileKind | undefined {
  if (/\.(?:y|yy|ypp|yacc)$/i.test(path)) return "grammar";
  if (/\.(?:l|ll|lex|flex)$/i.test(path)) return "scanner";
  if (/\.c$/i.test(path)) return "code";
  return /\.h$/i.test(path) ? "header" : undefined;
}
