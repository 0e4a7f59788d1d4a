import type { Host } from "./host.ts";
import { withUrl } from "./places.ts";
import type { Program, ProgramModule } from "./protocol.ts";

type Exports = object;

/** Runs the modules, and gives each generated one's exports by its kind. */
export function loadProgram({ modules }: Program, host: Host): Record<string, Exports> {
  const byStem = new Map(modules.map((file) => [stemOf(file.name), file]));
  const loaded = new Map<string, { exports: Exports }>();
  const load = (own: ProgramModule): Exports => {
    const { name, text } = own;
    let module = loaded.get(name);
    if (!module) {
      loaded.set(name, (module = Object.assign({ exports: {} }, { meta: {} })));
      const require = (specifier: string): Exports => {
        const stem = specifier.startsWith(".") ? stemOf(`${name}/../${specifier}`) : "";
        const file = byStem.get(stem) ?? byStem.get(`${stem}/index`);
        return file ? load(file) : host.require(specifier);
      };
      const scope = { ...host.globals, module, exports: module.exports, require };
      // In a block of its own, the code may declare these names again.
      const code = `(function (${Object.keys(scope).join()}) {"use strict";{${text.replace(/^#!/, "//")}\n}})`;
      globalThis.eval(withUrl(code, modules.indexOf(own)))(...Object.values(scope));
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
