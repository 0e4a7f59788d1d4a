import {
  CodeLexer,
  isConstantMacro,
  spanOf,
  textOf,
  type Diagnostics,
  type Fix,
  type Span,
} from "@tsbison/core";
import { translateCType } from "./c-types.ts";

const LINE =
  /#[ \t]*(include|define|undef|ifdef|ifndef|if|elif|else|endif|pragma|line|error)\b(?![ \t]*[=;:])(?:.*\\\n)*.*/y;
const SETTINGS = new Map([
  ["YYDEBUG", "%define parse.trace"],
  ["YYERROR_VERBOSE", "%define parse.error verbose"],
]);
const ONLY_FOR_C =
  /^(?:YY(?:INITDEPTH|STACK_\w+|MALLOC|FREE|ENABLE_NLS|\w+_IS_\w+)|_\w+_SOURCE|_CRT_\w+)$/;

/** Finds the lines of embedded code that were written for C's preprocessor. */
export class Preprocessor {
  /** The macros that stand for a setting and are turned on. */
  readonly macros = new Set<string>();
  private readonly diagnostics: Diagnostics;

  constructor(diagnostics: Diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The pieces of the code between such lines, each of which is reported. */
  strip({ file, start, end }: Span): Span[] {
    const pieces: Span[] = [];
    const lexer = new CodeLexer(file.text, start, "typescript", end);
    let pieceStart = start;
    for (let startsLine = true; lexer.next() !== "end"; startsLine = lexer.kind === "newline") {
      LINE.lastIndex = lexer.start;
      const match = startsLine && lexer.token === "#" && LINE.exec(file.text);
      if (!match) continue;
      pieces.push(spanOf(file, pieceStart, lexer.start));
      pieceStart = lexer.end = Math.min(LINE.lastIndex, end);
      this.report(match[1], spanOf(file, lexer.start, lexer.end));
    }
    return [...pieces, spanOf(file, pieceStart, end)].filter((piece) => /\S/.test(textOf(piece)));
  }

  private report(keyword: string, span: Span): void {
    const drop = (what: string, message: string): void => {
      const isOwn = /^#\s*include\s*"/.test(textOf(span));
      this.diagnostics.warn(
        isOwn ? "own-include-in-grammar" : "dropped-c-line",
        span,
        `${what} is C, and is dropped`,
        {
          fix: { message, edits: [{ span, text: "" }] },
        },
      );
    };
    const line = textOf(span).replace(/("(?:[^"\\]|\\.)*")|\/[/*].*/gs, "$1");
    const [, name = "", parameters, rest = ""] = /define\s+(\w+)(\([^)]*\))?(.*)/s.exec(line) ?? [];
    const value = rest.trim();
    const setting = SETTINGS.get(name);
    if (keyword === "include") drop("#include", "delete it; use `import` for code of your own");
    else if (keyword === "pragma" || keyword === "line") drop(`#${keyword}`, "delete it");
    else if (ONLY_FOR_C.test(name)) drop(`#define ${name}`, "delete it");
    else if (name === "YYMAXDEPTH") drop(`#define ${name}`, "pass the option maxDepth to parse");
    else if (setting) {
      if (value !== "0") this.macros.add(name);
      this.diagnostics.warn("grammar-macro", span, `#define ${name} is C`, {
        fix: { message: value === "0" ? "delete it" : `it is read as \`${setting}\`: write that` },
      });
    } else {
      this.diagnostics.error(
        "grammar-preprocessor",
        span,
        `#${keyword} is C: TypeScript has no preprocessor`,
        {
          fix: name ? macroFix(span, name, parameters, value) : { message: "delete it" },
        },
      );
    }
  }
}

function macroFix(span: Span, name: string, parameters: string | undefined, value: string): Fix {
  if (name === "YYSTYPE") {
    const type = translateCType(value) ?? value;
    return { message: `write \`%define api.value.type {${type}}\` among the declarations` };
  }
  if (name === "YYLLOC_DEFAULT") return { message: "delete it: an action may assign @$ instead" };
  if (parameters) return { message: `write a function: function ${name}${parameters} { ... }` };
  if (!isConstantMacro(value)) return { message: `make ${name} a const, a function or a type` };
  const text = `const ${name} = ${value || "true"};`;
  return { message: `write ${text}`, edits: [{ span, text }] };
}
