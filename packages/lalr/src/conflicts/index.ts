export { checkConflicts, conflictWarnings } from "./check.ts";
export { drawExplanation } from "./draw.ts";
export { exampleOfConflict, type ConflictExample } from "./example.ts";
export { groupBy } from "./collections.ts";
export { GrammarFacts } from "./search/grammar-facts.ts";
export { explainConflicts } from "./explain.ts";
export type { Choice, ConflictExplanation, Derivation, ExplainOptions } from "./model.ts";
