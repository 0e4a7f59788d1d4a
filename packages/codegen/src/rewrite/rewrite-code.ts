import {
  EXPORTS_IN_SCOPE,
  unprefixed,
  type CodeFacts,
  type NameUse,
  type UserName,
} from "@tsbison/actions";
import { WELL_KNOWN, type Span } from "@tsbison/core";
import { code, copy, unit, type Code } from "../code.ts";
import { addTo, type Context } from "../context.ts";
import type { ModuleKind } from "../model.ts";
import { treeName } from "../tree/tree-names.ts";
import { constantOf, returnedTokenSpans } from "./constants.ts";
import type { Place } from "./place.ts";
import { rewriteHook, rewriteYyerror } from "./rewrite-hooks.ts";
import { rewriteReturns } from "./rewrite-returns.ts";
import { rewriteSymbolName } from "./rewrite-symbols.ts";
import { Rewriter } from "./rewriter.ts";
import { rewriteIdioms } from "./idioms.ts";

/** The user's code with its tokens, conditions and hooks spelled out, and the rest as it is. */
export function rewriteCode(span: Span, place: Place, context: Context): Code {
  const facts = context.user.factsOf(span);
  if (!facts) return copy(span);
  const rewriter = new Rewriter(span, (type) => rewriteType(type, place.module, context));
  for (const join of facts.lineJoins) rewriter.replace(join, "");
  for (const specifier of facts.specifiers) {
    const moved = context.movedImport?.(specifier);
    if (moved !== undefined) rewriter.replace(specifier, moved);
  }
  if (place.level === "action") rewriteReturns(facts, rewriter, place, context);
  const returned = returnedTokenSpans(facts, place, context);
  const done =
    place.level === "action" ? rewriteIdioms(facts, rewriter, place, context) : undefined;
  for (const use of facts.names) {
    if (done?.has(use)) continue;
    const bound = place.bound?.(use);
    if (bound !== undefined) rewriter.replaceName(use, bound);
    else rewriteName(use, returned.has(use.span.start), facts, rewriter, place, context);
  }
  for (const { file, start, end } of facts.bareBegins) {
    const blank = start + "BEGIN".length;
    rewriter.replace({ file, start: blank, end: blank + 1 }, "(");
    rewriter.insert(end, ")");
  }
  return rewriter.finish();
}

/** A type as written in a tag or a parameter, in parentheses if it could bind wrongly. */
export function rewriteType(
  span: Span,
  module: ModuleKind,
  context: Context,
  bound?: Place["bound"],
): Code {
  const type = rewriteCode(span, { module, level: "module", bound }, context);
  const facts = context.user.factsOf(span);
  if (facts?.endsInComment) return code`(${type}\n)`;
  return facts?.type?.isPrimary ? type : code`(${type})`;
}

function rewriteName(
  use: NameUse,
  isReturnedToken: boolean,
  facts: CodeFacts,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): void {
  const { user } = context;
  const { module, level } = place;
  if (use.isOwn && level === "action") return;
  const own = user.find(module, use.name, level !== "module");
  const name = unprefixed(use.name, context);
  const constant =
    isReturnedToken || !own ? constantOf(use, isReturnedToken, facts, place, context) : "";
  const exported = exportInScope(name, module, context);
  if (use.isInExportList) {
    // Written again as ours, so that the linker keeps its declaration.
    if (exported && !own && name === use.name) rewriter.replace(use.span, exported);
    else if (!own) rewriteSymbolName(use, rewriter, place, context);
    return;
  }
  if (constant) return rewriter.replaceName(use, constant);
  if (own?.isLocal) addTo(context.usedParameters, module, use.name);
  if (name === "yyerror") return rewriteYyerror(use, own, rewriter, place, context);
  if (own) return;

  const ofTree = treeName(use, module, context);
  if (ofTree) return rewriter.replaceName(use, ofTree);

  const shared = user.findElsewhere(module, use.name);
  if (shared?.module === "tokens") return borrow(use, shared, rewriter, module, context);
  if (rewriteHook(name, use, rewriter, place, context)) return;
  // The other file's own `Value` or `parse` is more likely meant than ours.
  if (shared && (use.role === "type" || !WELL_KNOWN.has(name))) {
    borrow(use, shared, rewriter, module, context);
  } else if (exported) {
    if (name === "yylex" || name === "yyparse") context.features.add("ambientScanner");
    rewriter.replaceName(use, exported);
  } else {
    rewriteSymbolName(use, rewriter, place, context);
  }
}

/** The function or type of ours that a name means with no import. */
function exportInScope(
  name: string,
  module: ModuleKind,
  { grammar, spec }: Context,
): Code | undefined {
  if ((module === "scanner" || module === "parser") && (name === "Options" || name === "Params"))
    return unit(`${module}/${name}`);
  if (EXPORTS_IN_SCOPE.either.includes(name)) return unit(`shared/${name}`);
  if (spec && EXPORTS_IN_SCOPE.scanner.includes(name)) {
    return unit(`${name === "yydecode" ? "shared" : "scanner"}/${name}`);
  }
  if (grammar && spec && EXPORTS_IN_SCOPE.pair.includes(name)) return unit(`parser/${name}`);
  if (!grammar || !EXPORTS_IN_SCOPE.grammar.includes(name)) return undefined;
  return unit(`${name === "Token" || name === "tokenName" ? "shared" : "parser"}/${name}`);
}

/** Brings in a name that another module declares, as a C linker would. */
function borrow(
  use: NameUse,
  { module: from, isExported, kind }: UserName,
  rewriter: Rewriter,
  to: ModuleKind,
  context: Context,
): void {
  const { name } = use;
  const uses = to === "scanner" ? context.user.scannerUses : context.user.grammarUses;
  const isAssigned = (other: NameUse): boolean =>
    other.name === name && (other.role === "write" || other.role === "update");
  const isType = use.role === "type" || kind === "type";
  // A `declare` of the name, TypeScript's `extern`, would clash with an import of it.
  if (!isType && (uses.some(isAssigned) || context.user.ambientNames(to).includes(name))) {
    addTo(context.sharedVariables, from, name);
    rewriter.replaceName(use, [unit(`${from}/yy${from}Variables`), `.${name}`]);
  } else {
    context.imports.share({ from, to, name, isType, exportedAs: isExported ? name : undefined });
  }
}
