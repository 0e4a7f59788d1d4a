// The value of a tail is a record of all that its rule wants to know of the symbols in it.
import { fieldsOf, symbolAt, type Expansion, type Rule, type SymbolId } from "@tsbison/grammar";
import { code, join, literal, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { holdersOf } from "./holders.ts";
import { slotOf, type Operand } from "./operands.ts";

interface Wanted {
  readonly location: boolean;
  readonly held: boolean;
  readonly fields: readonly string[];
}

/** `operands` are by their index in the whole rule. */
export function tailRecord(
  { rule, parts, skipped, hasTail }: Expansion,
  operands: readonly Operand[],
  context: Context,
): Code {
  const members = operands.flatMap(({ value, extent, held = "[]", fields }, at): Code[] => {
    if (at < skipped || at >= skipped + parts.length) return [];
    const wanted = wantedAt(rule, at, context);
    const member = (part: string, each: Code): Code => code`${keyOf(at, part)}: ${each}`;
    return [
      member("", value),
      ...(wanted.location ? [member("@", extent.location)] : []),
      ...(wanted.held ? [member("&", held)] : []),
      ...wanted.fields.map((name) => member(`.${name}`, fields?.get(name) ?? "undefined")),
    ];
  });
  const last = parts.reduce((sum, { length }) => sum + length, 0);
  if (hasTail) members.push(code`...(${slotOf(last)} as object)`);
  return code`{ ${join(members, ", ")} }`;
}

/** The operands from `skipped` on, by their index in the whole rule. */
export function operandsInTail(
  rule: Rule,
  skipped: number,
  offset: number,
  context: Context,
): Operand[] {
  const operands: Operand[] = [];
  for (let at = skipped; at < rule.rhs.length; at++) {
    const wanted = wantedAt(rule, at, context);
    const member = (part: string): Code =>
      code`(${slotOf(offset)} as { [key: string]: any })[${keyOf(at, part)}]`;
    const location = member("@");
    operands[at] = {
      value: member(""),
      extent: { location, start: [location, ".start"], end: [location, ".end"] },
      held: wanted.held ? member("&") : undefined,
      fields: new Map(wanted.fields.map((name) => [name, member(`.${name}`)])),
    };
  }
  return operands;
}

function keyOf(at: number, part: string): string {
  return literal(`$${at + 1}${part}`);
}

function wantedAt(rule: Rule, at: number, { grammar, shapes }: Context): Wanted {
  const symbol = rule.rhs[at];
  const { references = [] } = rule.action ?? {};
  const hasFields = (rule.label ?? rule.sharesNames) && rule.names?.[at] === undefined;
  const part: Rule = { ...rule, rhs: hasFields ? [symbol] : [], names: undefined };
  return {
    location: references.some(({ kind, position }) => kind === "location" && position === at + 1),
    held: holdersOf(grammar!).has(symbol) || !!symbolAt(grammar!, symbol).destructor,
    fields: fieldsOf(part, (each: SymbolId) => shapes!.rulesOf[each]).map(({ name }) => name),
  };
}
