import { spanOf, textOf, type NameUse, type ReturnedValue, type Span } from "@tsbison/core";
import { code, data, join, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import type { TokenInfo } from "../tokens/token-table.ts";
import type { UserName } from "../user-code.ts";
import { CALLED_ONLY, HOOKS, JUMPS, type Hook, type Jump } from "./hooks.ts";
import type { Place } from "./place.ts";
import { rewriteType } from "./rewrite-code.ts";
import type { Rewriter } from "./rewriter.ts";

/** What a grammar with no .l file knows of its scanner. */
export const OF_ANY_LEXER = new Set(["yytext", "yylineno", "yylval", "yylloc"]);

/** False if the name is no hook here. */
export function rewriteHook(
  name: string,
  use: NameUse,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): boolean {
  const hook = HOOKS.get(name) ?? JUMPS.get(name);
  if (!hook || use.role === "type" || (CALLED_ONLY.has(name) && !use.call)) return false;
  if ((hook.owner === "parser" && !context.grammar) || (name === "YY_NUM_RULES" && !context.spec)) {
    return false;
  }
  if (hook.owner === "scanner" && !context.spec && !OF_ANY_LEXER.has(name)) return false;
  const isVariable = "form" in hook && hook.form === "value" && /^[a-z][\w.]*$/i.test(hook.text);
  if (!isVariable && refuseAssignment(use, context)) return true;
  for (const feature of hook.features) context.features.add(feature);
  if ("result" in hook) rewriteJump(hook, use, rewriter, place, context);
  else if (hook.owner === "none") rewriter.replaceName(use, hook.text);
  else if (hook.form === "value") rewriteValue(hook, use, rewriter, place, context);
  else rewriteMethod(hook, use, rewriter, ownerOf(hook.owner, place, context));
  return true;
}

/** Says whether the use assigns to a hook that is no variable, which is reported. */
function refuseAssignment({ name, role, span }: NameUse, { diagnostics }: Context): boolean {
  if (role !== "write" && role !== "update") return false;
  const message = /^YY_?(?:START|STATE)$/.test(name)
    ? "change the start condition with BEGIN(...)"
    : `if you mean a variable of your own, declare it: let ${name};`;
  diagnostics.error(span, `${name} is not a variable, and cannot be assigned`, {
    fix: { message },
  });
  return true;
}

function ownerOf(owner: Hook["owner"], place: Place, { spec, features }: Context): string {
  const isInside = place.level !== "module";
  if (isInside && place.module === owner) return "yy";
  if (owner === "scanner" && spec) {
    features.add("ambientScanner");
    return "yycurrent()";
  }
  if (isInside && place.module === "parser") return "yy.lexer";
  features.add("ambientParser");
  return owner === "scanner" ? "yylexer()" : "yyparser()";
}

function rewriteMethod(
  { text, form }: Hook,
  use: NameUse,
  rewriter: Rewriter,
  owner: string,
): void {
  const { call } = use;
  const member = `${owner}.${text}`;
  if (call) {
    rewriter.replaceName(use, member);
    dropScannerHandle(call.arguments, rewriter);
  } else rewriter.replaceName(use, form === "command" ? `${member}()` : `${member}.bind(${owner})`);
}

/** A reentrant flex scanner passes `yyscanner` last; here a hook knows its scanner. */
function dropScannerHandle(given: readonly Span[], rewriter: Rewriter): void {
  const last = given.at(-1);
  if (!last || textOf(last) !== "yyscanner") return;
  rewriter.replace(spanOf(last.file, given.at(-2)?.end ?? last.start, last.end), "");
}

function rewriteValue(
  { text, owner: kind }: Hook,
  use: NameUse,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): void {
  const { grammar, spec } = context;
  const isTokenPart = text === "yylval" || text === "yylloc";
  // A push parser has these two from its caller, not from a scanner.
  const isOfParser = isTokenPart && place.module === "parser" && place.level !== "module";
  const owner = isOfParser ? "yy.lexer" : ownerOf(kind, place, context);
  const isOfScanner = spec !== undefined && !isOfParser;
  if (text === "groups()" && place.bindsGroups) return;
  if (text === "yylineno" && isOfScanner && countsLines(use)) {
    return rewriter.replaceName(use, `${owner}.linenoByHand`);
  }
  if (text === "yylloc" && isOfScanner && advancesLocation(use)) {
    context.features.add("manualLocations");
  }
  if (text === "yylval" && grammar?.code.union) {
    const isAssigned = isOfScanner && use.role !== "write" && use.member?.role !== "read";
    return rewriter.replaceName(use, `${owner}.${isAssigned ? "assigned" : "yylval"}`);
  }
  const member = text === "yylval" ? tokenMemberOf(use, context) : undefined;
  if (member) {
    const slot = code`(${owner} as YYSlot<${rewriteType(member.type, place.module, context)}>)`;
    return rewriter.replaceNameWithGroup({ ...use, span: member.span }, code`${slot}.yylval`);
  }
  const type = text === "yylval" && owner === "yy" ? typeOfNextToken(use, context) : undefined;
  if (type) rewriter.replaceNameWithGroup(use, code`(yy as YYSlot<${type}>).yylval`);
  else rewriter.replaceName(use, `${owner}.${text}`);
}

/** The whole of a `yylval.NUM` under `api.value.type union`, and that token's type. */
function tokenMemberOf(
  use: NameUse,
  { grammar, tokens }: Context,
): { span: Span; type: Span } | undefined {
  const written = grammar?.settings.tokenMembers && /^\s*\.\s*(\w+)/.exec(textAfter(use));
  const type = written && tokens.byName.get(written[1])?.valueType?.type;
  return type ? { span: { ...use.span, end: use.span.end + written[0].length }, type } : undefined;
}

function textAfter({ span }: NameUse): string {
  return span.file.text.slice(span.end, span.end + 60);
}

function countsLines(use: NameUse): boolean {
  return use.role === "update" || /^\s*=\s*yylineno\s*\+/.test(textAfter(use));
}

/** As in `yylloc.first_line = yylloc.last_line` or `yylloc.last_column += yyleng`. */
function advancesLocation(use: NameUse): boolean {
  const copiesEnd = /^\.first_\w+\s*=\s*yylloc\.last_/.test(textAfter(use));
  return copiesEnd || (use.member?.role === "update" && use.member.name.startsWith("last_"));
}

/** The type of the tokens that the action may go on to return, where all are known. */
function typeOfNextToken({ nextReturns }: NameUse, context: Context): Code | undefined {
  const { tokens, grammar } = context;
  const tokenOf = (value: ReturnedValue): TokenInfo | undefined => {
    if (value.kind === "string") return tokens.bySpelling.get(value.text);
    const isNamed = value.kind === "name" || (value.kind === "member" && value.object === "Token");
    return isNamed ? tokens.byName.get(value.name) : undefined;
  };
  const returned = nextReturns.flatMap(({ values }) => values);
  if (!grammar?.isTyped || returned.some((value) => value.kind !== "number" && !tokenOf(value))) {
    return undefined;
  }
  const types = returned.flatMap((value) => tokenOf(value)?.valueType?.type ?? []);
  const distinct = [...new Map(types.map((type) => [textOf(type), type])).values()];
  const written = distinct.map((type) => rewriteType(type, "scanner", context));
  return written.length > 0 ? join(written, " | ") : undefined;
}

function rewriteJump(
  { owner: kind, result: pattern }: Jump,
  use: NameUse,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): void {
  const owner = ownerOf(kind, place, context);
  const isPlainEnd = pattern.includes("terminate") && !context.spec?.code.yyterminate;
  const result = isPlainEnd ? "0" : pattern.replace("$", owner);
  const { statement, call, span } = use;
  const canReturn = place.level === "action" && place.module === kind && !use.insideFunction;
  const whole = statement && canReturn ? statement : (call?.span ?? span);
  const [before, after] =
    whole === statement
      ? [code`{${place.beforeLeaving ?? ""} return `, "; }"]
      : [`yyjump(${owner}, `, ")"];
  if (whole === statement) context.returningHooks.add(use);
  else context.features.add(`${kind}Jumps`);
  if (kind === "parser") context.features.add("actionSignals");
  if (call && call.arguments.length > 0 && result.endsWith("backUp")) {
    rewriter.replace(span, [before, result]);
    rewriter.replace(spanOf(span.file, call.span.end, whole.end), after);
  } else if (whole === span) rewriter.replaceName(use, [before, result, after]);
  else rewriter.replace(whole, [before, result, after]);
}

/** Whoever defines `yyerror`, a call of it is an error of the parse that is running. */
export function rewriteYyerror(
  use: NameUse,
  own: UserName | undefined,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): void {
  const { grammar, spec, user } = context;
  const isScanners = !grammar || (spec !== undefined && place.module === "scanner");
  if (use.role === "type" || (own && (!grammar || !use.call))) return;
  if (refuseAssignment(use, context)) return;
  const owner = ownerOf(isScanners ? "scanner" : "parser", place, context);
  if (own) {
    const listener = isScanners
      ? `${owner}.listener`
      : owner === "yy"
        ? owner
        : "yyparsers.running";
    return rewriter.replaceName(use, code`yyrecording(${listener}, ${data(use.name)})`);
  }
  if (!isScanners && place.level !== "module" && !user.findElsewhere(place.module, use.name)) {
    context.features.add("locations");
  }
  const method = `${owner}.${isScanners ? "complain" : "yyerror"}`;
  rewriter.replaceName(use, use.call ? method : `${method}.bind(${owner})`);
}
