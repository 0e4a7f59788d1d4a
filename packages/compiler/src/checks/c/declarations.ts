// C's variables and headings. Each is translated only where the TypeScript means what the C does.
import { spanOf, type Edit } from "@tsbison/core";
import type { Site, Translation } from "./forms.ts";

/** Words that C lets a program use as names, and TypeScript does not. */
const RESERVED = new Set(
  `arguments await catch class debugger delete eval export extends finally function implements import
  in instanceof interface let new null package private protected public super this throw try typeof
  var with yield`.split(/\s+/),
);

const DECLARATOR =
  /(?<stars>[\s*]*)(?<name>[A-Za-z_]\w*)(?:\[(?<size>\w*)\])?(?=\s*(?<next>[=;,]))/y;
const ZEROS = new Map([
  ["number", "0"],
  ["string", '""'],
  ["boolean", "false"],
]);

const BY_HAND = "write let name: Type = value;";
const POINTER =
  "TypeScript has no pointer to a number or a text: pass an object, or return the value";

interface Variable {
  readonly base: string;
  readonly stars: number;
  readonly name: string;
  /** Empty for `[]`. */
  readonly size?: string;
  /** With its strings masked. */
  readonly initializer?: string;
}

/** `int a, b[3], *c = d;`, with an edit for each name. The initializers stay as they are. */
export function translateVariables(parts: Record<string, string>, site: Site): Translation {
  const { masked, piece, match } = site;
  if (match[0].startsWith("static") && !site.isAtTopLevel) {
    return "a static variable keeps its value between calls: declare it between %{ and %}";
  }
  const base = parts.type.replaceAll("*", "").trim();
  const keyword = parts.constant && !parts.type.includes("*") ? "const" : "let";
  const edits: Edit[] = [];
  let at = match.index + match[0].lastIndexOf(parts.type) + base.length;
  for (let isFirst = true; isFirst || masked[at++] === ","; isFirst = false) {
    DECLARATOR.lastIndex = at;
    const groups = DECLARATOR.exec(masked)?.groups;
    if (!groups) return BY_HAND;
    const [start, end] = [isFirst ? match.index : at, DECLARATOR.lastIndex];
    at = endOfDeclarator(masked, end);
    const initializer = groups.next === "=" ? masked.slice(end, at) : undefined;
    const stars = groups.stars.split("*").length - 1;
    const variable = { base, stars, name: groups.name, size: groups.size, initializer };
    const declared = translateVariable(variable, site.scope());
    if (typeof declared === "string") return declared;
    const span = spanOf(piece.file, piece.start + start, piece.start + end);
    edits.push({ span, text: `${isFirst ? keyword : ""} ${declared.text}` });
  }
  return { edits };
}

function endOfDeclarator(masked: string, start: number): number {
  let depth = 0;
  for (let at = start; at < masked.length; at++) {
    if (depth === 0 && ",;".includes(masked[at])) return at;
    if ("([{".includes(masked[at])) depth++;
    if (")]}".includes(masked[at]) && --depth < 0) return at;
  }
  return masked.length;
}

/** `scope` is the code that can name the variable. */
function translateVariable(variable: Variable, scope: string): { text: string } | string {
  const { base, stars, name, size, initializer } = variable;
  if (RESERVED.has(name)) return `${name} is a word of TypeScript: rename it, and ${BY_HAND}`;
  const isBuffer = size !== undefined && stars === 0 && base.endsWith("char");
  // `input()` gives a string, where C's gives an int.
  const holdsInput = new RegExp(String.raw`\b${name} ?= ?(?:yy)?input\(`).test(scope);
  const element = holdsInput && size === undefined ? "string" : translateType(base, stars);
  if (element === undefined) return POINTER;
  const difference = differenceInUse(variable, element, size !== undefined && !isBuffer, scope);
  if (difference) return difference;
  if (initializer?.includes("{"))
    return "write a literal: [1, 2] for an array, { a: 1 } for a struct";

  const zero = ZEROS.get(element);
  if (!zero && stars === 0 && initializer === undefined) {
    return `make the object when you declare it: let ${name}: ${element} = { ... };`;
  }
  // A pointer starts as NULL. For a text that is never compared with NULL, "" is handier.
  const meetsNull = new RegExp(String.raw`\b${name}(?:\[[^\]]*\])? ?[!=]?==? ?(?:NULL|null)`).test(
    scope,
  );
  const isNullable = stars > 0 && (!zero || meetsNull);
  const [type, first] = isNullable ? [`${element} | null`, "null"] : [element, zero];
  if (size !== undefined && !isBuffer) {
    if (!size || initializer !== undefined) return BY_HAND;
    return {
      text: `${name}: ${isNullable ? `(${type})` : type}[] = new Array(${size}).fill(${first})`,
    };
  }
  if (isNullable && /^\s*=\s*0\s*$/.test(initializer ?? ""))
    return `write let ${name}: ${type} = null;`;
  return { text: `${name}: ${type}${initializer === undefined ? ` = ${first}` : ""}` };
}

