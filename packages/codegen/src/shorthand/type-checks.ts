import type { Rule } from "@tsbison/grammar";
import { code, comment, standingFor, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { shapeOfRule } from "../tree/shapes.ts";
import { forUse } from "./uses.ts";

/** Lets TypeScript judge each value that has no action against the tag of its rule. */
export function tagChecks(context: Context): Code {
  if (!context.shapes) return "";
  const { rules, symbols, starts } = context.shapes.grammar;
  const types = context.valueTypes!.parser;
  const checkOf = (rule: Rule): Code[] => {
    const isEmpty = rule.rhs.length === 0 && !rule.label;
    const shape = rule.action || isEmpty ? undefined : shapeOfRule(rule);
    if (!shape || !symbols[rule.lhs].valueType) return [];
    const given = code`null as unknown as ${types.ofShapes([shape])}`;
    const span =
      rule.builds?.kind === "node" ? rule.builds.span : rule.builds ? rule.span : rule.rhsSpans[0];
    const check = code`const $$: ${types.ofSymbol(rule.lhs)} = ${given};`;
    return [code`    { ${forUse(symbols[rule.lhs], standingFor(span, check))} void $$; }\n`];
  };
  const checks = rules.slice(starts.length).flatMap(checkOf);
  if (checks.length === 0) return "";
  const why = comment(
    "  ",
    "Never run: this only checks the types of the rules that have no action.",
  );
  return code`${why}  void ((): void => {\n${checks}  });\n`;
}
