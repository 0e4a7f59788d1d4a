export * from "./model.ts";
export { readEmbeddedCode } from "./embedded-code.ts";
export { emitModules } from "./emit-modules.ts";
export { namesInScope } from "./rewrite/names-in-scope.ts";
export { TokenTable } from "./tokens/token-table.ts";
