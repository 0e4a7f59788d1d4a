export * from "./automata/index.ts";
export { complementOf, differenceOf } from "./char-set.ts";
export * from "./model.ts";
export { shorthandClass, unicodeProperty } from "./patterns/named-classes.ts";
export { readScanner } from "./read-scanner.ts";
export { scannerWarnings } from "./warnings.ts";
