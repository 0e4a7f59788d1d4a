// Each case gets new instances of the modules, so that none sees what another has left.
import { dirname, posix, resolve, sep } from "node:path";
import { pathToFileURL } from "node:url";
import * as vm from "node:vm";
import { moduleCandidates } from "../../run/find-module.ts";
import type { Program as Exports } from "../../run/generated.ts";
import type { Program, ProgramModule } from "./protocol.ts";

const URL_PREFIX = "submission:";

export function builtInModule(specifier: string): object {
  const found = process.getBuiltinModule(specifier);
  if (found) return found;
  const reason = specifier.startsWith(".")
    ? "it is not among the files"
    : "a submission may import only Node's modules and its own files";
  throw new Error(`cannot import ${specifier}: ${reason}`);
}

export async function loadModules({ modules }: Program): Promise<Exports> {
  const instances = new Map<ProgramModule | string, vm.Module>();
  const instanceOf = (own: ProgramModule): vm.Module => {
    const link = (specifier: string): vm.Module => find(specifier, own);
    const filename = resolve(own.name);
    const instance =
      instances.get(own) ??
      new vm.SourceTextModule(own.text, {
        identifier: URL_PREFIX + modules.indexOf(own),
        initializeImportMeta: (meta) =>
          Object.assign(meta, {
            url: pathToFileURL(filename).href,
            filename,
            dirname: dirname(filename),
          }),
        importModuleDynamically: (specifier) => evaluated(link(specifier)),
      });
    instances.set(own, instance);
    return instance;
  };
  const find = (specifier: string, importer: ProgramModule): vm.Module => {
    const path = posix.join(posix.dirname(importer.name), specifier);
    for (const candidate of specifier.startsWith(".") ? moduleCandidates(path) : []) {
      const own = modules.find(({ name }) => name === candidate.replaceAll(sep, "/"));
      if (own) return instanceOf(own);
    }
    if (!instances.has(specifier)) instances.set(specifier, asModule(builtInModule(specifier)));
    return instances.get(specifier)!;
  };
  const evaluated = async (instance: vm.Module): Promise<vm.Module> => {
    if (instance.status === "unlinked") {
      await instance.link((specifier, { identifier }) =>
        find(specifier, modules[Number(identifier.slice(URL_PREFIX.length))]),
      );
    }
    if (instance.status !== "evaluating") await instance.evaluate();
    return instance;
  };

  const loaded: Record<string, unknown> = {};
  // The parser first, as a user's program imports it.
  for (const kind of ["parser", "scanner"]) {
    const own = modules.find((each) => each.kind === kind);
    if (own) loaded[kind] = (await evaluated(instanceOf(own))).namespace;
  }
  return loaded;
}

function asModule(exports: object): vm.Module {
  const names = Object.keys(exports).filter((name) => name !== "default");
  return new vm.SyntheticModule([...names, "default"], function () {
    for (const name of names) this.setExport(name, Reflect.get(exports, name));
    this.setExport("default", exports);
  });
}

/** The lines that the student wrote among those of an error's stack, the innermost first. */
export function placesIn(stack: string, { modules }: Program): string[] {
  const frames = stack.matchAll(new RegExp(`${URL_PREFIX}(\\d+):(\\d+)`, "g"));
  const places = [...frames].flatMap(
    ([, module, line]) => modules[Number(module)]?.lines[Number(line)] ?? [],
  );
  return [...new Set(places.map(({ file, line }) => `${file}:${line}`))];
}
