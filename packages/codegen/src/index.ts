export { erasedRuntime } from "@tsbison/runtime";
export * from "./model.ts";
export { Shapes } from "./tree/shapes.ts";
export { emitModules, valueTypeText } from "./emit-modules.ts";
