import { parse, type ParserPlugin } from "@babel/parser";
import type { Node } from "@babel/types";
import type { Diagnostics } from "../diagnostics.ts";
import { spanOf, textOf, type Span } from "../source.ts";
import { bindingsOf, listedExportsOf } from "./bindings.ts";
import type { CodeFacts } from "./code-facts.ts";
import { CodeLexer } from "./code-lexer.ts";
import { followControl } from "./control-flow.ts";
import { disguiseKeywords, revealKeywords } from "./keyword-tokens.ts";
import { findNameUses } from "./name-uses.ts";

/** `macro` and `macroExpression` are `action` and `expression` whose lines may end in `\`. */
export type CodeKind = "module" | "instance" | "action" | "macro" | "macroExpression" | "type";

/** Text around a piece that makes it a module, as the place where it is emitted would. */
const IN_LOOP = { before: "function _(){for(;;){", after: "\n}}" };
const WRAPPERS: Record<CodeKind, { before: string; after: string }> = {
  module: { before: "", after: "" },
  instance: { before: "function _(){{", after: "\n}}" },
  action: IN_LOOP,
  macro: IN_LOOP,
  macroExpression: { before: "function _(){{(", after: "\n)}}" },
  type: { before: "function _(){{let _:(", after: "\n)}}" },
};

/** The syntax of embedded code, for every stage that parses it. */
export const CODE_PLUGINS: ParserPlugin[] = ["typescript", "decorators", "decoratorAutoAccessors"];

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
  references: readonly Span[] = [],
  tokens?: ReadonlySet<string>,
): CodeFacts | undefined {
  const { text, bareBeginStarts } = asTypeScript(span, kind, references);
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
    const { program } = parse(source, {
      sourceType: "module",
      plugins: CODE_PLUGINS,
      allowUndeclaredExports: true,
      attachComment: false,
    });
    const statements = kind === "module" ? program.body : unwrap(program.body, source.length);
    if (!statements) {
      diagnostics.error(span, `${CODE_SYNTAX_ERROR}: it closes a bracket that it did not open`);
      return undefined;
    }
    if (tokens) {
      for (const each of statements)
        revealKeywords(each, tokens, (node) => textOf(spanOfNode(node)));
    }
    const facts = factsOf(statements, spanOfNode, bareBeginStarts);
    const begun = new Set(facts.bareBegins.map(({ start }) => start));
    const misplaced = [...bareBeginStarts].find((start) => !begun.has(start));
    if (misplaced !== undefined) {
      const place = spanOf(span.file, misplaced, misplaced + "BEGIN".length);
      diagnostics.error(place, `${CODE_SYNTAX_ERROR}: BEGIN needs parentheses here`, {
        fix: { message: "write BEGIN(CONDITION)" },
      });
      return undefined;
    }
    const stray = findStrayReference(references, facts);
    if (!stray) return facts;
    diagnostics.error(
      stray,
      `${textOf(stray)} can stand only where a variable is read or assigned`,
      {
        fix: { message: "use a name of your own here" },
      },
    );
    return undefined;
  } catch (error) {
    const { pos, message } = error as Error & { pos?: number };
    if (error instanceof RangeError) diagnostics.error(span, "this code is nested too deeply");
    else if (pos === undefined) throw error;
    else {
      // Babel has no index for a bad character that it meets while looking ahead.
      const character = /^Unexpected character '(.+)'/u.exec(message)?.[1] ?? "";
      const at = Number.isNaN(pos)
        ? span.start + Math.max(text.indexOf(character), 0)
        : inFile(pos);
      const place = spanOf(span.file, at, Math.min(at + 1, span.end));
      diagnostics.error(place, `${CODE_SYNTAX_ERROR}: ${reword(message)}`);
    }
    return undefined;
  }
}

/** A form such as `@1` that parsed as a name, but that declares something or names a member. */
function findStrayReference(references: readonly Span[], { names }: CodeFacts): Span | undefined {
  const uses = new Set(names.flatMap(({ span, role }) => (role === "type" ? [] : span.start)));
  return references.find((span) => !uses.has(span.start) && /[^\w$]/.test(textOf(span)));
}

function factsOf(
  statements: Node[],
  spanOfNode: (node: Node) => Span,
  bareBeginStarts: ReadonlySet<number>,
): CodeFacts {
  const bindings = bindingsOf(statements);
  const flow = followControl(statements, spanOfNode);
  const uses = findNameUses(statements, { spanOf: spanOfNode, bindings, flow, bareBeginStarts });
  return {
    ...uses,
    declarations: bindings.map(({ id, parameters, ...rest }) => ({
      name: id.name,
      span: spanOfNode(id),
      parameters: parameters?.map((node) => ({
        ...spanOfNode(node),
        end: spanOfNode("typeAnnotation" in node ? (node.typeAnnotation ?? node) : node).end,
      })),
      ...rest,
    })),
    listedExports: statements
      .flatMap(listedExportsOf)
      .map(({ place, ...rest }) => ({ ...rest, span: spanOfNode(place) })),
    returns: flow.returns,
    jumps: flow.jumps,
    bareBegins: uses.names.flatMap(({ span, call }) =>
      call && bareBeginStarts.has(span.start) ? [call.span] : [],
    ),
    isEmpty: statements.every(isEmpty),
    neverCompletes: flow.neverCompletes,
    lastExpressions: flow.lastExpressions,
  };
}

function isEmpty(node: Node): boolean {
  return node.type === "BlockStatement" ? node.body.every(isEmpty) : node.type === "EmptyStatement";
}

/** The statements inside the wrapper, unless the piece broke out of it. */
function unwrap([outer]: Node[], length: number): Node[] | undefined {
  if (outer.type !== "FunctionDeclaration") return undefined;
  const [inner] = outer.body.body;
  const block = inner.type === "ForStatement" ? inner.body : inner;
  return block.type === "BlockStatement" && block.end === length - 1 ? block.body : undefined;
}

/** Replaces the forms that are not TypeScript with text of the same length that is. */
function asTypeScript(
  span: Span,
  kind: CodeKind,
  references: readonly Span[],
): { text: string; bareBeginStarts: Set<number> } {
  let text = textOf(span);
  const overwrite = (at: number, replacement: string): void => {
    if (text.startsWith(replacement, at)) return;
    text = text.slice(0, at) + replacement + text.slice(at + replacement.length);
  };
  if (kind.startsWith("macro")) text = text.replaceAll("\\\n", " \n");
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

function reword(message: string): string {
  const text = message
    .replace(/\.? \(\d+:\d+\)$/, "")
    .replace(/^This experimental syntax requires.*/s, "Unexpected token")
    .replace(/^Missing semicolon/, "Expected ';' or an operator here");
  return text[0].toLowerCase() + text.slice(1);
}
