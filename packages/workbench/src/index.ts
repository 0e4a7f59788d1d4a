// What writes the pages. The code that runs in them is bundled into their templates.
export type { Project } from "./playground/project.ts";
export type { TypeScriptFiles } from "./playground/building/typescript.ts";
export { playgroundPage, workbenchPage, type PackedTypeScript } from "./writing/pages.ts";
