export * from "./model.ts";
export { emitModules, valueTypeText } from "./emit-modules.ts";
