// Reads a stack trace back to the places where the user wrote the code.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { CodeLines, type JavaScript, type Module } from "@tsbison/compiler";
import { positionAt } from "@tsbison/core";
import { existsSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { distFile } from "../packages.ts";
import { needsCompiling } from "./find-module.ts";
import { compileUserModule, readSource } from "./user-modules.ts";

export interface Frame {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

const FRAME = /^\s+at (?:async |.*? \()??((?:file:|\/|\w:\\).*):(\d+):(\d+)\)?$/gm;
/** An import of a name that is not exported has no frame; Node draws its line above the message. */
const DRAWN_LINE = /^(file:.*):(\d+)\n.*\n([ \t]*)\^/;

/** The frames in the user's own code, innermost first and each once. */
export function framesOf(thrown: unknown, modules: ReadonlyMap<string, Module>): Frame[] {
  const stack = thrown instanceof Error ? (thrown.stack ?? "") : "";
  const written = Array.from(stack.matchAll(FRAME), ([, file, line, column]) => ({
    file,
    line: Number(line),
    column: Number(column),
  }));
  const drawn = DRAWN_LINE.exec(stack);
  if (drawn) written.unshift({ file: drawn[1], line: +drawn[2], column: drawn[3].length + 1 });

  const tracers = new Map<string, Tracer>();
  const frames = new Map<string, Frame>();
  for (const each of written) {
    if (!tracers.has(each.file)) tracers.set(each.file, tracerOf(each.file, modules));
    const frame = tracers.get(each.file)!(each);
    if (frame) frames.set(JSON.stringify(frame), frame);
  }
  return [...frames.values()];
}

/** Gives nothing for a place in code that the user did not write. */
type Tracer = (frame: Frame) => Frame | undefined;

function tracerOf(where: string, modules: ReadonlyMap<string, Module>): Tracer {
  const module = modules.get(where);
  if (module) return throughMap(module);
  const isUrl = where.startsWith("file:");
  const path = isUrl ? fileURLToPath(where) : where;
  const isOurs = path.startsWith(distFile(".")) || path.startsWith(distFile("../bin"));
  if (isOurs || path.includes("node_modules")) return () => undefined;
  const file = relative(".", path);
  if (!existsSync(path)) return (frame) => ({ ...frame, file });
  const source = readSource(path);
  const lines = new CodeLines(source.text);
  const trace = needsCompiling(path) ? throughCompiler(path, !isUrl) : undefined;
  return (frame) => {
    const { line, column } = trace?.(frame) ?? frame;
    return { file, ...positionAt(source, lines.offsetOf({ line: line - 1, column: column - 1 })) };
  };
}

function throughCompiler(path: string, isRequired: boolean): Tracer | undefined {
  try {
    return throughMap(compileUserModule(path, isRequired));
  } catch {
    // The frame is that of its syntax error.
    return undefined;
  }
}

function throughMap(code: JavaScript): Tracer {
  const map = code.map();
  // By number, since a map would read the specs' names as URLs.
  const traced = new TraceMap({ ...map, sources: map.sources.map((_, index) => String(index)) });
  return ({ line, column }) => {
    const found = originalPositionFor(traced, { line, column: column - 1 });
    if (found.source === null) return undefined;
    return { file: map.sources[+found.source]!, line: found.line, column: found.column + 1 };
  };
}
