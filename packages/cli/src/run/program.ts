// What `run` knows of the generated modules, and how it loads them without writing a file.
import { COMMONJS_NAMES, javaScriptModule, type Module } from "@tsbison/compiler";
import * as nodeModule from "node:module";
import { basename, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { realPathOf } from "../files/real-path.ts";
import { distFile } from "../packages.ts";
import { provideCommonJs, withCommonJsNames } from "./commonjs.ts";
import type { Runnable } from "./compile-for-run.ts";
import type { Options, Program } from "./generated.ts";
import type * as Hooks from "./hooks.ts";
import { projectOptionsOf } from "./user-modules.ts";

/** The modules as JavaScript, by the URL that each would have on disk. */
export function placeModules({ modules, code }: Runnable): Map<string, Module> {
  const usesCommonJs = COMMONJS_NAMES.some((name) => code.mentions(name));
  return new Map(
    modules.map((compiled) => {
      const name = join(realPathOf(dirname(compiled.name)), basename(compiled.name));
      const options = {
        ...projectOptionsOf(name),
        keepsPlaces: true,
        javaScript: compiled.javaScript,
      };
      const module = javaScriptModule({ ...compiled, name }, options);
      const text = usesCommonJs ? withCommonJsNames(module.name, module.text) : module.text;
      return [pathToFileURL(module.name).href, { ...module, text }];
    }),
  );
}

export async function loadProgram(modules: ReadonlyMap<string, Module>): Promise<Program> {
  const texts = new Map([...modules].map(([url, { text }]) => [url, text]));
  provideCommonJs();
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
  // The parser first, as a user's program imports it: that decides whose top-level code runs first.
  for (const [url, { kind }] of [...modules].reverse()) program[kind] = await importModule(url);
  return program;
}

/**
 * Gives options to every run of the parser, or of a scanner alone, if it was built to trace. It comes
 * before the modules load, since their own code may start a parse at once.
 */
export function provideDefaults({ grammar, spec }: Runnable, defaults: Options): void {
  const traced = grammar ? "parser" : "scanner";
  const { name } = (grammar ?? spec!).file;
  const defaultsOf = (kind: string, file: string): Options | undefined =>
    kind === traced && name.endsWith(file) ? defaults : undefined;
  Object.assign(globalThis, { [Symbol.for("tsbison.run")]: defaultsOf });
}
