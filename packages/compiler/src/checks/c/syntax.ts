import type { Span } from "@tsbison/core";
import { findForms, form, type Form, type Idiom } from "./forms.ts";

const SCALAR = String.raw`(?:(?:unsigned|signed|long|short) ){0,3}(?:int|char|float|double|long|short|unsigned|bool|void|size_t|u?int\d+_t|FILE|struct \w+)\b`;
const STARS = String.raw`[ \t]{0,8}\*{1,3}[ \t]{0,8}`;
const TYPE = String.raw`(?:static )?(?<constant>const )?(?<type>${SCALAR}(?:${STARS}|[ \t]{1,16})|[A-Z]\w{0,40}${STARS})`;
/** Only at the start of a statement is `Node *p` anything but a product. */
const START = String.raw`(?<=(?:^|[;{}]|for ?\()[ \t]{0,40})`;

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
    form(
      "an enum with no name",
      String.raw`${START}enum(?=\s*\{)`,
      () => "write: const FIRST = 1, SECOND = 2;",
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
      "this function's heading",
      String.raw`${START}${TYPE}(?<name>\w+) ?\((?<list>[^()]*)\)(?=\s*\{)`,
      ({ type, name, list }) => ({
        text: `function ${name}(${translateParameters(list)}): ${translateType(type)}`,
      }),
    ),
    form(
      "this declaration",
      String.raw`${START}(?!void )${TYPE}(?<name>[A-Za-z_]\w*)(?<size>\[\w*\])?(?= ?(?<next>=(?!=)|[;,]))`,
      translateVariable,
    ),
    form(
      "this declaration",
      String.raw`${START}(?<type>auto|string|boolean|(?:vector|map)<[^>\n]*>|[A-Z]\w*[a-z]\w*) (?!as\b|in\b|instanceof\b)(?<name>[a-z_]\w*)(?= ?(?:=(?!=)|;))`,
      ({ type, name }) => {
        const known = /^[A-Za-z]\w*$/.test(type) && type !== "auto";
        return { text: `let ${name}${known ? `: ${type.replace(/^String$/, "string")}` : ""}` };
      },
    ),
    form(
      "a pointer",
      String.raw`(?<=(?:[=(,{;]|return) ?)[&*](?=[A-Za-z_$])(?!yytext)`,
      () =>
        "delete the mark; objects are passed by reference, and a function returns what it makes",
    ),
    form(
      "a number's suffix",
      String.raw`(?<![\w$])(?<number>\d+(?:\.\d*)?)(?:[fF]|[uUlL]{1,3})\b`,
      ({ number }) => ({ text: number }),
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
    form("::", String.raw`(?<=\w)(?<!\bstd)::(?=\w)`, () => ({ text: "." })),
    form("goto", String.raw`\bgoto \w+`, () => "use a loop, or a labelled break"),
  ];
}

let forms: readonly Form[] | undefined;

/** C's own syntax in a piece. */
export function findCSyntax(piece: Span): Idiom[] {
  return findForms((forms ??= knownForms()), piece);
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