/** Says where the code does something with the variable that TypeScript would do differently. */
function differenceInUse(
  { base, name }: Pick<Variable, "base" | "name">,
  type: string,
  isArray: boolean,
  scope: string,
): string | undefined {
  const index = String.raw`\[[^\]\n]*\]`;
  const value = String.raw`(?<![\w$.])${name}\b${isArray ? `(?:${index})` : ""}`;
  const has = (...patterns: string[]): boolean => new RegExp(patterns.join("|")).test(scope);
  if (type === "string") {
    const changes = has(
      String.raw`${value}${index} ?(?:[-+]?=(?!=)|\+\+|--)`,
      String.raw`${value} ?(?:\+\+|--|(?:[-+]=?|=) ?\d)`,
      String.raw`(?:\+\+|--)${value}`,
    );
    return changes
      ? `a string cannot be changed or counted with: ${BY_HAND} build text with +=, and take a character's code with charCodeAt(0)`
      : undefined;
  }
  if (type !== "number" || /float|double/.test(base)) return undefined;
  if (
    has(
      String.raw`${value}\)? ?/`,
      String.raw`/=? ?\(?${value}`,
      assigning(value, String.raw`/|\d\.|\batof\b`),
    )
  ) {
    return `no number is cut to a whole one by itself: ${BY_HAND} and divide with Math.trunc(a / b)`;
  }
  return has(
    String.raw`${value} ?= ?(?:\*yytext|yytext${index}|"{3,4}|getc(?:har)? ?\(\w*\)) ?[;,)]`,
  )
    ? `a character is a string here: ${BY_HAND} and take its code with charCodeAt(0)`
    : undefined;
}

function assigning(target: string, part: string): string {
  return String.raw`${target} ?[-+*]?=(?!=)[^;,\n]*(?:${part})`;
}

export function translateHeading(parts: Record<string, string>, site: Site): Translation {
  const { type, name, list } = parts;
  if (list.includes("...")) {
    return `write function ${name}(first: Type, ...rest: unknown[]), and read rest in place of a va_list`;
  }
  const written = /^\s*(?:void\s*)?$/.test(list) ? [] : list.split(",");
  const parameters: string[] = [];
  for (const each of written) {
    const [, type, name, brackets] = /^(.*[\s*])(\w+)(\[\w*\])?$/s.exec(each.trim()) ?? [];
    if (!name || RESERVED.has(name)) return `write function ${parts.name}(name: Type): Type`;
    const isText = !!brackets && /\bchar\s*$/.test(type);
    const element = typeOfText(type);
    if (element === undefined || type.includes("&")) return POINTER;
    const isArray = !!brackets && !isText;
    const difference = differenceInUse({ base: type, name }, element, isArray, site.body());
    if (difference) return difference;
    parameters.push(`${name}: ${element}${isArray ? "[]" : ""}`);
  }
  const result = typeOfText(type);
  if (result === undefined || RESERVED.has(name)) return `write function ${name}(name: Type): Type`;
  return { text: `function ${name}(${parameters.join(", ")}): ${result}` };
}

/** `run` gives `main` the words after the program's name, which C has as `argv[0]`. */
export function translateMain({ list }: Record<string, string>, site: Site): Translation {
  const [count, words] = list.split(",").map((each) => /(\w+)\s*(?:\[\])?\s*$/.exec(each)?.[1]);
  const isUsed = words && new RegExp(String.raw`\b(?:${count}|${words})\b`).test(site.body());
  const args = words === "args" ? "words" : "args";
  const more = isUsed ? `, ${words} = ["main", ...${args}], ${count} = ${words}.length` : "";
  return { text: `export function main(${args}: string[]${more})` };
}

function typeOfText(written: string): string | undefined {
  return translateType(written.replaceAll("*", "").trim(), written.split("*").length - 1);
}

/** Undefined for a pointer that stands for an array or a result, which only its uses can tell. */
function translateType(written: string, stars: number): string | undefined {
  const base = written.replace(/\b(?:const|struct)\b/g, "").trim();
  if (/\bchar$/.test(base)) return stars <= 1 ? "string" : undefined;
  if (base === "void") return stars > 0 ? "unknown" : "void";
  if (base === "FILE") return "Source";
  const isNumber = /\b(?:int|float|double|long|short|unsigned|size_t|u?int\d+_t)$/.test(base);
  if (isNumber || base === "bool") return stars > 0 ? undefined : isNumber ? "number" : "boolean";
  return stars <= 1 ? base : undefined;
}
