import { CodeLexer, isConstantMacro, spanOf, textOf, type Span } from "@tsbison/core";
import { Cursor, trimEnd } from "../cursor.ts";
import type { ScannerCode } from "../model.ts";
import { advise, replace, type Reporter } from "../reporter.ts";

export type Macros = {
  -readonly [
    Name in "userAction" | "userInit" | "postAction" | "yywrap" | "yyterminate" | "extraType"
  ]?: ScannerCode[Name];
};

const UNDERSTOOD = new Map<string, keyof Macros>([
  ["YY_USER_ACTION", "userAction"],
  ["YY_USER_INIT", "userInit"],
  ["YY_BREAK", "postAction"],
  ["YY_EXTRA_TYPE", "extraType"],
  ["yywrap", "yywrap"],
  ["yyterminate", "yyterminate"],
]);

const ONLY_FOR_C =
  /^(?:YY_NO_\w+|YY_(?:NEVER|ALWAYS)_INTERACTIVE|YY_SKIP_YYWRAP|YY_(?:READ_)?BUF_SIZE|YY_STACK_USED|YY_USE_\w+|YYLMAX|_\w+_SOURCE|_CRT_\w+)$/;

/** Dropped with a warning, since the scanner works without them. */
const DROPPED = new Map([
  ["YY_DECL", "declare the parameters of the scanner with %param { name: Type }"],
  ["YYSTYPE", "give the type of values in the grammar, with %define api.value.type"],
  ["YYLTYPE", "locations always have the type Location"],
]);

const REFUSED = new Map([
  [
    "YY_INPUT",
    "assign yyin, or pass createScanner, a function that returns the next chunk of text, and null at the end",
  ],
  ["YY_FATAL_ERROR", "delete it: the scanner stops with a ParseError, which you can catch"],
  ["ECHO", "assign yyout an object with a write(text) method"],
]);

/** Told from a private member of a class, such as `#line = 1`, by what follows the word. */
const DIRECTIVE =
  /#[ \t]*(?:(include)[ \t]*[<"]|(define|undef|ifdef|ifndef|pragma|line)[ \t]+(?=\w)|(if|elif)[ \t]+(?=[\w!(])|(else|endif)(?=[ \t]*(?:\n|\/[*/])))/y;

/** Cuts the preprocessor's lines out of a block of code, and notes the macros among them. */
export function cutPreprocessorLines(block: Span, macros: Macros, report: Reporter): Span[] {
  if (!textOf(block).includes("#")) return [block];
  const { file } = block;
  const pieces: Span[] = [];
  const lexer = new CodeLexer(file.text, block.start, "typescript", block.end);
  let pieceStart = block.start;
  for (let atLineStart = true; lexer.next() !== "end"; atLineStart = lexer.kind === "newline") {
    if (!atLineStart || lexer.token !== "#") continue;
    const cursor = new Cursor(file, lexer.start);
    const directive = cursor.take(DIRECTIVE)?.slice(1).find(Boolean);
    if (!directive) continue;
    const line = spanOf(file, lexer.start, Math.min(logicalLineEnd(cursor), block.end));
    readDirective(directive, cursor, trimEnd(line), macros, report);
    pieces.push(spanOf(file, pieceStart, line.start));
    pieceStart = lexer.end = line.end;
  }
  pieces.push(spanOf(file, pieceStart, block.end));
  return pieces.filter((piece) => textOf(piece).trim() !== "");
}

/** A line goes on after a `\`, and inside a comment. */
function logicalLineEnd({ file, at }: Cursor): number {
  const cursor = new Cursor(file, at);
  while (cursor.take(/\\[ \t]*\n|"(?:[^"\\\n]|\\.)*"|\/\/[^\n]*|\/\*[^]*?\*\/|[^\n]/y));
  return cursor.at;
}

function readDirective(
  directive: string,
  cursor: Cursor,
  line: Span,
  macros: Macros,
  report: Reporter,
): void {
  if (directive === "define") readDefine(cursor, line, macros, report);
  else if (directive === "include") {
    const advice = /\.tab\.h|pars|gram/i.test(textOf(line))
      ? "remove it: the grammar's tokens are in scope with no import"
      : "remove it, and import what the code needs";
    report.warn(
      /^#\s*include\s*"/.test(textOf(line)) ? "own-include-in-scanner" : "dropped-include",
      line,
      "#include is for C, and is dropped",
      replace(line, "", advice),
    );
  } else if (directive.startsWith("if")) {
    report.error(
      "scanner-preprocessor",
      line,
      `TypeScript has no #${directive}`,
      advise("keep one branch, or test a constant with an if statement"),
    );
  } else if (directive === "undef") {
    const macro = UNDERSTOOD.get(cursor.take(/\w+/y)?.[0] ?? "");
    if (macro) macros[macro] = undefined;
  }
}

function readDefine(cursor: Cursor, line: Span, macros: Macros, report: Reporter): void {
  const [, name, parameters] = cursor.take(/(\w+)(\([^()\n]*\))?(?:[ \t]|\\[ \t]*\n)*/y) ?? [];
  const body = spanOf(line.file, Math.min(cursor.at, line.end), line.end);
  const macro = UNDERSTOOD.get(name);
  const [whyDropped, whyRefused] = [DROPPED.get(name), REFUSED.get(name)];
  if (macro) {
    // An empty YY_BREAK is not the same as none: it lets each action run on into the next.
    macros[macro] = body.start < body.end || macro === "postAction" ? body : undefined;
  } else if (whyDropped) {
    report.warn("dropped-macro", line, `${name} is for C, and is dropped`, advise(whyDropped));
  } else if (whyRefused) {
    report.error("fixed-macro", line, `${name} cannot be redefined`, advise(whyRefused));
  } else if (!ONLY_FOR_C.test(name)) {
    const value = textOf(body)
      .replace(/("(?:[^"\\]|\\.)*")|\/\*[^]*?\*\/|\s\/\/.*/g, "$1")
      .trim();
    const fix =
      parameters === undefined && isConstantMacro(value)
        ? replace(line, `const ${name} = ${value || "true"};`)
        : advise(
            `write function ${name}${parameters ?? "()"} { ... }, which may use yytext and the other hooks${parameters ? "" : "; or a const, if the value never changes"}`,
          );
    report.error("scanner-macro", line, `#define is C: TypeScript has no macros`, fix);
  }
}
