import type { Compilation, GenerateOptions, TextFile } from "@tsbison/compiler";
import type { Program } from "../running/protocol.ts";
import { toCommonJs } from "./common-js.ts";
import { tokenNamesCode } from "./token-names.ts";

/** The options under which the modules tell their steps, and nothing else is written. */
export function withSteps(options: GenerateOptions): GenerateOptions {
  const { grammar, scanner, actions, define, forceDefine, yacc, namePrefix, limits } = options;
  return {
    ...{ grammar, scanner, actions, define, forceDefine, yacc, namePrefix, limits },
    // They have been given once, and the examples of conflicts take long to find.
    warnings: ["none"],
    debug: true,
    locations: true,
    scannerOptions: [...(options.scannerOptions ?? []), "debug"],
  };
}

/** The modules in a form that a worker can load with no file system and no network. */
export function programOf(
  { modules, grammar, spec, code, options }: Compilation,
  imported: readonly TextFile[],
): Program | undefined {
  if (modules.length === 0) return undefined;
  const generated = modules.map(({ kind, name, text, origins }) => ({
    kind,
    ...toCommonJs({
      origins,
      name: name.replace(/^.*\//s, ""),
      text: kind === "scanner" && options.debug ? text + tokenNamesCode(code) : text,
    }),
  }));
  return {
    modules: [...generated, ...imported.map(toCommonJs)],
    hasParams: [grammar, spec].some((file) => file?.code.parameters.length),
  };
}
