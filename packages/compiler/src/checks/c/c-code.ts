import { isFree, type FileCode, type Piece } from "@tsbison/actions";
import { spanOf, type Diagnostics, type Edit, type Fix, type Span } from "@tsbison/core";
import { maskedText, type Idiom } from "./forms.ts";
import { isLibraryName, scopeOf, translateUse } from "./library.ts";
import { findCStrings } from "./strings.ts";
import { findCSyntax } from "./syntax.ts";
import type { Scope } from "./values.ts";

/** More kinds than this would bury the advice that the whole file is C. */
const MOST_KINDS = 6;
/** Each translation of a variable searches the file, so one fix holds no more than this many. */
const MOST_EDITED = 200;
/** A file with this many unreadable pieces of C is taken to be C throughout. */
const PIECES_IN_A_C_FILE = 3;

interface Finding extends Idiom {
  /** It keeps its piece from parsing. */
  readonly isError: boolean;
  readonly code: "c-syntax" | "c-library" | "c-strings";
}

/**
 * Says "this is C" once for each kind of C in a file, with the TypeScript for it. Returns the
 * pieces whose syntax errors that explains. `reserved` holds the names of tokens and conditions.
 */
export function checkForC(
  pieces: readonly Piece[],
  code: FileCode,
  reserved: ReadonlySet<string>,
  diagnostics: Diagnostics,
): Span[] {
  let masked: string | undefined;
  const fileText = (): string =>
    (masked ??= [...new Set([...code.all, ...code.helpers])]
      .map(({ span }) => maskedText(span))
      .join(";\n"));
  const found = pieces.map((piece) => ({
    piece,
    findings: findC(piece, code, reserved, fileText),
  }));
  const unreadable = found.filter(({ findings }) => findings.some(({ isError }) => isError));
  const findings = found.flatMap((each) => each.findings);
  findings.sort((a, b) => Number(b.isError) - Number(a.isError) || a.span.start - b.span.start);
  const byKind = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (!byKind.has(finding.what)) byKind.set(finding.what, []);
    byKind.get(finding.what)!.push(finding);
  }

  const isAllC = unreadable.length >= PIECES_IN_A_C_FILE || byKind.size > MOST_KINDS;
  const shown = [...byKind.values()].slice(0, MOST_KINDS);
  const last = Math.max(...shown.map(([first]) => first.span.start));
  for (const { finding, fix, others } of shown.flatMap(sortByFix)) {
    const { code, what, span, isError } = finding;
    const notes = others > 0 ? [{ message: `the file has ${others} more like this` }] : [];
    if (span.start === last && (isAllC || unreadable.length > 0)) {
      notes.push({
        message: "to check a file written for C as it is, drop its code with --no-actions",
      });
    }
    const message = `${what} is C, not TypeScript`;
    if (isError) diagnostics.error(code, span, message, { notes, fix });
    else diagnostics.warn(code, span, message, { notes, fix });
  }
  const explained = isAllC && unreadable.length > 0 ? found : unreadable;
  return explained.map(({ piece }) => piece.span);
}

/** The places of one kind as at most two reports: those that have edits, with them all, and the rest. */
function sortByFix(kind: readonly Finding[]): { finding: Finding; fix: Fix; others: number }[] {
  const all = kind.slice(0, MOST_EDITED).map((finding) => ({ finding, fix: finding.fix() }));
  const [edited, advised] = [
    all.filter(({ fix }) => fix.edits),
    all.filter(({ fix }) => !fix.edits),
  ];
  const edits = withoutOverlaps(edited.flatMap(({ fix }) => fix.edits!));
  const reports = [
    ...edited
      .slice(0, 1)
      .map(({ finding, fix }) => ({ finding, fix: { ...fix, edits }, others: edited.length - 1 })),
    ...advised.slice(0, 1).map((first) => ({ ...first, others: advised.length - 1 })),
  ];
  reports[0].others += kind.length - all.length;
  return reports;
}

/** Of a call inside a call of the same function, the outer edit stands: it translates both. */
function withoutOverlaps(edits: readonly Edit[]): Edit[] {
  let end = 0;
  return edits
    .toSorted((a, b) => a.span.start - b.span.start)
    .filter(({ span }) => span.start >= end && (end = span.end) >= 0);
}

function findC(
  piece: Piece,
  code: FileCode,
  reserved: ReadonlySet<string>,
  fileText: () => string,
): Finding[] {
  const { span, facts } = piece;
  const isForeign = (name: string): boolean =>
    isLibraryName(name) && !reserved.has(name) && !code.declared.has(name);
  const scope = (): Scope => scopeOf(piece, code, isForeign);
  const ofLibrary = (use: Parameters<typeof translateUse>[0]): Finding => {
    const fix = (): Fix => translateUse(use, piece, scope());
    return { code: "c-library", what: use.name, span: use.span, fix, isError: false };
  };
  if (!facts) {
    const calls = [...maskedText(span).matchAll(/(?<![\w$.])\w+(?= ?\()/g)]
      .filter(([name]) => isForeign(name))
      .map(({ 0: name, index }) => {
        const start = span.start + index;
        return { name, span: spanOf(span.file, start, start + name.length) };
      });
    return [
      ...findCSyntax(piece, fileText).map((idiom): Finding => ({
        ...idiom,
        code: "c-syntax",
        isError: true,
      })),
      ...calls.map(ofLibrary),
    ];
  }
  const free = facts.names.filter((use) => use.role !== "type" && isFree(use, code));
  // `char *p;`, `Node *p;` and `(int)(x)` happen to parse, as products and a call.
  const typeNames = [
    ...free.filter(
      ({ name }) => /^(?:char|int|double|float|FILE)$/.test(name) && !reserved.has(name),
    ),
    ...facts.operations.flatMap(({ operator, operands: [left], isStatement }) =>
      isStatement && operator === "*" && left.kind === "name" && /^[A-Z]/.test(left.name)
        ? left
        : [],
    ),
  ];
  const disguised = typeNames.length === 0 ? [] : findCSyntax(piece, fileText);
  return [
    ...disguised
      .filter((idiom) =>
        typeNames.some(({ span }) => idiom.span.start <= span.start && span.end <= idiom.span.end),
      )
      .map((idiom): Finding => ({ ...idiom, code: "c-syntax", isError: false })),
    ...free.filter(({ name }) => isForeign(name)).map(ofLibrary),
    ...findCStrings(facts, scope).map((idiom): Finding => ({
      ...idiom,
      code: "c-strings",
      isError: false,
    })),
  ];
}
