import type { Parameter } from "@tsbison/core";
import { code, copy, data, type Code } from "./code.ts";
import type { Context } from "./context.ts";
import { typeUnit, valueUnit, type Unit } from "./link/units.ts";
import type { ModuleKind } from "./model.ts";
import { rewriteType } from "./rewrite/rewrite-code.ts";

/** The parser's include the scanner's, since it passes its options on. */
function parametersOf(module: ModuleKind, { grammar, spec }: Context): Parameter[] {
  const all = [...(spec?.code.parameters ?? []), ...(grammar?.code.parameters ?? [])];
  const own = all.filter(({ scope }) => module === "parser" || scope !== "parser");
  return [...new Map(own.map((parameter) => [parameter.name, parameter])).values()];
}

export function paramsUnit(module: ModuleKind, context: Context): Unit {
  const members = parametersOf(module, context).map(
    ({ nameSpan, isOptional, type }) =>
      code`  ${copy(nameSpan)}${isOptional ? "?" : ""}: ${rewriteType(type, module, context)};\n`,
  );
  const declaration =
    members.length > 0 ? code`interface Params {\n${members}}` : "type Params = object;";
  return typeUnit("Params", () => declaration);
}

/** Binds the parameters that the actions use; so it comes after they are rewritten. */
export function bindParameters(module: ModuleKind, context: Context): Code {
  const used = context.usedParameters.get(module);
  const names = parametersOf(module, context)
    .filter(({ name, scope }) => used?.has(name) && (scope === "both" || scope === module))
    .map(({ name }) => name);
  if (names.length === 0) return "";
  return code`  let { ${data(names.join(", "))} } = (yy.options.params ?? {}) as Params;\n`;
}

/** An import cannot be assigned, so another module reaches such a variable through this object. */
export function lentVariablesUnit(module: ModuleKind, { lentVariables, user }: Context): Unit {
  const unit = `yy${module}Variables`;
  const assigned = [...user.scannerUses, ...user.grammarUses].filter(
    ({ role }) => role === "write" || role === "update",
  );
  const setter = (name: string): string =>
    assigned.some((use) => use.name === name)
      ? `  set ${name}(yyvalue) {\n    ${name} = yyvalue;\n  },\n`
      : "";
  return valueUnit(unit, () => {
    const accessors = [...(lentVariables.get(module) ?? [])].map(
      (name) => `  get ${name}() {\n    return ${name};\n  },\n${setter(name)}`,
    );
    return code`const ${unit} = {\n${data(accessors.join(""))}};`;
  });
}
