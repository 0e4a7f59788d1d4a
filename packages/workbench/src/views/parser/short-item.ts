import type { SymbolId } from "@tsbison/grammar";
import type { Item, StateId } from "@tsbison/lalr";
import { positionsBy } from "../../page/lists.ts";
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

const MOST_LOOKAHEADS = 4;
const twinsByParser = new WeakMap<ParserModel, StateId[][]>();

/** For each state, all those with its kernel. */
function twinsOf(parser: ParserModel): StateId[][] {
  if (!twinsByParser.has(parser)) {
    const cores = parser.data.states.map(({ kernel }) => JSON.stringify(kernel));
    const byCore = positionsBy<string, string, StateId>(cores, (core) => core);
    twinsByParser.set(
      parser,
      cores.map((core) => byCore.get(core)!),
    );
  }
  return twinsByParser.get(parser)!;
}

/**
 * The lookaheads of each kernel item, as in `c/d`, where they are part of what the state is. Of a
 * long set, those come first that the states with the same kernel do not all have.
 */
export function tellingLookaheads(parser: ParserModel, state: StateId): string[] | undefined {
  const twins = twinsOf(parser)[state];
  if (twins.length === 1 && parser.data.lrType !== "canonical-lr") return undefined;
  const setOf = (each: StateId, item: number): readonly SymbolId[] =>
    parser.list(parser.list(parser.data.states[each].lookaheads)[item]);
  return parser.data.states[state].kernel.map((_, item) => {
    const own = setOf(state, item);
    const names = (tokens: readonly SymbolId[]): string =>
      tokens.map((token) => shorten(parser.name(token), 12)).join("/");
    if (own.length <= MOST_LOOKAHEADS + 1) return names(own);
    const shares = (token: SymbolId): number =>
      twins.filter((twin) => setOf(twin, item).includes(token)).length;
    const counts = new Map(own.map((token) => [token, shares(token)]));
    const rarest = own.toSorted((one, other) => counts.get(one)! - counts.get(other)!);
    return `${names(rarest.slice(0, MOST_LOOKAHEADS))} +${own.length - MOST_LOOKAHEADS}`;
  });
}
