import { namesInScope, SYMBOL_NAMES, usesIn, type FileCode, type NameUse } from "@tsbison/actions";
import { nearestName, type Details, type Diagnostics, type Span } from "@tsbison/core";
import type { Subject } from "../subject.ts";
import { ABSENT_NAMES } from "./absent-names.ts";
import { mayBeGlobal } from "./globals.ts";

interface Scope {
  readonly code: FileCode;
  /** The code of the other file of a pair, if there is one. */
  readonly other?: FileCode;
  /** The hooks, tokens and start conditions. */
  readonly provided: ReadonlySet<string>;
  /** Where another check has the better message, by offset. */
  readonly explained: ReadonlySet<number>;
  /** That of the `YYSYMBOL_x` constants; absent with no grammar. */
  readonly symbolPrefix?: string;
}

/** More than this have one cause, such as a missing import, and each costs a search for its like. */
const MOST_WARNINGS = 50;

/** Habits from other languages and tools. */
const SPELLINGS = new Map([
  ["print", "console.log"],
  ["System", "console.log"],
  ["println", "console.log"],
  ["yyval", "yylval"],
  ["yyerrorok", "yyerrok"],
  ["yylength", "yyleng"],
  ["Begin", "BEGIN"],
  ["Echo", "ECHO"],
  ["True", "true"],
  ["False", "false"],
  ["TRUE", "true"],
  ["FALSE", "false"],
  ["None", "null"],
]);

/** Warns, once for each, of names that would throw a ReferenceError when the code runs. */
export function checkUndefinedNames(subject: Subject, diagnostics: Diagnostics): void {
  const { user, grammar, spec, ofGrammar, ofScanner, returned } = subject;
  const provided = namesInScope(user);
  const undeclared = returned.filter(({ meaning }) => meaning.kind === "undeclared");
  const references = user.pieces.flatMap(({ action }) => action?.references ?? []);
  const spans = [...diagnostics.list, ...undeclared, ...references].map(({ span }) => span);
  const files = [
    { file: grammar?.file, code: ofGrammar, other: ofScanner },
    { file: spec?.file, code: ofScanner, other: ofGrammar },
  ];
  for (const { file, code, other } of files) {
    const holdsC = diagnostics.list.some(
      ({ category, span }) => category === "c-code" && span.file === file,
    );
    if (!code || holdsC) continue;
    const explained = new Set(spans.filter((span) => span.file === file).map(({ start }) => start));
    const symbolPrefix = grammar?.settings.symbolPrefix;
    checkFile({ code, other, provided, explained, symbolPrefix }, diagnostics);
  }
}

function checkFile(scope: Scope, diagnostics: Diagnostics): void {
  const { code, other, provided, explained } = scope;
  if (!code.isComplete) return;
  const outside = new Set(usesIn(code.outside));
  const tested = new Set(
    code.all
      .flatMap(({ facts }) => facts?.operations ?? [])
      .flatMap(({ operator, operands }) => (operator === "typeof" ? operands[0].span.start : [])),
  );
  const declarations = code.outside.flatMap(({ facts }) => facts?.declarations ?? []);
  const isOfNamespace = ({ name, namespace }: NameUse): boolean =>
    declarations.some((each) => each.name === namespace && each.exported?.includes(name));
  const seen = new Set<string>();
  let count = 0;
  for (const use of usesIn(code.all).sort((a, b) => a.span.start - b.span.start)) {
    const { name, span, role } = use;
    if (role === "type" || use.isOwn || provided.has(name) || seen.has(name)) continue;
    const isOutOfReach = outside.has(use) && code.locals.has(name);
    if (!isOutOfReach && code.declared.has(name)) continue;
    if (isOfNamespace(use)) continue;
    seen.add(name);
    if (tested.has(span.start) || explained.has(span.start)) continue;
    if (mayBeGlobal(name) && !SPELLINGS.has(name) && !isSymbolKind(name, scope)) continue;
    const declaration = code.locals.get(name) ?? other?.locals.get(name);
    const details = declaration
      ? explainReach(name, declaration, isOutOfReach)
      : advise(use, scope);
    diagnostics.warn("undefined-name", span, `${name} is not defined`, details);
    if (++count === MOST_WARNINGS) return;
  }
}

function isSymbolKind(name: string, { symbolPrefix }: Scope): boolean {
  return ["YYSYMBOL_", symbolPrefix].some(
    (prefix) => prefix?.endsWith("_") && name.startsWith(prefix),
  );
}

function explainReach(name: string, span: Span, isOfThisFile: boolean): Details {
  const owner = isOfThisFile ? "the actions and %code instance" : "the other file's actions";
  return {
    notes: [{ message: `this ${name} is in scope only in ${owner}`, span }],
    fix: {
      message: isOfThisFile
        ? "pass it as an argument, or move this code into %code instance"
        : "share it with %param, or declare it between %{ and %}",
    },
  };
}

function advise({ name, role, member }: NameUse, scope: Scope): Details {
  const { code, provided, symbolPrefix } = scope;
  const respell = (text: string, message: string): Details => {
    const uses = usesIn(code.all).filter((use) => use.name === name && !use.isOwn);
    const edits = uses.map(({ span, isShorthand }) => ({
      span,
      text: isShorthand ? `${name}: ${text}` : text,
    }));
    return { fix: { message, edits } };
  };
  const spelling = SPELLINGS.get(name);
  if (spelling) {
    const message = `write ${spelling}`;
    return member ? { fix: { message } } : respell(spelling, message);
  }
  const replacement = ABSENT_NAMES.get(name);
  if (replacement) return { fix: { message: replacement } };
  if (symbolPrefix === undefined && (SYMBOL_NAMES.includes(name) || isSymbolKind(name, scope))) {
    return {
      fix: { message: "it comes from a grammar: generate the .y file together with this one" },
    };
  }
  if (/^(?:require|module|exports)$/.test(name)) {
    return { fix: { message: "the code becomes an ES module: write import and export" } };
  }
  if (name === "$" && role === "write") return respell("$$", "did you mean $$?");
  const near = nearestName(name, [...code.declared, ...provided]);
  if (near && name.length > 2) return respell(near, `did you mean ${near}?`);
  if (role !== "write" && role !== "update") {
    return { fix: { message: "declare or import it between %{ and %}" } };
  }
  return { fix: { message: `declare it between %{ and %}, as in: let ${name} = 0;` } };
}
