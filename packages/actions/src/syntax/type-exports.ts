import { CodeLexer } from "@tsbison/core";

const EXPORT_LIST = /export\s+(type\s*)?\{[^}]*\}(?!\s*from\b)/y;
const TYPE_CLAUSE = /(?<=[{,]\s*)type\s+(?!as\s+\S+\s*[,}])[^\s,}][^,}]*,?/g;

/**
 * Turns each export of a type to blanks. sucrase counts it as a use of a value, and so would keep
 * the import of a name that does not exist at run time.
 */
export function blankTypeExports(text: string): string {
  const blank = (part: string): string => part.replace(/[^\n]/g, " ");
  const lexer = new CodeLexer(text, 0, "typescript");
  let result = "";
  while (lexer.next() !== "end") {
    if (lexer.kind !== "word" || lexer.token !== "export") continue;
    EXPORT_LIST.lastIndex = lexer.start;
    const [list, isOfTypes] = EXPORT_LIST.exec(text) ?? [];
    if (!list) continue;
    result += text.slice(result.length, lexer.start);
    result += isOfTypes ? blank(list) : list.replace(TYPE_CLAUSE, blank);
  }
  return result + text.slice(result.length);
}
