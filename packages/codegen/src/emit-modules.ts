import { baseNameOf, Diagnostics } from "@tsbison/core";
import type { SymbolId } from "@tsbison/grammar";
import { typedRuntime, type Condition } from "@tsbison/runtime";
import { comment, render } from "./code.ts";
import { hasEditor, type Context } from "./context.ts";
import { checkEditor, draftEditor } from "./editor/editor-module.ts";
import { holds } from "./features.ts";
import { Imports } from "./link/imports.ts";
import { link, type ModulePlan } from "./link/link.ts";
import { unitOf, type Supplies, type Unit } from "./link/units.ts";
import { GENERATED_MARK, type EmitInput, type EmittedModule } from "./model.ts";
import { idsOf, type ModuleDraft } from "./module-draft.ts";
import { valueTypeOf } from "./parser/action-body.ts";
import { draftParser } from "./parser/parser-module.ts";
import { draftScanner } from "./scanner/scanner-module.ts";
import { sharedVariablesUnit } from "./shared-variables.ts";
import { draftTokens, tokenSupplies } from "./tokens/tokens-module.ts";
import { draftAst } from "./tree/ast-module.ts";
import { Shapes } from "./tree/shapes.ts";
import { declaresType } from "./tree/tree-names.ts";
import { ValueTypes } from "./tree/value-types.ts";

/** The first module exports these. */
const SHARED_EXPORTS = idsOf("shared", "Location Value Problem ParseError formatProblem");

const PREFIXED_EXPORTS = ["yylex", "yyparse", "yyrestart"];

/** ESLint and oxlint read the first, Biome the second, and code review tools the third. */
const NOT_FOR_LINTERS = `/* eslint-disable */
// biome-ignore-all lint: generated code
// @generated
`;

/** Lets the modules compile in a project whose `target` is older, as `tsc --init` long made it. */
const LIBRARY = '/// <reference lib="es2020" />\n';

/** The tokens, scanner and parser modules; with no grammar, the scanner alone. */
export function emitModules(input: EmitInput, diagnostics: Diagnostics): EmittedModule[] {
  const { parser, scanner } = input;
  const context = contextOf(input, diagnostics);
  const { shapes } = context;
  if (parser) checkEditor(parser.grammar, context);

  // Drafting rewrites the user's code, which shows what the runtime must be able to do.
  const shared = tokenSupplies(context);
  const drafts = [
    parser && draftTokens(parser.grammar, context),
    scanner && draftScanner(scanner.spec, scanner.dfa, context),
    parser && draftParser(parser.grammar, parser.tables, context),
    shapes?.labels.size ? draftAst(shapes, context) : undefined,
    hasEditor(context) ? draftEditor(context.grammar!, context) : undefined,
  ].filter((draft) => draft !== undefined);

  const supplies: Supplies = Object.assign(shared, ...drafts.map((draft) => draft.supplies));
  const { runtime = typedRuntime, isOutline } = input;
  const variables = drafts.map(({ kind }) => sharedVariablesUnit(kind, context));
  const applies = (when: Condition): boolean => holds(when, context.features);
  const findUnit = (id: string): Unit | undefined => {
    const declared = runtime(id);
    if (!declared) return variables.find((each) => each.id === id);
    const { group } = declared;
    const draft = group === "shared" ? drafts[0] : drafts.find(({ kind }) => kind === group);
    return draft && unitOf(declared, draft.kind, supplies, applies, isOutline);
  };
  const plans = drafts.map((draft) => planOf(draft, draft === drafts[0], context));
  return link(plans, findUnit, takenNames(context), context.imports);
}

/** The type of a symbol's value, as the parser module writes it. */
export function valueTypeText(input: EmitInput, symbol: SymbolId): string {
  const type = valueTypeOf(symbol, contextOf(input, new Diagnostics()));
  return render(type, (part) =>
    "text" in part ? part.text : part.name.slice(part.name.indexOf("/") + 1),
  ).text;
}

function contextOf(input: EmitInput, diagnostics: Diagnostics): Context {
  const { parser, scanner, code: user } = input;
  const shapes =
    parser?.grammar.shorthand && input.actions ? new Shapes(parser.grammar, user) : undefined;
  const context: Context = {
    grammar: parser?.grammar,
    spec: scanner?.spec,
    user,
    tokens: user.tokens,
    spellings: input.spellings,
    movedImport: input.movedImport,
    shapes,
    buildingRules: new Set(),
    imports: new Imports(input.specifiers),
    diagnostics,
    features: new Set(),
    sharedVariables: new Map(),
    returningHooks: new Set(),
    usedParameters: new Map(),
  };
  context.valueTypes = shapes && {
    parser: new ValueTypes("parser", shapes, context),
    ast: new ValueTypes("ast", shapes, context),
  };
  return context;
}

function planOf(
  draft: ModuleDraft,
  isFirst: boolean,
  { grammar, spec, user }: Context,
): ModulePlan {
  const { kind, top, body, prefix } = draft;
  const files = [grammar, spec].flatMap((each) => (each ? baseNameOf(each.file.name) : []));
  const mark = `${GENERATED_MARK.slice(3)} from ${files.join(" and ")}. Changes here will be lost.`;
  const exports = [...draft.exports, ...(isFirst ? SHARED_EXPORTS : [])].flatMap((id) => {
    const name = id.slice(id.indexOf("/") + 1);
    // An export of the user's takes the place of ours.
    if (user.exportsOf(kind).has(name)) return [];
    const alias = PREFIXED_EXPORTS.includes(name) ? prefix + name.slice(2) : name;
    const names = user.exportsOf(kind).has(alias) ? [name] : [name, alias];
    return names.map((each) => [each, id] as const);
  });
  return {
    kind,
    head: [comment("", mark), NOT_FOR_LINTERS, isFirst ? LIBRARY : "", top],
    firstUnit: draft.actions,
    body,
    exports: new Map(exports),
  };
}

/** Our `yy` names are also written into the user's functions, whose own variables could hide them. */
function takenNames({ user, shapes }: Context): (name: string) => boolean {
  const bound = user.pieces.flatMap(({ facts }) => [...(facts?.boundNames ?? [])]);
  const taken = new Set([
    ...user.declarations.map(({ name }) => name),
    ...user.ambientNames(),
    ...bound.filter((name) => name.toLowerCase().startsWith("yy")),
    ...(user.mentions("yy") ? ["yy"] : []),
    ...(shapes?.grammar.shorthand?.locatesNodes && declaresType(shapes, "Location")
      ? ["Location"]
      : []),
  ]);
  return (name) => taken.has(name);
}
