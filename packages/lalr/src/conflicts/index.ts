export { checkConflicts, conflictWarnings } from "./check.ts";
export { drawExplanation } from "./draw.ts";
export { explainConflicts } from "./explain.ts";
export type { Choice, ConflictExplanation, Derivation, ExplainOptions } from "./model.ts";
