// Which names can have a bearing on the tokens that a scanner returns, or on what it reports.
import type { NameUse, Operation, Piece, UserName } from "@tsbison/actions";
import { HOOKS, unprefixed } from "@tsbison/actions";
import type { Span } from "@tsbison/core";
import type { Context } from "../context.ts";

const ASSIGNS = /^(?:\+\+|--|(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=)$/;
const ADDS = ["push", "unshift", "add", "set"];

/** A document has no use for these, unless the scanner reads them back. */
const WRITTEN_HOOKS = ["yylval", "yylineno", "yycolumn", "yyextra", "yyfilename"];

export interface ScannerUse extends NameUse {
  readonly piece: Piece;
  /** Outside the actions, the name of the declaration that it stands in. */
  readonly owner?: string;
}

/**
 * The uses that the actions can reach. One in a function counts if the function is named by one that
 * does. One in a statement that only stores, such as `yylval = node(yylineno)` or `count++`, counts
 * if what it stores into is read by one that does.
 */
export function observedUses(context: Context): ScannerUse[] {
  let waiting = context.user
    .piecesOfFile("scanner")
    .flatMap((piece) => conditionalUses(piece, context));
  const observed: ScannerUse[] = [];
  for (const names = new Set<string>(); ;) {
    const isMet = ({ needs }: ConditionalUse): boolean => needs.every((name) => names.has(name));
    const met = waiting.filter(isMet);
    if (met.length === 0) return observed;
    waiting = waiting.filter((each) => !isMet(each));
    for (const { use } of met) {
      observed.push(use);
      names.add(use.name);
    }
  }
}

/** It is a function, a class or an enum, and so holds no state of its own. */
export function isCode({ keyword, parameters }: UserName): boolean {
  return ["function", "class", "enum"].includes(keyword) || (keyword === "const" && !!parameters);
}

interface ConditionalUse {
  readonly use: ScannerUse;
  readonly needs: readonly string[];
}

function conditionalUses(piece: Piece, context: Context): ConditionalUse[] {
  const { facts, role } = piece;
  if (!facts || role === "type") return [];
  const declares = role === "outside" || role === "instance";
  // What runs as the module loads, or as a scanner is made, is over before the first token.
  const uses = facts.names.filter(
    (use) => use.role !== "type" && (declares ? use.insideFunction : !use.isOwn),
  );
  const stores = facts.operations.flatMap((operation) => {
    const target = operation.isStatement && targetOf(operation, uses, context);
    if (!target) return [];
    const isOther = (use: NameUse): boolean => use !== target && holds(operation.span, use);
    const hasEffect = uses.some((use) => isOther(use) && mayHaveEffect(use, context));
    return { span: hasEffect ? target.span : operation.span, name: target.name };
  });
  return uses.flatMap((use) => {
    const name = unprefixed(use.name, context);
    const isPlaceOfError = name === "yylloc" && !use.member && use.callees[0] === "yyerror";
    if (name === "yyerror" || isPlaceOfError) return [];
    const owner =
      declares && facts.declarations.findLast(({ span }) => span.start < use.span.start);
    const store = stores.find(({ span }) => holds(span, use));
    const needs = [owner, store].flatMap((each) => (each ? each.name : []));
    return { use: { ...use, piece, owner: owner ? owner.name : undefined }, needs };
  });
}

function holds({ start, end }: Span, { span }: NameUse): boolean {
  return span.start >= start && span.start < end;
}

/** What a statement stores into, if that is all that its outermost operator does. */
function targetOf(
  { operator, operands }: Operation,
  uses: readonly NameUse[],
  context: Context,
): NameUse | undefined {
  const [first] = operands;
  if (operator !== "()" && !ASSIGNS.test(operator)) return undefined;
  const target = uses.find((use) => use.span.start === first.span.start);
  if (!target) return undefined;
  if (operator === "()") {
    const last = first.kind === "computed" ? first.operation?.operands.at(-1) : first;
    const method = last?.kind === "name" || last?.kind === "member" ? last.name : "";
    const isMethod = first.kind !== "name" && (ADDS.includes(method) || target.name === "console");
    if (!isMethod) return undefined;
  }
  const declared = context.user.find("scanner", target.name, true);
  const name = unprefixed(target.name, context);
  if (!declared && name === "yylloc") {
    return /^(?:first|last)_/.test(target.member?.name ?? "") ? target : undefined;
  }
  if (!declared && HOOKS.has(name)) return WRITTEN_HOOKS.includes(name) ? target : undefined;
  // A variable that is assigned may stand for any object, and so may one that is read.
  const isAssigned = (use: NameUse): boolean => use.name === target.name && use.role === "write";
  return first.kind === "name" || !context.user.scannerUses.some(isAssigned) ? target : undefined;
}

function mayHaveEffect(use: NameUse, context: Context): boolean {
  const access = use.member?.role ?? use.role;
  if (access === "write" || access === "update") return true;
  const declared = context.user.find("scanner", use.name, true);
  if (declared) return declared.kind !== "import" && (isCode(declared) || use.member !== undefined);
  const form = HOOKS.get(unprefixed(use.name, context))?.form;
  return form !== undefined && form !== "variable" && form !== "value";
}
