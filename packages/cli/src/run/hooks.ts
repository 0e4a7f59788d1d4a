// Node's module hooks for `run`, built into a file of their own. They serve the generated modules
// from memory as if they lay on disk, and let them import TypeScript. None of them waits on
// another, so they suit both `register` and `registerHooks`.
import { importsOf } from "@tsbison/compiler/javascript";
import { realpathSync } from "node:fs";
import type { LoadHook, ResolveFnOutput, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findAliasedFile } from "../tsconfig.ts";
import { withCommonJsNames, withOwnRequire } from "./commonjs.ts";
import { findModuleFile, isRelative, needsCompiling } from "./find-module.ts";
import { compileUserModule, jsonModuleOf, readSource, thrownAt } from "./user-modules.ts";

/** JavaScript by its URL, which ends in `.js`. */
let generated = new Map<string, string>();
/** What each of the user's TypeScript files became. */
const compiled = new Map<string, string>();

export function initialize(modules: Map<string, string>): void {
  generated = modules;
}

/** Some versions of Node give a `require`'s conditions as a Set, and some give a load none. */
function isImport({ conditions = ["import"] }: { conditions?: Iterable<string> }): boolean {
  return [...conditions].includes("import");
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const { parentURL = "" } = context;
  if (!isImport(context) || !parentURL.startsWith("file:")) return next(specifier, context);
  const isPath = isRelative(specifier) || specifier.startsWith("file:");
  const isCompiled = generated.has(parentURL) || compiled.has(parentURL);
  const found = isPath && findOwn(new URL(specifier, parentURL), isCompiled);
  if (found) return found;
  if (!isCompiled && parentURL.includes("/node_modules/")) return next(specifier, context);

  const recover = (failure: unknown): ResolveFnOutput => {
    const own = findAfterFailure(specifier, parentURL, failure);
    if (own) return own;
    throw atImport(failure as Error, specifier, parentURL);
  };
  try {
    const resolved = next(specifier, context);
    return resolved instanceof Promise
      ? resolved.then(preferGenerated, recover)
      : preferGenerated(resolved);
  } catch (failure) {
    return recover(failure);
  }
};

/** A generated module, or with `searches` the file that TypeScript would take the URL for. */
function findOwn(url: URL, searches: boolean): ResolveFnOutput | undefined {
  const asGenerated = generatedUrlOf(url.href);
  if (asGenerated) return { url: asGenerated, shortCircuit: true };
  const file = searches && findModuleFile(fileURLToPath(url));
  if (!file) return undefined;
  return { url: pathToFileURL(realpathSync(file)).href + url.search, shortCircuit: true };
}

function generatedUrlOf(href: string): string | undefined {
  const url = `${href.replace(/\.(m?)[jt]s$|$/, ".$1")}js`;
  return generated.has(url) ? url : undefined;
}

/** A name such as `#tokens` may lead to a module that an earlier command left on disk. */
function preferGenerated(resolved: ResolveFnOutput): ResolveFnOutput {
  return findOwn(new URL(resolved.url), false) ?? resolved;
}

function findAfterFailure(
  specifier: string,
  parentURL: string,
  failure: unknown,
): ResolveFnOutput | undefined {
  if (isRelative(specifier)) return findOwn(new URL(specifier, parentURL), true);
  // Node says where a package's `imports` or `exports` led, which may be `ast.js` for `ast.ts`.
  const { url } = failure as { url?: string };
  const mapped = url && findOwn(new URL(url), true);
  if (mapped) return mapped;
  const isGenerated = (path: string): boolean =>
    /\.m?ts$/.test(path) && generatedUrlOf(pathToFileURL(path).href) !== undefined;
  const file = findAliasedFile(specifier, fileURLToPath(parentURL), isGenerated);
  return file === undefined ? undefined : findOwn(pathToFileURL(file), true);
}

/** Node tells neither the line of an import that fails nor how it was written. */
function atImport(failure: Error, specifier: string, parentURL: string): Error {
  const name = fileURLToPath(parentURL);
  const text = generated.get(parentURL) ?? compiled.get(parentURL) ?? readSource(name).text;
  const written = importsOf({ name, text }).find((each) => each.specifier === specifier);
  Object.assign(failure, { specifier });
  return written ? thrownAt(failure, parentURL, text, written.offset) : failure;
}

export const load: LoadHook = (url, context, next) => {
  if (!url.startsWith("file:") || !isImport(context)) return next(url, context);
  const serve = (source: string, format = "module"): ReturnType<LoadHook> => ({
    ...{ format, source },
    shortCircuit: true,
  });
  if (generated.has(url)) return serve(generated.get(url)!);
  const path = fileURLToPath(url);
  if (path.endsWith(".json") && !context.importAttributes?.type) return serve(jsonModuleOf(path));
  if (!needsCompiling(path)) return next(url, context);
  const { format, text } = compileUserModule(path);
  compiled.set(url, text);
  return serve((format === "module" ? withCommonJsNames : withOwnRequire)(path, text), format);
};
