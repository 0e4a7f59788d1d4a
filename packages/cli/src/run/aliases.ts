import { createRequire } from "node:module";
import { dirname } from "node:path";
import type * as TypeScript from "typescript";
import { distFile } from "../packages.ts";

/** Takes a good part of a second, so it is loaded only for the rare files that need it. */
export function loadTypeScript(): typeof TypeScript {
  return createRequire(distFile("cli.cjs"))("typescript");
}

/** The file that the `paths` or `baseUrl` of the importer's tsconfig.json give to a name. */
export function findAliasedFile(specifier: string, importer: string): string | undefined {
  const ts = loadTypeScript();
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} };
  const read = (path?: string): TypeScript.ParsedCommandLine | undefined =>
    path === undefined ? undefined : ts.getParsedCommandLineOfConfigFile(path, {}, host);
  const nearest = read(ts.findConfigFile(dirname(importer), ts.sys.fileExists));
  // A tsconfig may only refer to others, as Vite's does.
  const referred = (nearest?.projectReferences ?? []).map(ts.resolveProjectReferencePath).map(read);
  for (const config of [nearest, ...referred].filter((each) => each !== undefined)) {
    const options = { ...config.options, moduleResolution: ts.ModuleResolutionKind.Bundler };
    const found = ts.resolveModuleName(specifier, importer, options, ts.sys).resolvedModule;
    if (found && !found.isExternalLibraryImport) {
      return found.resolvedFileName.replace(/\.d\.([cm]?)ts$/, ".$1js");
    }
  }
  return undefined;
}
