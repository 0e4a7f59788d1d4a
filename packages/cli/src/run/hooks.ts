// Node's module hooks for `run`, built into a file of their own. They serve the generated modules
// from memory as if they lay on disk, and let them import TypeScript. None of them waits on
// another, so they suit both `register` and `registerHooks`.
import type { LoadHook, LoadHookContext, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { findAliasedFile } from "./aliases.ts";
import { findModuleFile } from "./find-module.ts";
import { readSource, stripTypes } from "./strip-types.ts";

/** JavaScript by its URL, which ends in `.js`. */
let generated = new Map<string, string>();

export function initialize(modules: Map<string, string>): void {
  generated = modules;
}

export const resolve: ResolveHook = (specifier, context, next) => {
  const isPath = /^(\.\.?(\/|$)|file:)/.test(specifier);
  if (!context.conditions?.includes("import")) return next(specifier, context);
  const isUsers = generated.has(context.parentURL!) || /\.m?ts$/.test(context.parentURL ?? "");
  if (!isPath) return isUsers ? resolveName(specifier, context, next) : next(specifier, context);
  const url = new URL(specifier, context.parentURL);
  if (url.protocol !== "file:") return next(specifier, context);
  const asGenerated = `${url.href.replace(/\.[jt]s$/, "")}.js`;
  if (generated.has(asGenerated)) return { url: asGenerated, shortCircuit: true };
  const file = isUsers ? findModuleFile(fileURLToPath(url)) : undefined;
  return next(file ? pathToFileURL(file).href + url.search : specifier, context);
};

/** A package, or failing that an alias of the user's tsconfig.json, such as `@/ast`. */
const resolveName: ResolveHook = (specifier, context, next) => {
  const asAlias = (failure: unknown): { url: string; shortCircuit: true } => {
    const file = findAliasedFile(specifier, fileURLToPath(context.parentURL!));
    if (!file) throw failure;
    return { url: pathToFileURL(file).href, shortCircuit: true };
  };
  try {
    const resolved = next(specifier, context);
    return resolved instanceof Promise ? resolved.catch(asAlias) : resolved;
  } catch (failure) {
    return asAlias(failure);
  }
};

export const load: LoadHook = (url, context, next) => {
  const isImport = url.startsWith("file:") && (context.conditions?.includes("import") ?? true);
  const source = isImport ? (generated.get(url) ?? sourceOf(url, context)) : undefined;
  return source === undefined
    ? next(url, context)
    : { format: "module", source, shortCircuit: true };
};

function sourceOf(url: string, { importAttributes }: LoadHookContext): string | undefined {
  const path = fileURLToPath(url);
  if (/\.m?ts$/.test(path)) return stripTypes(path);
  // Bundlers let JSON be imported without `with { type: "json" }`.
  if (!path.endsWith(".json") || importAttributes?.type) return undefined;
  return `export default JSON.parse(${JSON.stringify(readSource(path))});`;
}
