// The settings of the user's project, as TypeScript reads them.
import { loadTypeScript, type Surroundings } from "@tsbison/compiler/javascript";
import { dirname, sep } from "node:path";
import type * as TypeScript from "typescript";
import { findPackageFile } from "./packages.ts";

/** The tsconfig.json nearest to a file, and then those that it refers to, as Vite's does. */
export function configsOf(path: string, ts = loadTypeScript()): TypeScript.ParsedCommandLine[] {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const read = (config?: string): TypeScript.ParsedCommandLine | undefined =>
    config === undefined ? undefined : ts.getParsedCommandLineOfConfigFile(config, {}, host);
  const nearest = read(ts.findConfigFile(dirname(path), ts.sys.fileExists));
  const referred = (nearest?.projectReferences ?? []).map(ts.resolveProjectReferencePath).map(read);
  return [nearest, ...referred].filter((each) => each !== undefined);
}

/** `path` is absolute, and need not exist yet. */
export function compilerOptionsOf(path: string): TypeScript.CompilerOptions | undefined {
  const configs = configsOf(path);
  const listing = configs.find(({ fileNames }) => fileNames.includes(path.replaceAll(sep, "/")));
  return (listing ?? configs.find(({ fileNames }) => fileNames.length > 0) ?? configs[0])?.options;
}

/** The file that a name means by the `paths` or `baseUrl` of a tsconfig, or a package's `imports`. */
export function findAliasedFile(
  specifier: string,
  importer: string,
  isGenerated: (path: string) => boolean = () => false,
): string | undefined {
  const ts = loadTypeScript();
  const host = {
    ...ts.sys,
    fileExists: (path: string) => ts.sys.fileExists(path) || isGenerated(path),
    directoryExists: undefined,
  };
  for (const settings of [...configsOf(importer).map(({ options }) => options), {}]) {
    const moduleResolution = ts.ModuleResolutionKind.Bundler;
    const options = { ...settings, moduleResolution, resolveJsonModule: true };
    const found = ts.resolveModuleName(specifier, importer, options, host).resolvedModule;
    if (found && !found.resolvedFileName.includes("/node_modules/")) {
      return found.resolvedFileName.replace(/\.d\.([cm]?)ts$/, ".$1js");
    }
  }
  return undefined;
}

/** What the declarations of the module at `path` are inferred from. */
export function surroundingsOf(path: string): Surroundings {
  const { sys } = loadTypeScript();
  const { paths, baseUrl, pathsBasePath, allowJs = true, jsx } = compilerOptionsOf(path) ?? {};
  const typeRoots = [dirname(dirname(findPackageFile("@types/node/package.json", path)))];
  return {
    folder: dirname(path).replaceAll(sep, "/"),
    files: sys,
    compilerOptions: { paths, baseUrl, pathsBasePath, allowJs, jsx, typeRoots, types: ["node"] },
  };
}
