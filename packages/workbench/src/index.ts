// What writes the pages. The code that runs in them is bundled into their templates.
export type { Project } from "./playground/project.ts";
export { playgroundPage, workbenchPage } from "./writing/pages.ts";
