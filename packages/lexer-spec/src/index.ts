export * from "./automata/index.ts";
export * from "./model.ts";
