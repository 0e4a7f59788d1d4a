import {
  CALLED_ONLY,
  HOOKS,
  isAvailable,
  type Expression,
  type Hook,
  type NameUse,
  type TokenInfo,
  type UserName,
} from "@tsbison/actions";
import { spanOf, textOf, type Span } from "@tsbison/core";
import { code, join, unit, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { refuseAssignment } from "./assignments.ts";
import { lexerOfParser, ownerOf, type Owner } from "./owners.ts";
import type { Place } from "./place.ts";
import type { Rewriter } from "./rewriter.ts";
import { spellingOf, standAloneOf } from "./spellings.ts";

/** False if the name is no hook here. */
export function rewriteHook(
  name: string,
  use: NameUse,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): boolean {
  const hook = HOOKS.get(name);
  if (!hook || use.role === "type" || (CALLED_ONLY.has(name) && !use.call)) return false;
  if (!isAvailable(hook, context)) return false;
  if (hook.givesWay && context.user.claims(place.module, name)) return false;
  if (hook.form !== "variable" && refuseAssignment(use, context)) return true;
  for (const feature of spellingOf(hook).features) context.features.add(feature);
  if (hook.name === "YY_FATAL_ERROR" && use.call && use.statement) {
    // It throws by itself, but only a `throw` tells TypeScript so wherever it stands.
    rewriter.insert(use.span.start, "throw ");
    context.returningHooks.add(use);
  }
  if (hook.owner === "none") rewriter.replaceName(use, standAloneOf(hook)!);
  else if (hook.form === "jump") rewriteJump(hook, hook.owner, use, rewriter, place, context);
  else if (hook.form === "variable" || hook.form === "value")
    rewriteValue(hook, use, rewriter, place, context);
  else rewriteMethod(hook, use, rewriter, ownerOf(hook.owner, place, context));
  return true;
}

function rewriteMethod(hook: Hook, use: NameUse, rewriter: Rewriter, owner: Owner): void {
  const { path } = spellingOf(hook);
  if (use.call) {
    rewriter.replaceName(use, owner.member(path));
    dropScannerHandle(use.call.arguments, rewriter);
  } else if (hook.form === "command") rewriter.replaceName(use, [owner.member(path), "()"]);
  else rewriter.replaceName(use, owner.bound(path));
}

/** A reentrant flex scanner passes `yyscanner` last; here a hook knows its scanner. */
function dropScannerHandle(given: readonly Expression[], rewriter: Rewriter): void {
  const last = given.at(-1);
  if (last?.kind !== "name" || last.name !== "yyscanner") return;
  const { file, start, end } = last.span;
  rewriter.replace(spanOf(file, given.at(-2)?.span.end ?? start, end), "");
}

function rewriteValue(
  hook: Hook,
  use: NameUse,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): void {
  const { grammar, spec } = context;
  const { name, owner: kind } = hook;
  const isTokenPart = name === "yylval" || name === "yylloc";
  // A push parser has these two from its caller, not from a scanner.
  const isOfParser = isTokenPart && place.module === "parser" && place.level !== "module";
  const owner = isOfParser ? lexerOfParser() : ownerOf(kind, place, context);
  const isOfScanner = spec !== undefined && !isOfParser;
  if (name === "yygroups" && place.bindsGroups) return;
  const isAssigned = use.role === "write" || use.role === "update";
  if (isAssigned && (name === "yytext" || name === "yyleng")) context.features.add("leavesMatch");
  if (name === "yylineno" && isOfScanner && countsLines(use)) {
    return rewriter.replaceName(use, owner.member("place.linenoByHand"));
  }
  if (name === "yylloc" && isOfScanner && advancesLocation(use)) {
    context.features.add("manualLocations");
  }
  if (name === "yylval" && grammar?.code.union) {
    const maySetMember = isOfScanner && use.role !== "write" && use.member?.role !== "read";
    return rewriter.replaceName(use, owner.member(maySetMember ? "assigned" : "yylval"));
  }
  const member = name === "yylval" ? tokenMemberOf(use, context) : undefined;
  const slot = (type: Code): Code =>
    code`(${owner.code} as ${unit("shared/YYSlot")}<${type}>).yylval`;
  if (member) {
    const type = rewriter.typeOf(member.type);
    return rewriter.replaceNameWithGroup({ ...use, span: member.span }, slot(type));
  }
  const isInScanner = place.module === "scanner" && place.level !== "module";
  const type =
    name === "yylval" && isInScanner ? typeOfNextToken(use, rewriter, context) : undefined;
  const { path, isCalled } = spellingOf(hook);
  if (type) rewriter.replaceNameWithGroup(use, slot(type));
  else rewriter.replaceName(use, [owner.member(path), isCalled ? "()" : ""]);
}

/** The whole of a `yylval.NUM` under `api.value.type union`, and that token's type. */
function tokenMemberOf(
  use: NameUse,
  { grammar, tokens }: Context,
): { span: Span; type: Span } | undefined {
  const { member } = use;
  if (!member || !grammar?.settings.tokenMembers) return undefined;
  const type = tokens.byMember(member.name)?.valueType?.type;
  return type && { span: member.span, type };
}

/** As in `yylineno++` or `yylineno = yylineno + 1`. */
function countsLines({ name, role, assignment }: NameUse): boolean {
  const addends = role === "write" ? (assignment?.addends ?? []) : [];
  const addsToItself = addends.some((each) => each.kind === "name" && each.name === name);
  return role === "update" || (addsToItself && addends.length > 1);
}

/** As in `yylloc.first_line = yylloc.last_line` or `yylloc.last_column += yyleng`. */
function advancesLocation({ name, member, assignment }: NameUse): boolean {
  if (member?.role === "update") return member.name.startsWith("last_");
  const isEnd = (each: Expression): boolean =>
    each.kind === "member" && each.object === name && each.name.startsWith("last_");
  return !!member?.name.startsWith("first_") && !!assignment?.addends.some(isEnd);
}

/** The type of the tokens that the action may go on to return, where all are known. */
function typeOfNextToken(
  { nextReturns }: NameUse,
  rewriter: Rewriter,
  context: Context,
): Code | undefined {
  const { tokens, grammar } = context;
  const tokenOf = (value: Expression): TokenInfo | undefined => {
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
  const written = distinct.map(rewriter.typeOf);
  return written.length > 0 ? join(written, " | ") : undefined;
}

function rewriteJump(
  hook: Hook,
  kind: "scanner" | "parser",
  use: NameUse,
  rewriter: Rewriter,
  place: Place,
  context: Context,
): void {
  const owner = ownerOf(kind, place, context);
  const isPlainEnd = hook.effect === "terminate" && !context.spec?.code.yyterminate;
  const { path, isCalled } = spellingOf(hook);
  const result = isPlainEnd
    ? "0"
    : (standAloneOf(hook) ?? [owner.member(path), isCalled ? "()" : ""]);
  const { statement, call, span } = use;
  const canReturn = place.level === "action" && place.module === kind && !use.insideFunction;
  const whole = statement && canReturn ? statement : (call?.span ?? span);
  const [before, after] =
    whole === statement
      ? [code`{${place.beforeLeaving ?? ""} return `, "; }"]
      : [code`${unit("shared/yyjump")}(${owner.code}, `, ")"];
  if (whole === statement) context.returningHooks.add(use);
  else context.features.add(`${kind}Jumps`);
  if (kind === "parser") context.features.add("actionSignals");
  if (call && call.arguments.length > 0 && hook.name === "YYBACKUP") {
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
  context.features.add("ruleErrors");
  if (!isScanners || place.level !== "action") context.features.add("actionErrors");
  if (own) {
    const listener = isScanners ? owner.member("listener") : owner.ifRunning("reporter");
    return rewriter.replaceName(use, code`${unit("shared/yyrecording")}(${listener}, ${use.name})`);
  }
  if (!isScanners && place.level !== "module" && !user.findElsewhere(place.module, use.name)) {
    context.features.add("locations");
  }
  const method = isScanners ? "complain" : "reporter.yyerror";
  rewriter.replaceName(use, use.call ? owner.member(method) : owner.bound(method));
}
