export * from "./automata/index.ts";
export * from "./model.ts";
export { readScanner } from "./read-scanner.ts";
export { scannerWarnings } from "./warnings.ts";
