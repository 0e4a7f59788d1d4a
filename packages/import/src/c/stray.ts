// For the compiler, which finds bits of C in files that are otherwise TypeScript.
import {
  deletion,
  Diagnostics,
  spanOf,
  textOf,
  type Edit,
  type SourceFile,
  type Span,
} from "@tsbison/core";
import { kindOf } from "./file-kinds.ts";
import * as library from "./meaning/library.ts";
import type { Entity } from "./meaning/model.ts";
import * as T from "./meaning/types.ts";
import { understand } from "./meaning/understand.ts";
import type { Piece } from "./reading/model.ts";
import { readProgram } from "./reading/read-program.ts";
import { Report, Untranslatable } from "./report.ts";
import { nameIfOnlyC } from "./syntax/only-c.ts";
import { parseC } from "./syntax/parse.ts";
import type * as C from "./syntax/tree.ts";
import { nodesIn } from "./syntax/walk.ts";
import { inside, PRIMARY } from "./writing/code.ts";
import { EXPORT, splice, tidy, type Part } from "./writing/layout.ts";
import { writePiece } from "./writing/routines.ts";
import { Translator } from "./writing/translator.ts";

export interface Stray {
  /** What a message calls it. */
  readonly what: string;
  readonly span: Span;
  /** An expression is a `value`, or an `effect` if it is a whole statement. */
  readonly role: "externals" | "items" | "value" | "effect";
}

/** What the TypeScript around a stray says of its names. */
export interface Surroundings {
  readonly isScanner: boolean;
  readonly tokens: ReadonlySet<string>;
  isDeclared(name: string): boolean;
  kindOf(name: string): "number" | "text" | "text parameter" | "character" | undefined;
  isUsedWith(name: string, operators: RegExp): boolean;
}

/** One of the two. */
export interface Translation {
  readonly edit?: Edit;
  readonly advice?: string;
}

