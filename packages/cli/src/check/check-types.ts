import type { Diagnostic, TextFile } from "@tsbison/compiler";
import { dirname, join, resolve } from "node:path";
import type { CompiledTarget } from "../compile-target.ts";
import { pathOf } from "../files/placement.ts";
import type { Target } from "../target.ts";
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

/** Has TypeScript check the modules where they would be written, and explains what it finds. */
export function checkTypes(
  compiled: CompiledTarget,
  target: Target,
): { diagnostics: Diagnostic[]; sources: TextFile[] } {
  const modules = compiled.modules.map((each) => ({
    ...each,
    name: resolve(pathOf(each.name, target)),
  }));
  const [{ name: anchor }] = modules;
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
  return {
    extends: project.tsconfig && mirror.pathOf(project.tsconfig),
    compilerOptions: { ...project.compilerOptions, ...CHECK_ONLY, rootDir: mirror.root },
    files: [...files, ...project.ambientFiles.map((file) => mirror.pathOf(file))],
    include: [],
  };
}
