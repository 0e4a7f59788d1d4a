import type { Parameter } from "@tsbison/core";
import { code, copy, literal, unit, type Code } from "./code.ts";
import type { Context } from "./context.ts";
import { declaration, value, type Supplies } from "./link/units.ts";
import { rewriteType } from "./rewrite/rewrite-code.ts";
import { ofParser, ofScanner } from "./runtime-names.ts";
import { arrayOf } from "./tables/lists.ts";

type Module = "scanner" | "parser";

/** The parser's include the scanner's, since it passes its options on. */
function parametersOf(module: Module, { grammar, spec }: Context): Parameter[] {
  const all = [...(spec?.code.parameters ?? []), ...(grammar?.code.parameters ?? [])];
  const own = all.filter(({ scope }) => module === "parser" || scope !== "parser");
  return [...new Map(own.map((parameter) => [parameter.name, parameter])).values()];
}

export function parameterSupplies(module: Module, context: Context): Supplies {
  const parameters = parametersOf(module, context);
  const required = parameters.filter(({ isOptional }) => !isOptional);
  if (required.length > 0) context.features.add(`${module}Params`);
  const members = parameters.map(
    ({ nameSpan, isOptional, type }) =>
      code`  ${copy(nameSpan)}${isOptional ? "?" : ""}: ${rewriteType(type, module, context)};\n`,
  );
  const params = unit(`${module}/Params`);
  return {
    [params.name]: declaration(() =>
      members.length > 0
        ? code`interface ${params} {\n${members}}`
        : code`type ${params} = object;`,
    ),
    [`${module}/yyrequiredParams`]: value(() => arrayOf(required.map(({ name }) => literal(name)))),
  };
}

/** As in C, `yyparse` takes those of `%param` and `%parse-param` in order. */
export function positionalSupplies({ grammar, features }: Context): Supplies {
  const parameters = grammar!.code.parameters.filter(({ scope }) => scope !== "scanner");
  if (parameters.length > 0) features.add("positionalParams");
  const lastRequired = parameters.findLastIndex(({ isOptional }) => !isOptional);
  const names = parameters.map(({ name }, at) => (at > lastRequired ? `${name}?` : name));
  const elements = parameters.map(
    ({ name }, at) => code`\n  ${names[at]}: ${unit("parser/Params")}[${literal(name)}],`,
  );
  return {
    "parser/YYParamList": declaration(
      () => code`type ${unit("parser/YYParamList")} = [${elements}\n];`,
    ),
    "parser/yyparamNames": value(() => arrayOf(names.map(literal))),
  };
}

/** Binds the parameters that the actions use; so it comes after they are rewritten. */
export function bindParameters(module: Module, context: Context): Code {
  const used = context.usedParameters.get(module);
  const names = parametersOf(module, context)
    .filter(({ name, scope }) => used?.has(name) && (scope === "both" || scope === module))
    .map(({ name }) => name);
  if (names.length === 0) return "";
  const options = module === "parser" ? ofParser("options") : ofScanner("options");
  return code`  let { ${names.join(", ")} } = (${options}.params ?? {}) as ${unit(`${module}/Params`)};\n`;
}
