import { CodeLexer, spanOf, textOf, type Fix, type Span } from "@tsbison/core";

/** A place where code is written in C's way. */
export interface Idiom {
  /** Completes "... is C, not TypeScript", and is the same for all of one kind. */
  readonly what: string;
  readonly span: Span;
  readonly fix: Fix;
}

interface Form {
  readonly what: string;
  readonly pattern: RegExp;
  /** The text to put in place of the match, or advice. */
  readonly translate: (parts: Record<string, string>) => { text: string } | string;
}

const SCALAR = String.raw`(?:(?:unsigned|signed|long|short) ){0,3}(?:int|char|float|double|long|short|unsigned|bool|void|size_t|u?int\d+_t|FILE|struct \w+)\b`;
const STARS = String.raw`[ \t]{0,8}\*{1,3}[ \t]{0,8}`;
const TYPE = String.raw`(?:static )?(?<constant>const )?(?<type>${SCALAR}(?:${STARS}|[ \t]{1,16})|[A-Z]\w{0,40}${STARS})`;
/** Only at the start of a statement is `Node *p` anything but a product. */
const START = String.raw`(?<=(?:^|[;{}]|for ?\()[ \t]{0,40})`;

const form = (what: string, source: string, translate: Form["translate"]): Form => ({
  what,
  pattern: new RegExp(source, "gm"),
  translate,
});

function knownForms(): Form[] {
  return [
    form("#include", String.raw`#[ \t]*include\b.*`, () => "delete the line, or write an import"),
    form(
      "#define",
      String.raw`#[ \t]*define[ \t]+(?<name>\w+)(?:[ \t]+(?<value>-?[\d.]+)[ \t]*$)?`,
      ({ name, value }) =>
        value ? { text: `const ${name} = ${value};` } : `make ${name} a const or a function`,
    ),
    form(
      "the preprocessor",
      String.raw`^#[ \t]*(?:if|ifdef|ifndef|undef|pragma)\b`,
      () => "delete the line, or write an if statement",
    ),
    form(
      "extern",
      String.raw`${START}extern [^;\n]*;?`,
      () =>
        "delete it; yylex, yytext, yylineno and the like need no declaration, and other names need an import",
    ),
    form("using namespace", String.raw`\busing namespace \w+`, () => "delete the line"),
    form(
      "typedef",
      String.raw`${START}typedef\b(?= \w)`,
      () => "write: type Name = ...; or: interface Name { field: number }",
    ),
    form(
      "struct",
      String.raw`${START}struct (?<name>\w+)(?=\s*\{)`,
      ({ name }) => `write: interface ${name} { field: number }`,
    ),
    form("int main()", String.raw`${START}(?:int |void )?main ?\([^()]*\)(?=\s*\{)`, () => ({
      text: "export function main(args: string[])",
    })),
    form(
      "a prototype",
      String.raw`${START}(?!void \w+\(\w*\)(?<!void\)))${TYPE}(?<name>\w+) ?\([^()]*\) ?;`,
      () => "delete it; a function may be called above its definition",
    ),
    form(
      "this way to define a function",
      String.raw`${START}${TYPE}(?<name>\w+) ?\((?<list>[^()]*)\)(?=\s*\{)`,
      ({ type, name, list }) => ({
        text: `function ${name}(${translateParameters(list)}): ${translateType(type)}`,
      }),
    ),
    form(
      "this way to declare a variable",
      String.raw`${START}(?!void )${TYPE}(?<name>[A-Za-z_]\w*)(?<size>\[\w*\])?(?= ?(?<next>=(?!=)|[;,]))`,
      translateVariable,
    ),
    form(
      "a cast",
      String.raw`\((?:const )?(?:${SCALAR}(?: ?\*+)?|\w+ ?\*+)\)(?= ?[\w$(])`,
      () => "delete it; where a type must be asserted, write: value as Type",
    ),
    form("->", String.raw`(?<=[\w$)\]] ?)->(?= ?[A-Za-z_])`, () => ({ text: "." })),
    form("*yytext", String.raw`(?<=(?:return|[=(,]) ?)\*yytext\b`, () => ({ text: "yytext[0]" })),
    form(
      "std::",
      String.raw`\bstd::`,
      () => "use TypeScript's own string, arrays, Map and console.log",
    ),
    form("goto", String.raw`\bgoto \w+`, () => "use a loop, or a labelled break"),
  ];
}

let forms: readonly Form[] | undefined;

/** The piece with its comments, and the insides of its strings, turned to blanks. */
export function maskedText({ file, start, end }: Span): string {
  const lexer = new CodeLexer(file.text, start, "typescript", end);
  let masked = "";
  while (lexer.next() !== "end") {
    if (!["comment", "string", "template", "regex"].includes(lexer.kind)) continue;
    masked += file.text.slice(start + masked.length, lexer.start);
    masked += lexer.token.replace(/[^\n]/g, lexer.kind === "comment" ? " " : '"');
  }
  return masked + textOf(spanOf(file, start + masked.length, end));
}

/** C's own syntax in a piece. Where two forms start at one place, the one listed first stands. */
export function findCSyntax(piece: Span): Idiom[] {
  const masked = maskedText(piece);
  const byStart = new Map<number, Idiom>();
  for (const { what, pattern, translate } of (forms ??= knownForms())) {
    for (const match of masked.matchAll(pattern)) {
      if (byStart.has(match.index)) continue;
      const start = piece.start + match.index;
      const span = spanOf(piece.file, start, start + match[0].length);
      const result = translate(match.groups ?? {});
      const fix =
        typeof result === "string"
          ? { message: result }
          : { message: "in TypeScript, write", edits: [{ span, ...result }] };
      byStart.set(match.index, { what, span, fix });
    }
  }
  return [...byStart.values()];
}

function translateVariable({ constant, type, name, size, next }: Record<string, string>): {
  text: string;
} {
  const element = translateType(type);
  const isText = Boolean(size) && /^(?:unsigned )?char\s*$/.test(type);
  const full = size && !isText ? `${element}[]` : element;
  const empty = full.endsWith("[]") ? "[]" : { number: "0", string: '""', boolean: "false" }[full];
  const keyword = constant && !type.includes("*") ? "const" : "let";
  if (next === "=") return { text: `${keyword} ${name}: ${full}` };
  return {
    text:
      typeof empty === "string"
        ? `let ${name}: ${full} = ${empty}`
        : `let ${name}: ${full} | undefined`,
  };
}

function translateParameters(list: string): string {
  const parameters = list.split(",").map((each) => /^(.*[\s*])(\w+)(\[\])?$/s.exec(each.trim()));
  return parameters
    .flatMap((match) => (match ? [`${match[2]}: ${translateType(match[1])}${match[3] ?? ""}`] : []))
    .join(", ");
}

function translateType(type: string): string {
  const base = type.replace(/\b(?:const|struct)\b|\*/g, "").trim();
  if (/\bchar$/.test(base)) return type.includes("**") ? "string[]" : "string";
  if (base === "void") return type.includes("*") ? "unknown" : "void";
  if (base === "bool") return "boolean";
  if (base === "FILE") return "Source";
  return /\b(?:int|float|double|long|short|unsigned|\w+_t)$/.test(base) ? "number" : base;
}
