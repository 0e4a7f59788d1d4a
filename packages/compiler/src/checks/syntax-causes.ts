import { CODE_SYNTAX_ERROR } from "@tsbison/actions";
import {
  CodeLexer,
  lineText,
  positionAt,
  spanOf,
  type Diagnostic,
  type DiagnosticCode,
  type Span,
} from "@tsbison/core";
import { rewrite } from "./fixes.ts";

const CLOSERS: Record<string, string> = { "(": ")", "[": "]", "{": "}" };

/** The errors that come from the parser of TypeScript, each with its advice if there is any. */
const ADVICE = new Map<DiagnosticCode | undefined, string | undefined>([
  ["code-syntax", undefined],
  ["escaping-bracket", undefined],
  ["misplaced-import", "move it between %{ and %}"],
  ["await-in-action", "actions run synchronously: gather the work, and await it after the parse"],
  ["legacy-octal", "write an octal number as 0o17"],
  ["return-outside-function", "only an action or a function can return"],
]);

/** The parser's complaint about a piece, with the cause and the fix where they can be told. */
export function explainSyntaxError(error: Diagnostic, piece: Span): Diagnostic {
  if (!ADVICE.has(error.code)) return error;
  const { file, start, end } = piece;
  const lexer = new CodeLexer(file.text, start, "typescript", end);
  const open: Span[] = [];
  const here = (): Span => spanOf(file, lexer.start, lexer.end);
  const said = (what: string): string => `${CODE_SYNTAX_ERROR}: ${what}`;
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
      return {
        ...error,
        code: "unopened-bracket",
        span: here(),
        message: said(`this ${token} closes nothing`),
        fix,
      };
    }
  }

  const unclosed = open.findLast((each) => each.start < error.span.start);
  if (unclosed) {
    const closer = closerOf(unclosed);
    const note = { message: `this ${file.text[unclosed.start]} is never closed`, span: unclosed };
    const fix = { message: `add the missing ${closer}` };
    const code = "unclosed-bracket";
    if (culprit) return { ...error, code, message: said(`expected ${closer}`), notes: [note], fix };
    return { ...error, code, span: suspect ?? unclosed, message: said(note.message), fix };
  }
  const advice = ADVICE.get(error.code);
  return {
    ...error,
    span: culprit ?? error.span,
    fix: advice ? { message: advice } : error.fix,
  };
}

function closerOf({ file, start }: Span): string {
  return CLOSERS[file.text[start]];
}

function indentOf({ file, start }: Span): number {
  return lineText(file, positionAt(file, start).line).search(/\S/);
}
