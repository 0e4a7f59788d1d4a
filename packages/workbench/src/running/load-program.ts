import type { Program } from "./protocol.ts";

type Exports = Record<string, unknown>;

/** The actions use a package, or a file that the page does not hold. */
export class MissingModule extends Error {}

/** Runs the modules, with `globals` in scope. Gives each generated one's exports by its kind. */
export function loadProgram({ modules }: Program, globals: object): Record<string, Exports> {
  const byStem = new Map(modules.map((file) => [stemOf(file.name), file]));
  const loaded = new Map<string, { exports: Exports }>();
  const load = ({ name, text }: Program["modules"][number]): Exports => {
    let module = loaded.get(name);
    if (!module) {
      loaded.set(name, (module = Object.assign({ exports: {} }, { meta: {} })));
      const require = (specifier: string): Exports => {
        const stem = specifier.startsWith(".") ? stemOf(`${name}/../${specifier}`) : "";
        const file = byStem.get(stem) ?? byStem.get(`${stem}/index`);
        return file ? load(file) : missing(specifier);
      };
      const scope = { ...globals, module, exports: module.exports, require };
      // In a block of its own, the code may declare these names again.
      new Function(...Object.keys(scope), `"use strict";{${text}\n}`)(...Object.values(scope));
    }
    return module.exports;
  };
  return Object.fromEntries(
    modules.flatMap((file) => (file.kind ? [[file.kind, load(file)]] : [])),
  );
}

function stemOf(path: string): string {
  const parts: string[] = [];
  for (const part of path.replace(/\.[cm]?[jt]s$/, "").split("/")) {
    if (part === ".." && (parts.at(-1) ?? "..") !== "..") parts.pop();
    else if (part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

/** Fails only when it is used: a `node:fs` that `main` alone needs does not stop a parse. */
function missing(specifier: string): Exports {
  const get = (_: object, name: string | symbol): boolean => {
    if (name === "__esModule") return true;
    throw new MissingModule(`it uses ${specifier}, which is not in this page`);
  };
  return new Proxy({}, { get });
}
