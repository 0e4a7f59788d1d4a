import type { Diagnostics } from "@tsbison/core";
import { runtimeSources, type Features } from "@tsbison/runtime";
import { comment } from "./code.ts";
import type { Context } from "./context.ts";
import { Exchange } from "./link/exchange.ts";
import { link, type ModulePlan } from "./link/link.ts";
import { mergeClasses } from "./link/merge-classes.ts";
import { unitsOf, type Unit } from "./link/units.ts";
import { GENERATED_MARK, type EmitInput, type EmittedModule } from "./model.ts";
import { moduleCode, type ModuleDraft } from "./module-draft.ts";
import { lentVariablesUnit } from "./parameters.ts";
import { draftParser } from "./parser/parser-module.ts";
import { draftScanner } from "./scanner/scanner-module.ts";
import { tokenUnits } from "./tokens/tokens-module.ts";

const SHARED_PUBLIC = ["Location", "Value", "Problem", "ParseError", "formatProblem"];

/** Lets the modules compile in a project whose `target` is older, as `tsc --init` long made it. */
const LIBRARY = '/// <reference lib="es2020" />\n';

const IMPLIED_BY: Partial<Record<keyof Features, (keyof Features)[]>> = {
  scannerFails: ["conditions", "conditionStack", "stalls", "buffers", "endRules", "reject"],
  cleanup: ["destructors", "parserTrace"],
  recovers: ["cleanup"],
  actionSignals: ["lookaheadHooks"],
  rereads: ["recovers", "lookaheadHooks"],
};

/** The tokens, scanner and parser modules; with no grammar, the scanner alone. */
export function emitModules(input: EmitInput, diagnostics: Diagnostics): EmittedModule[] {
  const { parser, scanner, code: user } = input;
  const [grammar, spec] = [parser?.grammar, scanner?.spec];
  const context: Context = {
    grammar,
    spec,
    user,
    tokens: user.tokens,
    exchange: new Exchange(input.specifiers),
    diagnostics,
    features: new Set(),
    lentVariables: new Map(),
    returningHooks: new Set(),
    usedParameters: new Map(),
  };

  // Drafting rewrites the user's code, which shows what the runtime must be able to do.
  const shared = tokenUnits(context);
  const drafts = [
    grammar && draftTokens(context),
    scanner && draftScanner(scanner.spec, scanner.dfa, context),
    parser && draftParser(parser.grammar, parser.tables, context),
  ].filter((draft) => draft !== undefined);
  const features = (name: keyof Features): boolean =>
    context.features.has(name) || Boolean(IMPLIED_BY[name]?.some(features));
  const runtime = (group: keyof typeof runtimeSources): Unit[] =>
    mergeClasses(runtimeSources[group].flatMap((source) => unitsOf(source, features)));

  const files = [grammar, spec].flatMap((each) => each?.file.name.replace(/.*[\\/]/, "") ?? []);
  const mark = `${GENERATED_MARK.slice(3)} from ${files.join(" and ")}. Changes here will be lost.`;
  const plans = drafts.map(({ kind, top, units, body, publicNames, prefix }, index): ModulePlan => {
    const isFirst = index === 0;
    const renamed =
      prefix === "yy" ? [] : publicNames.filter((name) => /^yy(?:lex|parse|restart)$/.test(name));
    const aliases = renamed.map((name): [string, string] => [name, prefix + name.slice(2)]);
    return {
      kind,
      head: [comment("", mark), isFirst ? LIBRARY : "", top],
      units: [
        ...(isFirst ? [...shared, ...runtime("shared")] : []),
        ...units,
        ...(kind === "tokens" ? [] : runtime(kind)),
        lentVariablesUnit(kind, context),
      ],
      body,
      publicNames: isFirst ? [...publicNames, ...SHARED_PUBLIC] : publicNames,
      aliases: new Map(aliases.filter(([, alias]) => !user.exportsOf(kind).has(alias))),
      userExports: user.exportsOf(kind),
    };
  });
  const userNames = new Set([...user.declarations.map(({ name }) => name), ...user.ambientNames()]);
  if (user.mentions("yy")) userNames.add("yy");
  return link(plans, userNames, context.exchange);
}

function draftTokens(context: Context): ModuleDraft {
  const body = moduleCode(context.grammar!.code.shared, "tokens", context);
  return {
    kind: "tokens",
    top: "",
    units: [],
    body,
    publicNames: ["Token", "tokenName"],
    prefix: "yy",
  };
}
