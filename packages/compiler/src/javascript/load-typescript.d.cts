export function loadTypeScript(): typeof import("typescript");

/** The text of a file such as `lib.es2020.d.ts`. */
export function readStandardLibrary(name: string): string | undefined;
