import type { Piece } from "@tsbison/actions";
import { translateHeading, translateMain, translateVariables } from "./declarations.ts";
import { findForms, form, type Form, type Idiom, type Translation } from "./forms.ts";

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
      String.raw`#[ \t]*define[ \t]+(?<name>\w+)(?:[ \t]+(?<value>-?(?:0|[1-9]\d*)(?:\.\d+)?)[ \t]*$)?`,
      ({ name, value }) =>
        value ? { text: `const ${name} = ${value};` } : `make ${name} a const or a function`,
    ),
    form(
      "the preprocessor",
      String.raw`^#[ \t]*(?:if|ifdef|ifndef|undef|pragma)\b`,
      () => "delete the line, or write an if statement",
    ),
    form("extern", String.raw`${START}extern [^;\n]*;?`, (_, { match }) =>
      /^[^"={]*;$/.test(match[0]) ? { text: "" } : "delete it: each file sees the other's names",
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
    form(
      "int main()",
      String.raw`${START}(?:(?:int|void)\s{1,16})?main ?\((?<list>[^()]*)\)(?=\s*\{)`,
      translateMain,
    ),
    form(
      "a prototype",
      String.raw`${START}(?!void \w+\(\w*\)(?<!void\)))${TYPE}(?<name>\w+) ?\((?<list>[^()]*)\) ?;`,
      // In C++, `int n(5);` is a variable.
      ({ list }, { isAtTopLevel }) =>
        isAtTopLevel && !/^\s*[-\d"]/.test(list)
          ? { text: "" }
          : "delete it; a function may be called above its definition",
    ),
    form(
      "this function's heading",
      String.raw`${START}${TYPE}(?<name>\w+) ?\((?<list>[^()]*)\)(?=\s*\{)`,
      translateHeading,
    ),
    form(
      "this declaration",
      String.raw`${START}(?!void )${TYPE}(?<name>[A-Za-z_]\w*)(?<size>\[\w*\])?(?= ?(?<next>=(?!=)|[;,]))`,
      translateVariables,
    ),
    form(
      "this declaration",
      String.raw`${START}(?<type>auto|string|boolean|(?:vector|map)<[^>\n]*>|[A-Z]\w*[a-z]\w*) (?!as\b|in\b|instanceof\b)(?<name>[a-z_]\w*)(?= ?(?<next>=(?!=)|;))`,
      translateObject,
    ),
    form(
      "a pointer",
      String.raw`(?<=(?:[=(,{;]|return) ?)[&*](?=[A-Za-z_$])(?!yytext)`,
      () =>
        "delete the mark; objects are passed by reference, and a function returns what it makes",
    ),
    form(
      "a number's suffix",
      String.raw`(?<![\w$.])(?<number>(?:0|[1-9]\d*)(?:\.\d*)?)(?:[fF]|[uUlL]{1,3})\b`,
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
export function findCSyntax(piece: Piece, fileText: () => string): Idiom[] {
  return findForms((forms ??= knownForms()), piece, fileText);
}

/** A variable of C++ or Java. With no initializer, C++ makes an object where TypeScript has none. */
function translateObject({ type, name, next }: Record<string, string>): Translation {
  const own = type === "String" ? "string" : type;
  const annotation = /^\w+$/.test(type) && type !== "auto" ? `: ${own}` : "";
  if (next === "=" && !type.includes("<")) return { text: `let ${name}${annotation}` };
  if (own === "string") return { text: `let ${name}: string = ""` };
  if (own === "boolean") return { text: `let ${name}: boolean = false` };
  return `give it its first value, as in: let ${name} = [];`;
}
