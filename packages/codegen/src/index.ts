export * from "./model.ts";
export { emitModules } from "./emit-modules.ts";
