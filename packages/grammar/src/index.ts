export { rulesByLhs } from "./analysis.ts";
export * from "./model.ts";
export { readGrammar } from "./read-grammar.ts";
export { isMidRuleSymbol, rhsText, ruleText, symbolAt } from "./rule-text.ts";
export { grammarWarnings } from "./warnings.ts";
