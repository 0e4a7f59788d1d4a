// Shows an exception where the user wrote the code that threw it, without the generated frames.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Diagnostic, Module, Place, TextFile } from "@tsbison/compiler";
import { lineText, normalizeSource } from "@tsbison/core";
import { existsSync } from "node:fs";
import { isAbsolute, relative } from "node:path";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { readText } from "../files/read-text.ts";
import { distFile } from "../packages.ts";
import { wordLength } from "../word-length.ts";

interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const MOST_CALLERS = 6;
const FRAME = /^\s+at (?:.*? \(|async )?((?:file:|\/|\w:\\).*):(\d+):(\d+)\)?$/gm;

export function explainException(
  thrown: unknown,
  modules: ReadonlyMap<string, Module>,
  specs: readonly TextFile[],
): { diagnostic: Diagnostic; sources: TextFile[] } {
  const frames = framesOf(thrown, modules);
  const missing = missingImportOf(thrown, specs);
  // The place in the spec leads, even when the exception began in a file that it calls.
  const inSpec = frames.find(({ file }) => specs.some(({ name }) => name === file));
  const lead = inSpec ?? frames[0] ?? missing?.frame;
  const others = frames.filter((frame) => frame !== lead).slice(0, MOST_CALLERS);
  const files = new Set([...(lead ? [lead] : []), ...others].map(({ file }) => file));
  const imported = [...files].filter((file) => !specs.some(({ name }) => name === file));
  const sources = [...specs, ...imported.filter((file) => existsSync(file)).map(readText)];

  const [message, ...more] = (missing?.message ?? describe(thrown)).split("\n");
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
    diagnostic: { ...place, severity: "error", message, notes },
    sources: lead ? sources : [],
  };
}

function describe(thrown: unknown): string {
  if (!(thrown instanceof Error)) return `uncaught exception: ${inspect(thrown)}`;
  const cause = thrown.cause instanceof Error ? `\ncaused by ${thrown.cause}` : "";
  return `${thrown.name}: ${thrown.message}${cause}`;
}

/** The frames in the user's own code, innermost first and each once. */
function framesOf(thrown: unknown, modules: ReadonlyMap<string, Module>): Frame[] {
  const maps = new Map<Module, TraceMap>();
  const frames = new Map<string, Frame>();
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  for (const [, where, ...numbers] of stack.matchAll(FRAME)) {
    let frame = { file: where, line: Number(numbers[0]), column: Number(numbers[1]) };
    const module = modules.get(where);
    if (module) {
      const map = module.map();
      // By number, since a map would read the specs' names as URLs.
      const sources = map.sources.map((_, index) => String(index));
      if (!maps.has(module)) maps.set(module, new TraceMap({ ...map, sources }));
      const found = originalPositionFor(maps.get(module)!, { ...frame, column: frame.column - 1 });
      if (found.source === null) continue;
      frame = { file: map.sources[+found.source]!, line: found.line, column: found.column + 1 };
    } else {
      const path = where.startsWith("file:") ? fileURLToPath(where) : where;
      const isOurs = path.startsWith(distFile(".")) || path.startsWith(distFile("../bin"));
      if (isOurs || path.includes("node_modules")) continue;
      frame.file = isAbsolute(path) ? relative(".", path) : path;
    }
    frames.set(JSON.stringify(frame), frame);
  }
  return [...frames.values()];
}

/** An import that fails has no frame, so it is looked for in the specs by what Node calls it. */
function missingImportOf(
  thrown: unknown,
  specs: readonly TextFile[],
): { frame: Frame; message: string } | undefined {
  const text = thrown instanceof Error ? thrown.message : "";
  const match = /^(?:Cannot find (?:module|package)|The requested module) '([^']+)'/.exec(text);
  if (!match) return undefined;
  for (const { name, text: spec } of specs.map(normalizeSource)) {
    for (const [index, line] of spec.split("\n").entries()) {
      for (const { 1: specifier, index: at } of line.matchAll(
        /(?<=(?:from|import)\W*)["'](.+?)["']/g,
      )) {
        const tail = specifier.replace(/^[./]+/, "/");
        if (
          !`/${match[1]}`.replaceAll("\\", "/").endsWith(tail) &&
          !`${specifier}/`.startsWith(`${match[1]}/`)
        )
          continue;
        const message = text.startsWith("Cannot") ? `cannot find the module "${specifier}"` : text;
        return { frame: { file: name, line: index + 1, column: at + 1 }, message };
      }
    }
  }
  return undefined;
}

function placeOf(frame: Frame, sources: readonly TextFile[]): Place {
  const source = sources.find(({ name }) => name === frame.file);
  const rest = source ? lineText(normalizeSource(source), frame.line).slice(frame.column - 1) : "";
  return { ...frame, endLine: frame.line, endColumn: frame.column + wordLength(rest) };
}
