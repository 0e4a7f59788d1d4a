// Turns a compilation into files, each under the path that it is to have.
import { declarationsOf, filesOf, javaScriptModule } from "@tsbison/compiler";
import { nameFiles, targetOf, withText } from "@tsbison/compiler";
import type { Compilation, Module, TextFile } from "@tsbison/compiler";
import { basename, dirname, extname, join, relative, resolve, sep } from "node:path";
import { splitAssignment } from "../flags/shared-flags.ts";
import type { Target } from "../target.ts";
import { projectOptionsOf } from "../run/user-modules.ts";
import { surroundingsOf } from "../tsconfig.ts";
import { mapFormatted } from "./align.ts";
import { markSourceMap } from "./ownership.ts";
import { chosenPath, pathOf } from "./placement.ts";
import { prettify } from "./prettier.ts";
import { realPathOf } from "./real-path.ts";

/** A module, its declarations or its map. */
export interface ModuleFile extends TextFile {
  readonly kind: Module["kind"];
}

export async function moduleFiles(compilation: Compilation, target: Target): Promise<ModuleFile[]> {
  const files: ModuleFile[] = [];
  const modules = compilation.modules.map((each) => ({ ...each, name: pathOf(each.name, target) }));
  const isJs = targetOf(compilation.options) === "js";
  const declarations = isJs
    ? declarationsOf(modules, () => surroundingsOf(realPathOf(modules[0].name)))
    : [];
  for (const [at, compiled] of modules.entries()) {
    const { kind } = compiled;
    let module: Module = compiled;
    if (isJs) module = javaScriptModule(module, projectOptionsOf(realPathOf(module.name)));
    if (target.prettier) {
      const text = await prettify(module);
      const { name, text: unformatted } = module;
      module = withText(module, text, () => mapFormatted(name, unformatted, text));
    }
    const sourcePath = (spec: string): string => pathInMap(spec, dirname(module.name), target);
    const [code, map] = filesOf(module, { sourceMaps: target.sourceMaps, sourcePath });
    files.push({ ...code, kind });
    if (map) files.push({ ...map, kind, text: markSourceMap(map.text) });
    const types = declarations.at(at);
    if (types)
      files.push({ ...types, kind, text: target.prettier ? await prettify(types) : types.text });
  }
  return files;
}

function pathInMap(spec: string, folder: string, { filePrefixMap = [] }: Target): string {
  for (const [old, replacement] of filePrefixMap.map(splitAssignment)) {
    const path = [spec, resolve(spec)].find((each) => each.startsWith(old));
    if (path !== undefined) return replacement + path.slice(old.length);
  }
  // Tools follow the links to a module before they read its map.
  const source = join(realPathOf(dirname(spec)), basename(spec));
  return relative(realPathOf(folder), source).replaceAll(sep, "/");
}

export function reportFiles(
  { reports, options, grammar }: Compilation,
  target: Target,
): TextFile[] {
  const { reportFile: output, graph, xml, backupFile: backup } = target;
  // The targets of a config would all write the one `y.output`.
  const yaccStem = grammar && !target.config && nameFiles(options, grammar).yaccStem;
  return reports.flatMap(({ kind, name, text }) => {
    if (kind === "statistics") return [];
    const chosen = { output, graph, xml, backup }[kind];
    const path = chosenPath(chosen, name, target);
    const isNamed = kind === "backup" || typeof chosen === "string";
    const asYacc = yaccStem && !isNamed ? pathOf(yaccStem + extname(name), target) : path;
    const paths = resolve(asYacc) === resolve(path) ? [path] : [path, asYacc];
    return paths.map((each) => ({ name: each, text }));
  });
}
