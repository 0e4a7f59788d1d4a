// In a page, this takes the place of the compiler's load-typescript.cjs.
import type { TypeLibraries } from "@tsbison/compiler";
import type * as TypeScript from "typescript";

export interface TypeScriptFiles {
  /** The text of typescript.js. */
  readonly script: string;
  readonly libraries: TypeLibraries;
}

/** Few files need TypeScript to be run, so a worker is given it only when it asks. */
export class TypeScriptWanted extends Error {}

let loaded: { readonly ts: typeof TypeScript; readonly libraries: TypeLibraries } | undefined;

export async function unpackTypeScript(base64: Blob): Promise<TypeLibraries> {
  if (!loaded) {
    const binary = atob(await base64.text());
    const bytes = new Uint8Array(binary.length).map((_, at) => binary.charCodeAt(at));
    const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate-raw"));
    const { script, libraries }: TypeScriptFiles = await new Response(json).json();
    const module = { exports: {} as typeof TypeScript };
    new Function("module", script)(module);
    loaded = { ts: module.exports, libraries };
  }
  return loaded.libraries;
}

export function loadTypeScript(): typeof TypeScript {
  if (!loaded) throw new TypeScriptWanted();
  return loaded.ts;
}

export function readStandardLibrary(name: string): string | undefined {
  return loaded?.libraries[`lib/${name}`];
}
