import { code, unit } from "./code.ts";
import type { Context } from "./context.ts";
import type { Unit } from "./link/units.ts";
import type { ModuleKind } from "./model.ts";

const COMMENT =
  "/** An import cannot be assigned, so the other modules reach these through here. */\n";

export function sharedVariablesUnit(module: ModuleKind, { sharedVariables, user }: Context): Unit {
  const name = `yy${module}Variables`;
  const id = `${module}/${name}`;
  const accessorsOf = (variable: string): string => {
    const isAssigned = [...user.scannerUses, ...user.grammarUses].some(
      (use) => use.name === variable && (use.role === "write" || use.role === "update"),
    );
    const setter = `  set ${variable}(yyvalue) {\n    ${variable} = yyvalue;\n  },\n`;
    return `  get ${variable}() {\n    return ${variable};\n  },\n${isAssigned ? setter : ""}`;
  };
  const statements: Unit["statements"] = () => {
    const accessors = [...(sharedVariables.get(module) ?? [])].map(accessorsOf);
    return [{ comment: COMMENT, code: code`const ${unit(id)} = {\n${accessors}};` }];
  };
  return { id, name, module, order: Infinity, isType: false, statements };
}
