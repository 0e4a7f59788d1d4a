import type { Item, StateId } from "@tsbison/lalr";
import type { ParserModel } from "../../page/parser-model.ts";
import { shorten } from "../../ui/text.ts";

/** An item in about `length` characters: the symbols farthest from the dot are left out first. */
export function shortItem(parser: ParserModel, { rule, dot }: Item, length: number): string {
  const { lhs, rhs } = parser.data.rules[rule];
  const names = rhs.map((symbol) => shorten(parser.name(symbol), 22));
  const within = (reach: number): string => {
    const [start, end] = [Math.max(0, dot - reach), dot + reach];
    const before = [...(start > 0 ? ["…"] : []), ...names.slice(start, dot)];
    const after = [...names.slice(dot, end), ...(end < names.length ? ["…"] : [])];
    return [shorten(parser.name(lhs), 22), "→", ...before, "•", ...after].join(" ");
  };
  let reach = 1;
  while (reach < names.length && within(reach + 1).length <= length) reach++;
  return within(reach);
}

/** The item that best tells a state from others: most states of `expr` have `expr • '+' expr`. */
export function tellingItem(parser: ParserModel, state: StateId): Item {
  const weight = ({ rule, dot }: Item): number => {
    const { lhs, rhs } = parser.data.rules[rule];
    return dot === 1 && rhs[0] === lhs ? 0 : dot;
  };
  const { kernel } = parser.data.states[state];
  return kernel.reduce((best, item) => (weight(item) > weight(best) ? item : best));
}
