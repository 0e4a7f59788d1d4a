// What `run` knows of the generated modules, and how it loads them without writing a file.
import { toJavaScript, type Module } from "@tsbison/compiler";
import { realpathSync } from "node:fs";
import * as nodeModule from "node:module";
import { basename, dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { distFile } from "../packages.ts";
import type { Program } from "./generated.ts";
import type * as Hooks from "./hooks.ts";

/** The modules as JavaScript, by the URL that each would have on disk. */
export function placeModules(modules: readonly Module[]): Map<string, Module> {
  const urlOf = ({ name }: Module): string => pathToFileURL(realPathOf(resolve(name))).href;
  return new Map(modules.map(toJavaScript).map((module) => [urlOf(module), module]));
}

function realPathOf(path: string): string {
  const folder = dirname(path);
  try {
    return join(realpathSync(folder), basename(path));
  } catch {
    return folder === path ? path : join(realPathOf(folder), basename(path));
  }
}

export async function loadProgram(modules: ReadonlyMap<string, Module>): Promise<Program> {
  const texts = new Map([...modules].map(([url, { text }]) => [url, withDefaultsExported(text)]));
  const hooksUrl = pathToFileURL(distFile("run-hooks.js")).href;
  // Newer versions of Node run hooks on this thread, and warn about the older way.
  const { register, registerHooks } = nodeModule as typeof nodeModule & {
    registerHooks?: (hooks: object) => void;
  };
  if (registerHooks) {
    const { initialize, resolve, load } = (await importModule(hooksUrl)) as typeof Hooks;
    initialize(texts);
    registerHooks({ resolve, load });
  } else register(hooksUrl, { data: texts });

  const program: Record<string, unknown> = {};
  for (const [url, { kind }] of modules) program[kind] = await importModule(url);
  return program;
}

/** A module that can trace keeps default options to itself. */
function withDefaultsExported(text: string): string {
  return /^const yydefaults\b/m.test(text) ? `${text}\nexport { yydefaults };\n` : text;
}
