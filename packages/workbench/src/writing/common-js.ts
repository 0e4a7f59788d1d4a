// One of the program's modules, as the worker runs it.
import type { Origin } from "@tsbison/codegen";
import {
  CodeLines,
  CodeSyntaxError,
  ParsedModule,
  sourceLinesOf,
  toJavaScript,
} from "@tsbison/compiler";
import type { SourceLines, TextFile } from "@tsbison/compiler";
import { positionAt } from "@tsbison/core";
import { transform } from "sucrase";
import { TICK, type ProgramModule } from "../running/protocol.ts";

export function toCommonJs(
  file: TextFile & { origins?: readonly Origin[] },
): Omit<ProgramModule, "kind"> {
  const { name, text, origins } = file;
  if (name.endsWith(".json")) {
    return { name, text: `module.exports = JSON.parse(${JSON.stringify(text)});`, lines: {} };
  }
  try {
    const javaScript = toJavaScript(file, { keepsPlaces: true });
    const lines = sourceLinesOf(file, javaScript);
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

/** Each of the user's loops asks for the time, so that one which never ends can say where it is. */
function adapted(text: string, lines: SourceLines): string {
  const codeLines = new CodeLines(text);
  const isUsers = (offset: number): boolean => codeLines.placeOf(offset).line + 1 in lines;
  // Most modules have nothing to adapt, and parsing one takes longer than generating it.
  const mayNeedIt = [...text.matchAll(/\b(?:for|while|(meta))\b/g)].some(
    ({ 1: meta, index }) => meta ?? isUsers(index),
  );
  const module = mayNeedIt && ParsedModule.of({ name: "module.js", text });
  if (!module) return text;
  const { tokens } = module;
  const { _for, _while, parenL, parenR } = module.sucrase.TokenType;
  const edits: { start: number; end: number; text: string }[] = [];
  const insertAfter = (at: number, text: string): void =>
    void edits.push({ start: tokens[at].end, end: tokens[at].end, text });
  tokens.forEach(({ type, start, end }, at) => {
    const isMeta = module.textAt(at + 2) === "meta" && module.textAt(at) === "import";
    if (isMeta && module.textAt(at - 1) !== ".") edits.push({ start, end, text: "module" });
    if ((type !== _for && type !== _while) || !isUsers(start)) return;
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