const IMPORT = "tsbison import translates whole files of C";
const OF_LIBRARY = new Set([
  ...[...library.PROTOTYPES.matchAll(/(\w+)\(/g)].map(([, name]) => name),
  ...library.libraryEntities().flatMap(({ kind, name }) => (kind === "typedef" ? [] : name)),
]);
const OF_TYPESCRIPT =
  /^(?:console|process|Math|JSON|Number|String|BigInt|parseInt|parseFloat|undefined|null)$/;
/** What to write by hand, for the functions whose translation needs a helper or more than the call. */
const HINTS: [RegExp, string][] = [
  [/printf$/, "write a template, as in console.log(`${name}: ${value.toFixed(2)}`)"],
  [/cmp$/, 'compare strings with ===, as in yytext === "if"'],
  [/alloc$/, "write an object or an array; memory is managed for you"],
  [/^fopen$/, "to scan a file, write yyopen(path)"],
  [/^(?:getchar|scanf)$/, "read the input with a scanner's rule, or with readFileSync(0)"],
  [/^(?:is|to)/, "use a regular expression, toUpperCase() or toLowerCase()"],
];
/** What a name that nothing explains may be. */
const GUESSES = [T.INT, T.pointerTo(T.CHAR), T.DOUBLE];
const MOST_GUESSED = 3;

export function isOfLibrary(name: string): boolean {
  return (
    OF_LIBRARY.has(name) && !/^(?:yy|YY|BEGIN|input|unput|ECHO|REJECT|EOF|true|false)/.test(name)
  );
}

/** Whether all the code of a grammar or a scanner reads as C, with no sign of TypeScript. */
export function isWrittenInC({ name, text }: SourceFile): boolean {
  const report = new Report(new Diagnostics());
  const pieces = [name, "a.y", "a.l"].reduce<readonly Piece[] | undefined>((found, name) => {
    if (found || !/grammar|scanner/.test(kindOf(name) ?? "")) return found;
    return readProgram({ files: [{ name, text }], readBeside: () => undefined }, report)?.pieces;
  }, undefined);
  const nodes = pieces?.flatMap(({ nodes = [] }) => nodes.flatMap(nodesIn)) ?? [];
  if (!pieces || nodes.some(isOfTypeScript)) return false;
  // Without its headers, C that names their types cannot be read.
  const unread = pieces.filter((piece) => !piece.nodes).map(({ source }) => textOf(source));
  const hasHeader = /^\s*#\s*include/m.test(text);
  return unread.every(
    (code) => hasHeader && !/\b(?:let|function|import|interface|console)\b|===/.test(code),
  );
}

/** The C in code that is not TypeScript: its statements, or else the parts that are C by themselves. */
export function findStrays(span: Span, isFileScope: boolean, isScanner: boolean): Stray[] {
  const role = isFileScope ? "externals" : "items";
  const find = (part: Span): Stray[] | undefined => {
    const nodes = parse(part, role, isScanner)?.nodes;
    const items = nodes?.length === 1 && nodes[0].kind === "block" ? nodes[0].items : nodes;
    return items?.flatMap((node): Stray[] => {
      const at = ({ start, end }: Span): Span =>
        spanOf(span.file, part.start + start, part.start + end);
      const all = nodesIn(node);
      const marked = all.filter(nameIfOnlyC);
      const what = marked.map(nameIfOnlyC)[0];
      const isMixed = node.kind === "expression" && what !== "->" && all.some(isOfTypeScript);
      if (!isMixed) return what ? [{ what, span: at(node.at), role }] : [];
      return marked
        .filter((each) => !marked.some((outer) => outer !== each && nodesIn(outer).includes(each)))
        .map((each) => ({ what: nameIfOnlyC(each)!, span: at(each.at), role: "value" }));
    });
  };
  const partsOf = (whole: Span, pattern: RegExp): Span[] =>
    [...textOf(whole).matchAll(pattern)].map(({ 0: text, index }) =>
      spanOf(span.file, whole.start + index, whole.start + index + text.length),
    );
  // After a quote or a comment, what looks like a declaration may be none.
  const declarations = /(?<=^[^"'`/(]*)(?<=^|[{};])[^{};]+;/g;
  const inLine = (line: Span): Stray[] =>
    find(line) ?? partsOf(line, declarations).flatMap((each) => find(each) ?? []);
  return find(span) ?? partsOf(span, /.+/g).flatMap(inLine);
}

function isOfTypeScript(node: C.AnyNode): boolean {
  return node.kind === "name" && OF_TYPESCRIPT.test(node.name);
}

/** A name that starts with a capital, before `*` and another name, is taken for a type. */
function parse(span: Span, role: Stray["role"], isScanner: boolean): Piece | undefined {
  const isExpression = role === "value" || role === "effect";
  const text = { name: span.file.name, text: textOf(span) + (isExpression ? ";" : "") };
  const start = role === "externals" ? role : "items";
  const types = [...text.text.matchAll(/(?:^|[{;(])\s*([A-Z]\w*[a-z]\w*) *\*+ *\w+ *[;=,)]/g)];
  const names = new Map([
    ...library.libraryTypeNames(),
    ...types.map(([, name]) => [name, !isExpression] as const),
  ]);
  const parsed = parseC(text, start, names, isScanner);
  if (!parsed.tree) return undefined;
  const place = start === "items" ? "action" : "prologue";
  return { source: span, role: start, place, text, nodes: parsed.tree, comments: parsed.comments };
}

/** Gives an edit only where plain TypeScript does what the C does. */
export function translateStray(stray: Stray, around: Surroundings): Translation {
  const piece = parse(stray.span, stray.role, around.isScanner);
  if (!piece) return { advice: `write it in TypeScript; ${IMPORT}` };
  const unknown: string[] = [];
  let first: Translation | undefined;
  for (let guess = 0; guess < 3 ** Math.min(unknown.length, MOST_GUESSED); guess++) {
    const guessed = (name: string): T.Type => {
      if (!unknown.includes(name)) unknown.push(name);
      return T.copyOf(GUESSES[Math.floor(guess / 3 ** unknown.indexOf(name)) % 3]);
    };
    const translation = attempt(stray, piece, around, guessed);
    if (translation.edit) return translation;
    first ??= translation;
  }
  const arrows = nodesIn(piece.nodes![0]).flatMap((node): Part[] => {
    const at =
      node.kind === "select" && node.isArrow
        ? piece.text.text.indexOf("->", node.operand.at.end)
        : -1;
    return at < 0 ? [] : [[spanOf(piece.text, at, at + 2), "."]];
  });
  if (stray.what !== "->") return first!;
  const whole = spanOf(piece.text, 0, piece.text.text.length);
  return {
    edit: {
      span: stray.span,
      text: splice(
        whole,
        arrows.sort(([a], [b]) => a.start - b.start),
      ),
    },
  };
}

function attempt(
  stray: Stray,
  piece: Piece,
  around: Surroundings,
  guessed: (name: string) => T.Type,
): Translation {
  const found = new Diagnostics();
  const report = new Report(found);
  const neighbors = new Map([[stray.span.file, []]]);
  const reading = {
    ownFiles: [],
    pieces: [piece],
    neighbors,
    typeNames: new Map(),
    macros: new Set<string>(),
  };
  const program = understand(reading, report, (name, isKnown) =>
    assume(name, isKnown, around, guessed),
  );
  const w = new Translator(program, report, new Set(), true);
  w.enterFile(stray.span.file);
  let text = tidy(writePiece(w, piece)).replaceAll(EXPORT, "");
  const [statement] = piece.nodes!;
  if (found.errorCount === 0 && stray.role === "value" && statement.kind === "expression") {
    try {
      const isBig = T.isBig(program.typeOf(statement.value!));
      const code = isBig ? w.as(statement.value!, T.DOUBLE) : w.value(statement.value!);
      const isOperand =
        !/[(,=[]\s*$/.test(stray.span.file.text.slice(0, stray.span.start).slice(-40)) ||
        !/^\s*[),;\]}\n]/.test(stray.span.file.text.slice(stray.span.end, stray.span.end + 40));
      text = inside(code, isOperand ? PRIMARY : undefined);
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      report.leave(error.at, error.message);
    }
  } else if (stray.role === "effect") text = text.replace(/;$/, "");
  const helpers = [...w.needs.helpers].join(", ");
  const hint = HINTS.find(([names]) => names.test(stray.what))?.[1];
  const obstacle =
    (found.list.length > 0 || helpers ? hint : undefined) ??
    found.list[0]?.message ??
    (helpers ? `this needs C's own ${helpers}` : undefined) ??
    (w.needs.statics.length > 0
      ? "a static variable keeps its value, so declare it between %{ and %}"
      : undefined) ??
    obstacleAround(w, around);
  if (obstacle) return { advice: `${obstacle}; ${IMPORT}` };
  return { edit: text === "" ? deletion(stray.span, "").edits![0] : { span: stray.span, text } };
}

/** The rest of the file is TypeScript, and would not treat these variables as C does. */
function obstacleAround({ program, names }: Translator, around: Surroundings): string | undefined {
  for (const entity of program.entities.values()) {
    if (entity.kind !== "variable" || !entity.declared) continue;
    const { name, type } = entity;
    if (names.of(entity) !== name) return `give ${name} a name that TypeScript allows`;
    if (type.kind === "pointer" && T.isNumber(type.to) && !T.isText(type))
      return "there is no pointer to a number: use an array or an object";
    if (type.kind === "integer" && around.isUsedWith(name, /^\/=?$/))
      return `write let ${name}, and Math.trunc around each division of it`;
    if (T.isText(type) && around.isUsedWith(name, /^(?:\[\]|\+\+|--)$/))
      return `write let ${name} = "", and mind that a string cannot be changed in place`;
    if (type.kind === "integer" && (type.isBig || type.bits === 8) && around.isUsedWith(name, /./))
      return `write let ${name}, as a number or as a string of one character`;
  }
  return undefined;
}

/** What a name means that the stray does not declare. `isKnown` says that C's library has it. */
function assume(
  name: string,
  isKnown: boolean,
  around: Surroundings,
  guessed: (name: string) => T.Type,
): Entity | "unknown" | undefined {
  const isOwn = around.isDeclared(name);
  if (around.tokens.has(name)) return { kind: "constant", name, type: T.INT, spelling: name };
  if (/^yy(?:text|leng|lineno)$/.test(name)) return library.hook(name, library.SCANNER_HOOKS[name]);
  if (isKnown && !isOwn) return name === "input" || name === "EOF" ? "unknown" : undefined;
  const kind = around.kindOf(name);
  if (kind === "character" || OF_TYPESCRIPT.test(name) || /^yy(?:in|out)$/.test(name))
    return "unknown";
  const guess = kind?.startsWith("text") ? T.pointerTo(T.CHAR) : guessed(name);
  if (kind === "number" && T.isSlot(guess)) return "unknown";
  // A variable that holds a text is the whole of it, as an array is.
  const type: T.Type =
    T.isSlot(guess) && kind !== "text parameter" ? { kind: "array", to: T.CHAR } : guess;
  return { kind: "variable", name, type, storage: "value" };
}
