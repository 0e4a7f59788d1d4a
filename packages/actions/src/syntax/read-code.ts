import { parse, type ParserPlugin } from "@babel/parser";
import type { File, Node } from "@babel/types";
import {
  CodeLexer,
  spanOf,
  textOf,
  type DiagnosticCode,
  type Diagnostics,
  type Span,
} from "@tsbison/core";
import type { SymbolReference } from "@tsbison/grammar";
import type { CodeFacts } from "../model.ts";
import { factsOf } from "./facts.ts";
import { disguiseKeywords, revealKeywords } from "./keyword-tokens.ts";
import { typeFactsOf } from "./types.ts";

/** `macro` and `macroExpression` are `action` and `expression` whose lines may end in `\`. */
export type CodeKind =
  "module" | "instance" | "action" | "expression" | "macro" | "macroExpression" | "type";

/** Text around a piece that makes it a module, as the place where it is emitted would. */
const IN_LOOP = { before: "function _(){for(;;){", after: "\n}}" };
const EXPRESSION = { before: "function _(){{(", after: "\n)}}" };
const WRAPPERS: Record<CodeKind, { before: string; after: string }> = {
  module: { before: "", after: "" },
  instance: { before: "function _(){{", after: "\n}}" },
  action: IN_LOOP,
  macro: IN_LOOP,
  expression: EXPRESSION,
  macroExpression: EXPRESSION,
  type: { before: "function _(){{let _:(", after: "\n)}}" },
};

/** The syntax of embedded code, for every stage that parses it. */
export const CODE_PLUGINS: ParserPlugin[] = ["typescript", "decorators", "decoratorAutoAccessors"];

/** Babel's reasons for which there is advice to give. */
const CAUSES = new Map<string, DiagnosticCode>([
  ["UnexpectedImportExport", "misplaced-import"],
  ["StrictOctalLiteral", "legacy-octal"],
  ["IllegalReturn", "return-outside-function"],
]);

/** Opens every message about embedded code that does not parse. */
export const CODE_SYNTAX_ERROR = "syntax error in TypeScript code";

/**
 * Parses a piece of embedded code, or reports why it cannot. `references` are the forms such as
 * `@1` and `$<t>2`, each of which is read as a name that starts with `$`. `tokens` are the
 * names that a scanner's action may return even where they are words of TypeScript.
 */
export function readCode(
  span: Span,
  kind: CodeKind,
  diagnostics: Diagnostics,
  references: readonly SymbolReference[] = [],
  tokens?: ReadonlySet<string>,
): CodeFacts | undefined {
  const forms = references.map((reference) => reference.span);
  const lineJoins = kind.startsWith("macro") ? lineJoinsIn(span) : [];
  const { text, bareBeginStarts } = asTypeScript(span, lineJoins, forms);
  const { before, after } = WRAPPERS[kind];
  const inFile = (index: number): number =>
    Math.max(span.start, Math.min(span.end, span.start + index - before.length));
  const spanOfNode = (node: Node): Span => {
    const start = inFile(node.start!);
    // An identifier's node takes in its type annotation.
    const isAnnotated = node.type === "Identifier" && node.typeAnnotation;
    return spanOf(span.file, start, isAnnotated ? start + node.name.length : inFile(node.end!));
  };
  try {
    const source = before + (tokens ? disguiseKeywords(text, tokens) : text) + after;
    const { statements, comments } = parsePiece(source, kind);
    if (!statements) {
      diagnostics.error(
        "escaping-bracket",
        span,
        `${CODE_SYNTAX_ERROR}: it closes a bracket that it did not open`,
      );
      return undefined;
    }
    if (tokens) {
      for (const each of statements)
        revealKeywords(each, tokens, (node) => textOf(spanOfNode(node)));
    }
    const comment = comments?.at(-1);
    const parseAgain = (): Node[] => parsePiece(source, kind).statements!;
    const found = factsOf(statements, spanOfNode, bareBeginStarts, references, parseAgain);
    const facts: CodeFacts = Object.assign(found, {
      type: kind === "type" ? typeFactsOf(statements) : undefined,
      lineJoins,
      endsInComment: comment?.type === "CommentLine" && inFile(comment.end!) === span.end,
    });
    const begun = new Set(facts.bareBegins.map(({ start }) => start));
    const misplaced = [...bareBeginStarts].find((start) => !begun.has(start));
    if (misplaced !== undefined) {
      const place = spanOf(span.file, misplaced, misplaced + "BEGIN".length);
      diagnostics.error(
        "begin-without-parentheses",
        place,
        `${CODE_SYNTAX_ERROR}: BEGIN needs parentheses here`,
        {
          fix: { message: "write BEGIN(CONDITION)" },
        },
      );
      return undefined;
    }
    const stray = findStrayReference(forms, facts);
    if (!stray) return facts;
    diagnostics.error(
      "misplaced-reference",
      stray,
      `${textOf(stray)} can stand only where a variable is read or assigned`,
      {
        fix: { message: "use a name of your own here" },
      },
    );
    return undefined;
  } catch (error) {
    const {
      pos,
      message,
      reasonCode = "",
    } = error as Error & { pos?: number; reasonCode?: string };
    if (error instanceof RangeError)
      diagnostics.error("code-too-deep", span, "this code is nested too deeply");
    else if (pos === undefined) throw error;
    else {
      // Babel has no index for a bad character that it meets while looking ahead.
      const character = /^Unexpected character '(.+)'/u.exec(message)?.[1] ?? "";
      const at = Number.isNaN(pos)
        ? span.start + Math.max(text.indexOf(character), 0)
        : inFile(pos);
      const place = spanOf(span.file, at, Math.min(at + 1, span.end));
      const word = wordAt(place, span.end);
      const code = word === "await" ? "await-in-action" : (CAUSES.get(reasonCode) ?? "code-syntax");
      diagnostics.error(code, place, `${CODE_SYNTAX_ERROR}: ${reword(message, word)}`);
    }
    return undefined;
  }
}

