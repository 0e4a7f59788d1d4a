export * from "./model.ts";
export { readEmbeddedCode } from "./embedded-code.ts";
export { emitModules } from "./emit-modules.ts";
export { providedNames } from "./rewrite/hooks.ts";
