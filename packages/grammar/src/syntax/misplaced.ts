// Text that belongs in another section or notation. Each is recognised whole, to draw one error.
import { CodeLexer, IMPORT_FROM_JISON, findLineActionEnd, spanOf, textOf } from "@tsbison/core";
import type { Diagnostics, Dialect, SourceFile, Span } from "@tsbison/core";

/** Each holds a `(`, `=` or `*` that no grammar could, or is an import in column 1. */
const CODE_LINE = new RegExp(
  String.raw`(?<=^[ \t]{0,40})(?:` +
    [
      String.raw`(?:export |async |static |extern )*(?:function|int|void|char|double)[ *]+[a-zA-Z]\w* ?\(`,
      String.raw`(?:export )?(?:const|let|var|type) [\w$]+ ?(?::[^=;|{'"\n]+)?=`,
      String.raw`(?:main|yyerror|yylex|yyparse|console\.log) ?\(`,
      String.raw`^import (?:type )?(?:\{.*\}|\* as \w+|\w+) from ["']`,
    ].join("|") +
    ")",
  "my",
);
const BEFORE_BNF_ARROW = /<[^>]{1,200}>\s*(?:::=|:=|-+>|→|:)/y;

export function matchAt(pattern: RegExp, file: SourceFile, start: number): Span | undefined {
  pattern.lastIndex = start;
  return pattern.test(file.text) ? spanOf(file, start, pattern.lastIndex) : undefined;
}

/** Reports code outside any block, and returns its end: `Infinity` if it starts the epilogue. */
export function reportBareCode(
  file: SourceFile,
  start: number,
  { inRules, dialect }: { inRules: boolean; dialect: Dialect },
  diagnostics: Diagnostics,
): number | undefined {
  const head = matchAt(CODE_LINE, file, start);
  if (!head) return undefined;
  const isEpilogue = inRules && file.text[start - 1] === "\n" && !file.text.includes("\n%%", start);
  if (isEpilogue) {
    diagnostics.error("missing-epilogue-mark", head, "missing %% between the rules and this code", {
      fix: {
        message: "end the rules with a second %% line",
        edits: [{ span: spanOf(file, start), text: "%%\n" }],
      },
    });
    return Infinity;
  }
  diagnostics.error(
    "bare-code",
    head,
    `this code stands among the ${inRules ? "rules" : "declarations"}`,
    {
      fix: {
        message: inRules ? "put it in braces, or after the second %%" : "put it between %{ and %}",
      },
    },
  );
  const { end } = findLineActionEnd(file.text, start, dialect);
  const body = matchAt(/\s*(?=\{)/y, file, end);
  return body ? findLineActionEnd(file.text, body.end, dialect).end : end;
}

/** A `<name>` as BNF writes a nonterminal. Until a rule is seen to start with one, it is a tag. */
export function bnfNameAt(file: SourceFile, start: number, isBnf: boolean): Span | undefined {
  if (!isBnf && !matchAt(BEFORE_BNF_ARROW, file, start)) return undefined;
  return matchAt(/<[\p{L}_][\p{L}\d_ -]{0,80}>/uy, file, start);
}

export function reportBnf(name: Span, diagnostics: Diagnostics): void {
  diagnostics.error("bnf", name, `${textOf(name)} is BNF: a grammar writes its names without < >`, {
    fix: { message: "write each rule as in `sum: sum '+' term | term ;`" },
  });
}

/** Reports Jison's scanner, which stands between `%lex` and `/lex`, and returns its end. */
export function reportJisonScanner(
  file: SourceFile,
  start: number,
  diagnostics: Diagnostics,
): number | undefined {
  if (!file.text.startsWith("%lex", start)) return undefined;
  const section = matchAt(/%lex\s(?:(?!%lex\s)[^])*?\n[ \t]*\/lex\b/y, file, start);
  if (!section) return undefined;
  diagnostics.error(
    "jison-scanner",
    spanOf(file, start, start + 4),
    "%lex is Jison's: a grammar holds no scanner",
    {
      fix: IMPORT_FROM_JISON,
    },
  );
  return section.end;
}

/** A rule's colon or bar stands before the arrow on its line, so the arrow is not the colon. */
const AFTER_SYMBOLS = /(?<=(?:^[ \t]*(?:[\w.-]+[ \t]*)?:|^[ \t]*\|)(?:[^;\n]|';'){0,200})->/my;
const BEFORE_VALUE = /->(?=[^{|\n]*\$[\w$])/y;

/** Reports Jison's `-> expression`, which runs to the end of its line, and returns the whole of it. */
export function reportJisonAction(
  file: SourceFile,
  start: number,
  diagnostics: Diagnostics,
): Span | undefined {
  const arrow = matchAt(AFTER_SYMBOLS, file, start) ?? matchAt(BEFORE_VALUE, file, start);
  if (!arrow) return undefined;
  const lexer = new CodeLexer(file.text, arrow.end, "typescript");
  let end = arrow.end;
  while (lexer.next() !== "end" && lexer.depth >= 0) {
    if (lexer.depth === 0 && (lexer.kind === "newline" || lexer.token === ";")) break;
    if (lexer.kind !== "comment") end = lexer.end;
  }
  diagnostics.error("jison-action", arrow, "-> is Jison's: an action goes between { and }", {
    fix: IMPORT_FROM_JISON,
  });
  return spanOf(file, start, end);
}
