import { ambientNames, textOf, type NameUse, type Span } from "@tsbison/core";
import { code, copy, data, type Code } from "../code.ts";
import { addTo, type Context } from "../context.ts";
import type { ModuleKind } from "../model.ts";
import type { UserName } from "../user-code.ts";
import { constantOf, returnedTokenSpans, WELL_KNOWN } from "./constants.ts";
import { EXPORTS_IN_SCOPE } from "./hooks.ts";
import type { Place } from "./place.ts";
import { rewriteHook, rewriteYyerror } from "./rewrite-hooks.ts";
import { rewriteReturns } from "./rewrite-returns.ts";
import { Rewriter } from "./rewriter.ts";
import { rewriteTextIdioms } from "./text-idioms.ts";

/** The user's code with its tokens, conditions and hooks spelled out, and the rest as it is. */
export function rewriteCode(span: Span, place: Place, context: Context): Code {
  const facts = context.user.factsOf(span);
  if (!facts) return copy(span);
  const rewriter = new Rewriter(span);
  if (place.isMacro) rewriter.dropLineJoins();
  if (place.level === "action") rewriteReturns(facts, rewriter, place, context);
  const returned = returnedTokenSpans(facts, place, context);
  const isScanning = place.module === "scanner" && place.level === "action";
  const done = isScanning ? rewriteTextIdioms(facts, rewriter, context) : undefined;
  for (const use of facts.names) {
    if (done?.has(use)) continue;
    const bound = place.bound?.(use);
    if (bound !== undefined) rewriter.replaceName(use, bound);
    else rewriteName(use, returned.has(use.span.start), rewriter, place, context);
  }
  for (const { file, start, end } of facts.bareBegins) {
    const blank = start + "BEGIN".length;
    rewriter.replace({ file, start: blank, end: blank + 1 }, "(");
    rewriter.insert(end, ")");
  }
  return rewriter.finish();
}

/** A type as written in a tag or a parameter, in parentheses if it could bind wrongly. */
export function rewriteType(span: Span, module: ModuleKind, context: Context): Code {
  const type = rewriteCode(span, { module, level: "module" }, context);
  const text = textOf(span);
  if (/^[\w$.]+(?:<[\w$, [\]]*>)?(?:\[\])*$/.test(text)) return type;
  return code`(${type}${text.includes("//") ? "\n" : ""})`;
}

function rewriteName(
  use: NameUse,
  isReturnedToken: boolean,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): void {
  const { user, grammar, spec } = context;
  const { module, level } = place;
  if (use.isOwn && level === "action") return;
  const own = user.find(module, use.name, level !== "module");
  const name = unprefixed(use.name, context);
  const constant = isReturnedToken || !own ? constantOf(use, isReturnedToken, place, context) : "";
  const isInScope =
    EXPORTS_IN_SCOPE.either.includes(name) ||
    (spec && EXPORTS_IN_SCOPE.scanner.includes(name)) ||
    (grammar && EXPORTS_IN_SCOPE.grammar.includes(name)) ||
    (module !== "tokens" && (name === "Options" || name === "Params"));
  if (isExportClause(use)) {
    // Written again as ours, so that the linker keeps its declaration.
    if (isInScope && !own && name === use.name) rewriter.replace(use.span, name);
    return;
  }
  if (constant) return rewriter.replaceName(use, data(constant));
  if (own?.isLocal) addTo(context.usedParameters, module, use.name);
  if (name === "yyerror") return rewriteYyerror(use, own, rewriter, place, context);
  if (own) return;

  const shared = user.findElsewhere(module, use.name);
  if (shared?.module === "tokens") return borrow(use, shared, rewriter, module, context);
  if (rewriteHook(name, use, rewriter, place, context)) return;
  // The other file's own `Value` or `parse` is more likely meant than ours.
  if (shared && (use.role === "type" || !WELL_KNOWN.has(name))) {
    borrow(use, shared, rewriter, module, context);
  } else if (isInScope) {
    if (name === "yylex" || name === "yyparse") context.features.add("ambientScanner");
    rewriter.replaceName(use, name);
  }
}

/** `calclval` under the prefix `calc` is `yylval`. */
function unprefixed(name: string, { grammar, spec }: Context): string {
  for (const prefix of [grammar?.settings.prefix, spec?.settings.prefix]) {
    if (!prefix || !name.startsWith(prefix)) continue;
    const rest = name.slice(prefix.length);
    if (PREFIXED.test(rest)) return `yy${rest}`;
  }
  return name;
}

export const PREFIXED =
  /^(?:text|leng|lineno|in|out|lval|lloc|char|nerrs|debug|error|lex(?:_destroy)?|parse|restart|[gs]et_(?:text|leng|lineno|column|in|out|extra|debug|lval|lloc)|(?:_\w+|p\w+)_buffer(?:_state)?|_scan_(?:string|bytes)|_flex_debug)$/;

function isExportClause({ span: { file, start }, role }: NameUse): boolean {
  if (role !== "read") return false;
  const brace = file.text.lastIndexOf("{", start);
  const before = file.text.slice(Math.max(brace - 16, 0), brace);
  return /export\s*(?:type\s*)?$/.test(before) && !file.text.slice(brace, start).includes("}");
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
  if (!isType && (uses.some(isAssigned) || isDeclaredAmbient(use))) {
    addTo(context.lentVariables, from, name);
    rewriter.replaceName(use, [`yy${from}Variables.`, data(name)]);
  } else {
    context.exchange.share({
      from,
      to,
      local: name,
      isType,
      exportedAs: isExported ? name : undefined,
    });
  }
}

/** A `declare` of the name, TypeScript's `extern`, would clash with an import of it. */
function isDeclaredAmbient({ name, span }: NameUse): boolean {
  return ambientNames(span.file.text).includes(name);
}
