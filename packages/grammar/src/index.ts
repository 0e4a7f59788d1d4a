export { nullableSymbols, rulesByLhs } from "./analysis.ts";
export * from "./model.ts";
export { readGrammar } from "./read-grammar.ts";
export { isMidRuleSymbol, rhsText, ruleText, symbolAt } from "./rule-text.ts";
export { grammarWarnings } from "./warnings.ts";
export {
  asWritten,
  positionsPassedOn,
  withWrittenNames,
  writtenRuleOf,
} from "./shorthand/as-written.ts";
export { fieldsOf, type Field } from "./shorthand/fields.ts";
export type * from "./shorthand/model.ts";
