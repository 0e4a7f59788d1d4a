// Turns a compilation into files, each under the path that it is to have.
import { filesOf, targetOf, toDeclarations, toJavaScript, withText } from "@tsbison/compiler";
import type { Compilation, Module, TextFile } from "@tsbison/compiler";
import { dirname, relative, resolve, sep } from "node:path";
import { splitAssignment } from "../flags/shared-flags.ts";
import type { Target } from "../target.ts";
import { mapFormatted } from "./align.ts";
import { markSourceMap } from "./ownership.ts";
import { pathOf } from "./placement.ts";
import { prettify } from "./prettier.ts";

export async function moduleFiles(compilation: Compilation, target: Target): Promise<TextFile[]> {
  const files: TextFile[] = [];
  for (const compiled of compilation.modules) {
    let module: Module = { ...compiled, name: pathOf(compiled.name, target) };
    if (targetOf(compilation.options) === "js") {
      const types = toDeclarations(module);
      files.push(target.prettier ? { ...types, text: await prettify(types) } : types);
      module = toJavaScript(module);
    }
    if (target.prettier) {
      const text = await prettify(module);
      const { name, text: unformatted } = module;
      module = withText(module, text, () => mapFormatted(name, unformatted, text));
    }
    const sourcePath = (spec: string): string => pathInMap(spec, dirname(module.name), target);
    const [code, map] = filesOf(module, { sourceMaps: target.sourceMaps, sourcePath });
    files.push(code, ...(map ? [{ ...map, text: markSourceMap(map.text) }] : []));
  }
  return files;
}

function pathInMap(spec: string, folder: string, { filePrefixMap = [] }: Target): string {
  for (const [old, replacement] of filePrefixMap.map(splitAssignment)) {
    const path = [spec, resolve(spec)].find((each) => each.startsWith(old));
    if (path !== undefined) return replacement + path.slice(old.length);
  }
  return relative(folder, spec).replaceAll(sep, "/");
}

export function reportFiles({ reports }: Compilation, target: Target): TextFile[] {
  const { reportFile: output, graph, xml, backupFile: backup } = target;
  return reports.flatMap(({ kind, name, text }) => {
    if (kind === "statistics") return [];
    return [{ name: chosenPath({ output, graph, xml, backup }[kind], name, target), text }];
  });
}

export function chosenPath(
  chosen: string | boolean | undefined,
  name: string,
  target: Target,
): string {
  return typeof chosen === "string" && chosen !== "" ? chosen : pathOf(name, target);
}
