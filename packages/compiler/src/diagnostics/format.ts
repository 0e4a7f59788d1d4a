import { lineText, normalizeSource, type SourceFile } from "@tsbison/core";
import type { Diagnostic, FormatOptions, Place, TextFile } from "../api.ts";
import { excerptOf, harmless } from "./excerpt.ts";
import { previewEdits } from "./fix-preview.ts";

const STYLES = { error: "1;31", warning: "1;35", note: "1;36", fix: "32", bold: "1", dim: "2" };
const GUTTER_WIDTH = 5;
const MOST_FIX_LINES = 8;

type Style = keyof typeof STYLES;
type Paint = (style: Style, text: string) => string;

/** Draws a diagnostic with its source lines, notes and fix. There is no final line break. */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  sources: readonly TextFile[] = [],
  { color = false }: FormatOptions = {},
): string {
  const paint: Paint = (style, text) => (color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  const { severity, category, notes, fix } = diagnostic;
  const flag = severity === "error" ? `-Werror=${category}` : `-W${category}`;
  const message = paint("bold", oneLine(diagnostic.message));
  const lines = [
    `${drawPlace(diagnostic, paint)} ${paint(severity, `${severity}:`)} ${message}` +
      (category ? ` [${paint(severity, flag)}]` : ""),
    ...drawSource(diagnostic, sources, severity, paint),
  ];
  for (const note of notes) {
    const [label, ...rest] = drawRemark("note", note.message, paint);
    if (!isPlaced(note)) lines.push(`  ${label}`);
    else
      lines.push(`${drawPlace(note, paint)} ${label}`, ...drawSource(note, sources, "note", paint));
    lines.push(...rest);
  }
  if (fix) {
    lines.push(`  ${drawRemark("fix", fix.message, paint).join("\n")}`);
    lines.push(...drawEdits(fix.edits, (diagnostic.written ?? diagnostic).file, sources, paint));
  }
  return lines.join("\n");
}

function isPlaced(place: Partial<Place>): place is Place {
  return place.file !== undefined;
}

function oneLine(text: string): string {
  return harmless(text).replaceAll("\n", "\\n");
}

function drawPlace({ file, line, column }: Place, paint: Paint): string {
  return paint("bold", `${oneLine(file)}:${line}:${column}:`);
}

function drawRemark(kind: "note" | "fix", message: string, paint: Paint): string[] {
  const [first, ...rest] = harmless(message).split("\n");
  return [`${paint(kind, `${kind}:`)} ${first}`, ...rest.map((line) => `    ${line}`.trimEnd())];
}

function drawSource(
  reported: Place & { written?: Place },
  sources: readonly TextFile[],
  style: Style,
  paint: Paint,
): string[] {
  const place = reported.written ?? reported;
  const file = findSource(sources, place.file);
  if (!file) return [];
  const line = lineText(file, place.line);
  const end = place.endLine === place.line ? place.endColumn - 1 : line.trimEnd().length;
  const { text, indent, width } = excerptOf(line, place.column - 1, end);
  const number = String(place.line).padStart(GUTTER_WIDTH);
  const caret = " ".repeat(indent) + paint(style, "^".padEnd(width, "~"));
  return [
    ...(reported.written ? [`    in ${oneLine(place.file)}:`] : []),
    `${paint("dim", `${number} |`)} ${text}`.trimEnd(),
    `${paint("dim", `${" ".repeat(number.length)} |`)} ${caret}`,
  ];
}

function drawEdits(
  edits: NonNullable<Diagnostic["fix"]>["edits"],
  ownFile: string,
  sources: readonly TextFile[],
  paint: Paint,
): string[] {
  return [...new Set(edits.map((edit) => edit.file))].flatMap((name) => {
    const file = findSource(sources, name);
    if (!file) return [];
    const changed = previewEdits(
      file,
      edits.filter((edit) => edit.file === name),
    );
    const lines = changed.slice(0, MOST_FIX_LINES).map(({ line, text, changedAt }) => {
      const shown = excerptOf(text, changedAt, changedAt + 1).text.trimEnd();
      return paint("fix", `${String(line).padStart(GUTTER_WIDTH)} + ${shown}`);
    });
    if (changed.length > MOST_FIX_LINES) lines.push("...".padStart(GUTTER_WIDTH));
    return name === ownFile ? lines : [`    in ${oneLine(name)}:`, ...lines];
  });
}

const normalized = new WeakMap<TextFile, { original: string; file: SourceFile }>();

/** The file as the readers saw it; kept, so that many diagnostics do not each read it again. */
function findSource(sources: readonly TextFile[], name: string): SourceFile | undefined {
  const source = sources.find((each) => each.name === name);
  if (!source) return undefined;
  if (normalized.get(source)?.original !== source.text) {
    normalized.set(source, { original: source.text, file: normalizeSource(source) });
  }
  return normalized.get(source)!.file;
}
