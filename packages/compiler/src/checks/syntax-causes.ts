import { CodeLexer, lineText, positionAt, spanOf, type Diagnostic, type Span } from "@tsbison/core";
import { rewrite } from "./fixes.ts";

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

const ADVICE: readonly [RegExp, string][] = [
  [/top level/, "move it between %{ and %}"],
  [/'await'/, "actions run synchronously: gather the work, and await it after the parse"],
  [/octal literal/, "write an octal number as 0o17"],
  [/'return' outside/, "only an action or a function can return"],
];

/** The parser's complaint about a piece, with the cause and the fix where they can be told. */
export function explainSyntaxError(error: Diagnostic, piece: Span): Diagnostic {
  const { file, start, end } = piece;
  const lexer = new CodeLexer(file.text, start, "typescript", end);
  const open: Span[] = [];
  const here = (): Span => spanOf(file, lexer.start, lexer.end);
  const said = (what: string): string => `${error.message.split(":")[0]}: ${what}`;
  let culprit: Span | undefined;
  /** The first bracket that is closed by one indented less, which was likely meant for another. */
  let suspect: Span | undefined;
  while (lexer.next() !== "end") {
    const { kind, token } = lexer;
    if (lexer.end > error.span.start && kind !== "newline" && kind !== "comment")
      culprit ??= here();
    if (kind !== "punctuation") continue;
    if (CLOSERS[token]) open.push(here());
    if (!")]}".includes(token)) continue;
    if (open.length > 0 && closerOf(open.at(-1)!) === token) {
      const opener = open.pop()!;
      if (token === "}" && indentOf(here()) < indentOf(opener)) suspect ??= opener;
    } else if (open.some((each) => closerOf(each) === token)) break;
    else if (culprit && culprit.start < lexer.start) return error;
    else {
      const fix = rewrite(here(), "", "delete it");
      return { ...error, span: here(), message: said(`this ${token} closes nothing`), fix };
    }
  }

  const unclosed = open.findLast((each) => each.start < error.span.start);
  if (unclosed) {
    const closer = closerOf(unclosed);
    const note = { message: `this ${file.text[unclosed.start]} is never closed`, span: unclosed };
    const fix = { message: `add the missing ${closer}` };
    if (culprit) return { ...error, message: said(`expected ${closer}`), notes: [note], fix };
    return { ...error, span: suspect ?? unclosed, message: said(note.message), fix };
  }
  const advice = ADVICE.find(([pattern]) => pattern.test(error.message))?.[1];
  const word = culprit
    ? file.text.slice(culprit.start, Math.min(culprit.end, culprit.start + 20))
    : "end of the code";
  const message = error.message.replace("unexpected token", () => `unexpected ${word}`);
  return {
    ...error,
    span: culprit ?? error.span,
    message,
    fix: advice ? { message: advice } : error.fix,
  };
}

function closerOf({ file, start }: Span): string {
  return CLOSERS[file.text[start]];
}

function indentOf({ file, start }: Span): number {
  return lineText(file, positionAt(file, start).line).search(/\S/);
}
