// One of the program's modules, as the worker runs it.
import type { Origin } from "@tsbison/codegen";
import { CodeLines, CodeSyntaxError, ParsedModule, toJavaScript } from "@tsbison/compiler";
import type { JavaScript, TextFile } from "@tsbison/compiler";
import { positionAt } from "@tsbison/core";
import { eachMapping, TraceMap } from "@jridgewell/trace-mapping";
import { transform } from "sucrase";
import { TICK, type ProgramModule, type SourceLine } from "../running/protocol.ts";

type Lines = Record<number, SourceLine>;

/** A file with no `origins` is the user's own from top to bottom. */
export function toCommonJs(
  file: TextFile & { origins?: readonly Origin[] },
): Omit<ProgramModule, "kind"> {
  const { name, text, origins } = file;
  if (name.endsWith(".json")) {
    return { name, text: `module.exports = JSON.parse(${JSON.stringify(text)});`, lines: {} };
  }
  try {
    const javaScript = toJavaScript(file, { keepsPlaces: true });
    const lines = throughMap(javaScript, origins ? linesOfOrigins(text, origins) : ownLines(file));
    const { code } = transform(adapted(javaScript.text, lines), {
      transforms: ["imports"],
      disableESTransforms: true,
    });
    return { name, text: code, lines };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const line =
      error instanceof CodeSyntaxError && !origins ? positionAt(file, error.offset).line : 1;
    const thrower = `throw new SyntaxError(${JSON.stringify(error.message)});`;
    return { name, text: thrower, lines: { 1: { file: name, line } } };
  }
}

function ownLines({ name: file, text }: TextFile): Lines {
  return Object.fromEntries(
    new CodeLines(text).starts.map((_, at) => [at + 1, { file, line: at + 1 }]),
  );
}

function linesOfOrigins(text: string, origins: readonly Origin[]): Lines {
  const codeLines = new CodeLines(text);
  const lines: Lines = {};
  origins.forEach(({ offset, span, isVerbatim }, at) => {
    if (!span) return;
    const end = origins[at + 1]?.offset ?? text.length;
    const last = codeLines.placeOf(Math.max(offset, end - 1)).line;
    for (let line = codeLines.placeOf(offset).line; line <= last; line++) {
      const within = isVerbatim ? Math.max(0, codeLines.starts[line] - offset) : 0;
      lines[line + 1] ??= {
        file: span.file.name,
        line: positionAt(span.file, span.start + within).line,
      };
    }
  });
  return lines;
}

function throughMap({ keepsLines, map }: JavaScript, written: Lines): Lines {
  if (keepsLines) return written;
  const lines: Lines = {};
  eachMapping(new TraceMap(map()), ({ generatedLine, originalLine }) => {
    if (originalLine !== null && written[originalLine])
      lines[generatedLine] ??= written[originalLine];
  });
  return lines;
}

/** Each of the user's loops asks for the time, so that one which never ends can say where it is. */
function adapted(text: string, lines: Lines): string {
  const module =
    /\b(?:for|while|meta)\b/.test(text) && ParsedModule.of({ name: "module.js", text });
  if (!module) return text;
  const { tokens } = module;
  const { _for, _while, parenL, parenR } = module.sucrase.TokenType;
  const codeLines = new CodeLines(text);
  const edits: { start: number; end: number; text: string }[] = [];
  const insertAfter = (at: number, text: string): void =>
    void edits.push({ start: tokens[at].end, end: tokens[at].end, text });
  tokens.forEach(({ type, start, end }, at) => {
    const isMeta = module.textAt(at + 2) === "meta" && module.textAt(at) === "import";
    if (isMeta && module.textAt(at - 1) !== ".") edits.push({ start, end, text: "module" });
    if ((type !== _for && type !== _while) || !lines[codeLines.placeOf(start).line + 1]) return;
    let close = module.textAt(at + 1) === "await" ? at + 2 : at + 1;
    if (tokens[close].type !== parenL) return;
    if (type === _while) return insertAfter(close, `${TICK}(), `);
    for (let depth = 1; depth > 0;) {
      depth += Number(tokens[++close].type === parenL) - Number(tokens[close].type === parenR);
    }
    insertAfter(close, ` if (${TICK}()); else `);
  });
  edits.sort((one, other) => one.start - other.start);
  const pieces = edits.map(
    (edit, at) => text.slice(edits[at - 1]?.end ?? 0, edit.start) + edit.text,
  );
  return pieces.join("") + text.slice(edits.at(-1)?.end ?? 0);
}
