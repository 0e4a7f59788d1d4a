// Shows an exception where the user wrote the code that threw it, without the generated frames.
import type { Diagnostic, Module, Place, TextFile } from "@tsbison/compiler";
import { lineText, normalizeSource, wordLength } from "@tsbison/core";
import { existsSync } from "node:fs";
import { inspect } from "node:util";
import { errorCodeOf } from "../failure.ts";
import { readText } from "../files/read-text.ts";
import { framesOf, type Frame } from "./frames.ts";

const MOST_CALLERS = 6;

export function explainException(
  thrown: unknown,
  modules: ReadonlyMap<string, Module>,
  specs: readonly TextFile[],
): { diagnostic: Diagnostic; sources: TextFile[] } {
  const frames = framesOf(thrown, modules);
  // The place in the spec leads, even when the exception began in a file that it calls.
  const inSpec = frames.find(({ file }) => specs.some(({ name }) => name === file));
  const lead = inSpec ?? frames.at(0);
  const others = frames.filter((frame) => frame !== lead).slice(0, MOST_CALLERS);
  const files = new Set([...(lead ? [lead] : []), ...others].map(({ file }) => file));
  const imported = [...files].filter((file) => !specs.some(({ name }) => name === file));
  const sources = [...specs, ...imported.filter((file) => existsSync(file)).map(readText)];

  const [message, ...more] = describe(thrown).split("\n");
  const notes: Diagnostic["notes"] = more.length > 0 ? [{ message: more.join("\n") }] : [];
  for (const frame of others) {
    const isInner = frames.indexOf(frame) < frames.indexOf(lead!);
    const role = frame === frames[0] ? "thrown here" : isInner ? "by way of" : "called from here";
    notes.push({ message: role, ...placeOf(frame, sources) });
  }
  if (!(thrown instanceof Error)) {
    notes.push({ message: "only an Error knows where it was thrown: use `throw new Error(...)`" });
  }
  const place = placeOf(lead ?? { file: specs[0].name, line: 1, column: 1 }, sources);
  return {
    diagnostic: { ...place, severity: "error", code: "exception", message, notes },
    sources: lead ? sources : [],
  };
}

function describe(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `uncaught exception: ${inspect(thrown)}`;
  const { specifier } = thrown as { specifier?: string };
  if (specifier && errorCodeOf(thrown) === "ERR_MODULE_NOT_FOUND") {
    return `cannot find the module "${specifier}"`;
  }
  const cause = thrown.cause instanceof Error ? `\ncaused by ${thrown.cause}` : "";
  return `${thrown.name}: ${thrown.message}${cause}`;
}

function placeOf(frame: Frame, sources: readonly TextFile[]): Place {
  const source = sources.find(({ name }) => name === frame.file);
  const rest = source ? lineText(normalizeSource(source), frame.line).slice(frame.column - 1) : "";
  return { ...frame, endLine: frame.line, endColumn: frame.column + wordLength(rest) };
}
