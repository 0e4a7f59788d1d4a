import type { NameUse } from "@tsbison/actions";
import { textOf } from "@tsbison/core";
import {
  symbolAt,
  type Action,
  type Rule,
  type SymbolId,
  type SymbolReference,
} from "@tsbison/grammar";
import { statementsOf } from "../action-switch.ts";
import { code, comment, standingFor, unit, type Code } from "../code.ts";
import { alwaysLeaves, type Context } from "../context.ts";
import type { Place } from "../rewrite/place.ts";
import { rewriteCode, rewriteType } from "../rewrite/rewrite-code.ts";
import { ofParser, YYAT, YYLOCATION, YYVALUES } from "../runtime-names.ts";
import { placeOf, slotOf } from "../shorthand/operands.ts";
import { setsResultFirst } from "./values-read.ts";

/** The variable that stands for all the references to one value or location. */
interface Local {
  readonly name: string;
  readonly first: SymbolReference;
  readonly uses: NameUse[];
}

export interface Frame {
  /** The symbol of `$$`. */
  readonly result?: SymbolId;
  /** How many symbols the reduction takes off the stack; none for a mid-rule action. */
  readonly length: number;
  readonly level: Place["level"];
  /** More names that are in scope. */
  readonly bound?: Place["bound"];
  /** Where a reference leads, if that is not simply to its place on the stack. */
  readonly access?: (reference: SymbolReference, name: Code, isAssigned: boolean) => Access;
  /** The statement that gives the rule its value if the action has no `$$`. */
  readonly unassigned?: Code;
}

/** The type of a symbol's value. In a typed grammar an untyped token has its text. */
export function valueTypeOf(symbol: SymbolId | undefined, context: Context): Code {
  const grammar = context.grammar!;
  if (context.valueTypes && symbol !== undefined) return context.valueTypes.parser.ofSymbol(symbol);
  // Where the actions are dropped, a tag is of another language.
  if (!grammar.isTyped) return "any";
  const type =
    symbol === undefined ? grammar.settings.valueType : symbolAt(grammar, symbol).valueType?.type;
  if (type) return rewriteType(type, "parser", context);
  return symbol !== undefined && symbol < grammar.tokenCount ? "string" : "any";
}

/** An action between the statements that take its `$n` from the stack and put `$$` back. */
export function actionBody(action: Action, frame: Frame, context: Context): Code {
  const facts = context.user.factsOf(action.code);
  const references = new Map(action.references.map((each) => [each.span.start, each]));
  const locals = new Map<string, Local>();
  const localOf = new Map<NameUse, Local>();
  for (const use of facts?.names ?? []) {
    const first = references.get(use.span.start);
    if (!first) continue;
    const key = `${first.kind} ${first.position}`;
    const local = locals.get(key) ?? { name: nameOf(first, use), first, uses: [] };
    locals.set(key, local);
    local.uses.push(use);
    localOf.set(use, local);
    if (first.kind === "location") context.features.add("locations");
  }

  const typeOf = ({ explicitType, position, symbol }: SymbolReference): Code =>
    explicitType
      ? rewriteType(explicitType.type, "parser", context)
      : valueTypeOf(position === "result" ? frame.result : symbol, context);
  const loads: Code[] = [];
  const stores: Code[] = [];
  for (const local of locals.values()) {
    const { name, first, uses } = local;
    const isAssigned = uses.some(assigns);
    const access = first.kind === "value" ? valueAccess : locationAccess;
    const { value, store } =
      frame.access?.(first, name, isAssigned) ?? access(local, action, frame);
    const isResult = first.kind === "value" && first.position === "result";
    const cast = first.kind === "value" ? code` as ${typeOf(first)}` : "";
    const load =
      isResult && setsResultFirst(action, context)
        ? code`let ${name}: ${typeOf(first)};`
        : code`${isAssigned ? "let" : "const"} ${name} = ${value}${cast};`;
    loads.push("        ", standingFor(first.span, load), "\n");
    const isEdited = first.kind === "location" && uses.some(changesMember);
    if (isAssigned || isEdited || (isResult && frame.unassigned)) {
      stores.push(code` ${store ?? code`void ${name}`};`);
    }
  }
  if (frame.unassigned && !locals.has("value result")) stores.push(code` ${frame.unassigned};`);

  // Locations are values, as in C: after `@$ = @2`, a change to `@$` must leave `@2` alone.
  const copiesLocations = [...locals.values()].some(
    ({ first, uses }) =>
      first.kind === "location" && uses.some(assigns) && uses.some(changesMember),
  );
  const bound = (use: NameUse): Code | undefined => {
    const local = localOf.get(use);
    if (!local) return frame.bound?.(use);
    const reference = references.get(use.span.start)!;
    const isRetyped =
      reference.explicitType && reference.explicitType.tag !== local.first.explicitType?.tag;
    const name = local.name;
    const isWhole = reference.kind === "location" && use.role === "read" && !use.member;
    if (copiesLocations && isWhole) return code`{ ...${name} }`;
    if (!isRetyped) return name;
    return code`${use.followsOpenStatement ? ";" : ""}(${name} as unknown as ${typeOf(reference)})`;
  };
  const tokenValue = (use: NameUse): Code | undefined => {
    const { kind, symbol, position } = localOf.get(use)?.first ?? {};
    const token = symbol === undefined ? undefined : context.tokens.all[symbol];
    const isText = kind === "value" && position !== "result" && token?.carriesText;
    return isText ? localOf.get(use)!.name : undefined;
  };
  const { level } = frame;
  const place: Place = { module: "parser", level, beforeLeaving: stores, bound, tokenValue };
  if (action.isPredicate) {
    context.features.add("actionSignals");
    const test = rewriteCode(action.code, { ...place, level: "instance" }, context);
    const end = facts?.endsInComment ? "\n" : "";
    return code`${loads}        if (!(${test}${end})) return ${unit("parser/YYACTION_ERROR")};\n`;
  }
  const statements = statementsOf(rewriteCode(action.code, place, context), !!facts?.jumps.length);
  const storesAtEnd =
    stores.length > 0 && (frame.level !== "action" || !alwaysLeaves(action.code, context));
  return [loads, statements, storesAtEnd ? code`       ${stores}\n` : ""];
}

