// Compiles the files behind an import into JavaScript, once for each version of them.
import {
  besideSpec,
  compileJison,
  compileTarget,
  isJison,
  jisonFilesOf,
  type CompiledModules,
  entryOf,
  FileError,
  findTarget,
  projectOptionsOf,
  specsOf,
} from "@tsbison/cli/project";
import {
  encodeMappings,
  importsOf,
  javaScriptModule,
  type Diagnostic,
  type Module,
  type TextFile,
} from "@tsbison/compiler";
import { readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import type { TransformResult } from "unplugin";
import { idOf } from "./ids.ts";

export interface Program {
  /** The files whose change makes another program. */
  readonly inputs: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
  readonly sources: readonly TextFile[];
  /** By their kind. Absent if there is an error. */
  readonly modules?: ReadonlyMap<string, TransformResult>;
  /** The module that an import of one of the files is. */
  entryFrom(path: string): string;
}

export class Programs {
  private readonly latest = new Map<
    string,
    { version: string; program: Program | Promise<Program> }
  >();

  async of(path: string): Promise<Program> {
    try {
      if (isJison(path)) {
        const files = jisonFilesOf(path);
        return await this.remembered(files, undefined, async () =>
          programOf(await compileJison(path), files),
        );
      }
      const { target, config, faults } = await findTarget(path);
      const specs = specsOf(target);
      const inputs = [...specs, ...(config ? [config] : [])];
      if (faults) return failed(inputs, faults);
      return await this.remembered(specs, target, () =>
        programOf(compileTarget(besideSpec(target)), inputs),
      );
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      const place = { file: error.file, line: 1, column: 1, endLine: 1, endColumn: 1 };
      const diagnostics: Diagnostic[] = [
        { ...place, severity: "error", message: error.message, notes: [] },
      ];
      return failed([path], { diagnostics, sources: [] });
    }
  }

  private async remembered(
    specs: string[],
    settings: unknown,
    make: () => Program | Promise<Program>,
  ): Promise<Program> {
    const version = JSON.stringify([
      settings,
      ...specs.map((spec) => readFileSync(spec, "latin1")),
    ]);
    const known = this.latest.get(specs[0]);
    const program = known?.version === version ? known.program : make();
    this.latest.set(specs[0], { version, program });
    return program;
  }
}

function failed(inputs: string[], faults: Pick<Program, "diagnostics" | "sources">): Program {
  return { inputs, diagnostics: faults.diagnostics, sources: faults.sources, entryFrom: () => "" };
}

function programOf(compiled: CompiledModules, inputs: string[]): Program {
  if (!compiled.ok) return failed(inputs, compiled);
  const [first] = inputs;
  const specifierFrom = (importer: string, { kind }: Module): string => {
    const path = relative(dirname(importer), first);
    return idOf(path.startsWith("..") ? path : `./${path}`, kind);
  };
  const modules = javaScriptOf(compiled);
  const load = (module: Module): TransformResult => {
    const { sources, sourcesContent, mappings } = module.map();
    return {
      code: withSpecifiers(module, (specifier) => {
        const named = modules.find(
          ({ name }) => stemOf(name) === stemOf(resolve(compiled.folder, specifier)),
        );
        return specifier.startsWith(".") && named ? specifierFrom(first, named) : specifier;
      }),
      map: {
        version: 3,
        sources: sources as string[],
        sourcesContent: sourcesContent as string[],
        names: [],
        mappings: encodeMappings(mappings),
      },
    };
  };
  return {
    ...{ inputs, diagnostics: compiled.diagnostics, sources: compiled.sources },
    modules: new Map(modules.map((module) => [module.kind, load(module)])),
    entryFrom: (path) => entryOf(modules, (module) => specifierFrom(path, module)),
  };
}

function javaScriptOf({ modules, folder }: CompiledModules): Module[] {
  return modules.map((module) => {
    const name = join(folder, basename(module.name));
    return javaScriptModule({ ...module, name }, projectOptionsOf(name));
  });
}

function stemOf(path: string): string {
  return path.replace(/\.m?[jt]s$/, "");
}

function withSpecifiers(module: Module, replace: (specifier: string) => string): string {
  return importsOf(module).reduceRight((text, { specifier, offset }) => {
    const replaced = replace(specifier);
    if (replaced === specifier) return text;
    return (
      text.slice(0, offset) + JSON.stringify(replaced) + text.slice(offset + specifier.length + 2)
    );
  }, module.text);
}
