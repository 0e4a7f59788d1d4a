import { nullableSymbols, type Grammar, type SymbolId } from "@tsbison/grammar";
import { code, type Code } from "../code.ts";
import type { Context } from "../context.ts";
import { ofParser } from "../runtime-names.ts";
import { placeOf } from "./operands.ts";

const nullables = new WeakMap<Grammar, readonly boolean[]>();

/**
 * An empty symbol lies at the end of the token before it, so a node that starts with one would take
 * in the blanks between. In a grammar with labels, this statement sees to it for part of a rule.
 */
export function skipEmpty(
  rhs: readonly SymbolId[],
  offset: number,
  length: number,
  context: Context,
): Code {
  const grammar = context.grammar!;
  if (length < 2 || offset < 0 || !context.shapes?.labels.size) return "";
  if (!nullables.has(grammar)) nullables.set(grammar, nullableSymbols(grammar));
  if (!nullables.get(grammar)![rhs[offset]]) return "";
  const places = code`${placeOf(offset)}, ${placeOf(offset + length - 1)}`;
  return code`        ${ofParser("stack.locations.skipEmpty")}(${places});\n`;
}