function assigns({ role }: NameUse): boolean {
  return role === "write" || role === "update";
}

function changesMember({ member }: NameUse): boolean {
  return member !== undefined && member.role !== "read";
}

/** For a rule with no action, where `$$` is `$1`: lets TypeScript judge whether the two types fit. */
export function defaultActionCheck(
  { lhs, rhs, rhsSpans }: Rule,
  context: Context,
): Code | undefined {
  if (!context.grammar!.isTyped || context.shapes) return undefined;
  const [wanted, given] = [lhs, rhs[0]].map((id) => context.grammar!.symbols[id]?.valueType?.type);
  if (!wanted || !given || textOf(wanted) === textOf(given)) return undefined;
  const [result, first] = [valueTypeOf(lhs, context), valueTypeOf(rhs[0], context)];
  const check = code`const $$: ${result} = ${YYVALUES}[${YYAT}] as ${first};`;
  const why = comment("        ", "Never run: this only checks the type of the default action.");
  return code`${why}        ${standingFor(rhsSpans[0], check)}\n        void $$;\n`;
}

/** How a local is read from the stack, and how a change to it is put back, if that matters. */
export interface Access {
  readonly value: Code;
  readonly store?: Code;
}

/** How far a reference is from the place of `$$`. */
function offsetOf({ position }: SymbolReference, { depth }: Action, { length }: Frame): number {
  return position === "result" ? 0 : position - 1 - (depth - length);
}

function valueAccess({ name, first }: Local, action: Action, frame: Frame): Access {
  const offset = offsetOf(first, action, frame);
  const slot = slotOf(offset);
  const isKept = first.position === "result" || offset < 0;
  return {
    value: slot,
    store: isKept ? code`${slot} = ${name}` : undefined,
  };
}

function locationAccess({ name, first }: Local, action: Action, frame: Frame): Access {
  if (frame.level !== "action") return { value: YYLOCATION };
  const offset = offsetOf(first, action, frame);
  const isResult = first.position === "result";
  const places =
    isResult && frame.length > 1 ? code`${YYAT}, ${placeOf(frame.length - 1)}` : placeOf(offset);
  const store = code`${ofParser("stack.locations.write")}(${name}, ${places})`;
  return {
    value: code`${ofParser("stack.locations.read")}(${places})`,
    store: isResult || offset < 0 ? store : undefined,
  };
}

/** A form that is a name already, as `$1` and `$left` are, keeps it. */
function nameOf({ span, kind, position }: SymbolReference, { name }: NameUse): string {
  if (name === textOf(span)) return name;
  const suffix = String(position).replace("-", "_");
  if (kind === "location") return position === "result" ? "yyloc" : `yyloc${suffix}`;
  return position === "result" ? "$$" : `$${suffix}`;
}
