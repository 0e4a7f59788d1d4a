import type { Diagnostic, TextFile } from "@tsbison/compiler";
import { basename, dirname, join, resolve, sep } from "node:path";
import type { CompiledTarget } from "../compile-target.ts";
import { realPathOf } from "../files/real-path.ts";
import { locateErrors } from "./locate.ts";
import { Mirror } from "./mirror.ts";
import { findProject, type Project } from "./project.ts";
import { findTsc, readErrors, runTsc } from "./tsc.ts";

/** Whatever the project builds, the check writes nothing and follows imports wherever they lead. */
const CHECK_ONLY = {
  noEmit: true,
  emitDeclarationOnly: false,
  composite: false,
  incremental: false,
  tsBuildInfoFile: null,
  noCheck: null,
  skipLibCheck: true,
  allowImportingTsExtensions: true,
};

/** These make tsc print or write more than its errors. */
const QUIET = Object.fromEntries(
  `explainFiles listFiles listEmittedFiles traceResolution diagnostics extendedDiagnostics
    generateTrace generateCpuProfile`
    .split(/\s+/)
    .map((name) => [name, null]),
);

/** Has TypeScript check the modules where they would be written, and explains what it finds. */
export function checkTypes(compiled: CompiledTarget): {
  diagnostics: Diagnostic[];
  sources: TextFile[];
} {
  const modules = compiled.modules.map((each) => ({
    ...each,
    name: join(realPathOf(compiled.folder), basename(each.name)),
  }));
  // The project is the one that the user sees the folder in, though a link may lead out of it.
  const anchor = resolve(compiled.folder, basename(modules[0].name));
  const tsc = findTsc(anchor);
  const project = findProject(anchor, tsc);
  const mirror = new Mirror(anchor);
  try {
    const files = modules.map((module) => mirror.add(module));
    const name = join(dirname(project.tsconfig ?? anchor), "tsconfig.tsbison-check.json");
    const config = mirror.add({ name, text: JSON.stringify(configOf(project, files, mirror)) });
    const { text } = runTsc(tsc, ["--pretty", "false", "-p", config], mirror.root);
    const errors = readErrors(text, mirror.root).map((error) => mirror.reflect(error));
    return locateErrors(errors, modules, compiled, project.tsconfig);
  } finally {
    mirror.remove();
  }
}

function configOf(project: Project, files: string[], mirror: Mirror): object {
  // A package's `imports` lead from outDir back to the sources only under the project's own root.
  const root = project.rootDir && mirror.pathOf(project.rootDir);
  const rootDir = root && files.every((file) => file.startsWith(root + sep)) ? root : mirror.root;
  return {
    extends: project.tsconfig && mirror.pathOf(project.tsconfig),
    compilerOptions: { ...project.compilerOptions, ...CHECK_ONLY, ...QUIET, rootDir },
    files: [...files, ...project.ambientFiles.map((file) => mirror.pathOf(file))],
    include: [],
  };
}