function parsePiece(
  source: string,
  kind: CodeKind,
): { statements?: Node[]; comments: File["comments"] } {
  const { program, comments } = parse(source, {
    sourceType: "module",
    plugins: CODE_PLUGINS,
    allowUndeclaredExports: true,
    attachComment: false,
  });
  const statements = kind === "module" ? program.body : unwrap(program.body, source.length);
  return { statements, comments };
}

/** A form such as `@1` that parsed as a name, but that declares something or names a member. */
function findStrayReference(references: readonly Span[], { names }: CodeFacts): Span | undefined {
  const uses = new Set(names.flatMap(({ span, role }) => (role === "type" ? [] : span.start)));
  return references.find((span) => !uses.has(span.start) && /[^\w$]/.test(textOf(span)));
}

/** The statements inside the wrapper, unless the piece broke out of it. */
function unwrap([outer]: Node[], length: number): Node[] | undefined {
  if (outer.type !== "FunctionDeclaration") return undefined;
  const [inner] = outer.body.body;
  const block = inner.type === "ForStatement" ? inner.body : inner;
  return block.type === "BlockStatement" && block.end === length - 1 ? block.body : undefined;
}

function lineJoinsIn(span: Span): Span[] {
  return Array.from(textOf(span).matchAll(/\\\n/g), ({ index }) =>
    spanOf(span.file, span.start + index, span.start + index + 1),
  );
}

/** Replaces the forms that are not TypeScript with text of the same length that is. */
function asTypeScript(
  span: Span,
  lineJoins: readonly Span[],
  references: readonly Span[],
): { text: string; bareBeginStarts: Set<number> } {
  let text = textOf(span);
  const overwrite = (at: number, replacement: string): void => {
    if (text.startsWith(replacement, at)) return;
    text = text.slice(0, at) + replacement + text.slice(at + replacement.length);
  };
  for (const { start } of lineJoins) overwrite(start - span.start, " ");
  for (const reference of references) {
    overwrite(reference.start - span.start, textOf(reference).replace(/[^\w$]/g, "$"));
  }
  const bareBeginStarts = new Set<number>();
  const lexer = new CodeLexer(text, 0, "typescript");
  const bareBegin = /(?<!\.)BEGIN[ \t]+(?!as\b|satisfies\b)[\p{ID_Continue}$]/uy;
  if (text.includes("BEGIN")) {
    while (lexer.next() !== "end") {
      bareBegin.lastIndex = lexer.start;
      if (lexer.kind !== "word" || !bareBegin.test(text)) continue;
      bareBeginStarts.add(span.start + lexer.start);
      overwrite(lexer.end, ",");
    }
  }
  return { text, bareBeginStarts };
}

/** The token at which the parser stopped, cut short if it is long. */
function wordAt({ file, start }: Span, end: number): string | undefined {
  const lexer = new CodeLexer(file.text, start, "typescript", end);
  while (lexer.next() === "newline" || lexer.kind === "comment");
  return lexer.kind === "end" ? undefined : lexer.token.slice(0, 20);
}

/** Babel's message, in the manner of ours. */
function reword(message: string, word: string = "end of the code"): string {
  const text = message
    .replace(/\.? \(\d+:\d+\)$/, "")
    .replace(/^This experimental syntax requires.*/s, "Unexpected token")
    .replace(/^Unexpected token/, () => `Unexpected ${word}`)
    .replace(/^Missing semicolon/, "Expected ';' or an operator here");
  return text[0].toLowerCase() + text.slice(1);
}
