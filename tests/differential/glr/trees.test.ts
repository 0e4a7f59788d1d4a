import { load } from "../../support/load.ts";
import { differentialSeeds } from "../../support/oracle.ts";
import { createRandom } from "../../support/random.ts";
import { MID_RULE_ACTION, printGrammar, randomGrammar } from "../random-grammar.ts";
import { isCyclic, LETTERS, randomInput } from "../random-parser.ts";
import { allTrees, Endless, TooMany, treeProduct, type RankedRule } from "./all-trees.ts";

/** Any grammar at all, with cycles, empty rules and hidden left recursion, whose value is its trees. */
function randomCase(seed: number) {
  const random = createRandom(seed);
  const whole = randomGrammar(random);
  const tokens = whole.tokens.slice(0, random.between(2, 3));
  const narrowed = (symbol: string) =>
    symbol === "error" || whole.tokens.includes(symbol) ? random.pick(tokens) : symbol;
  const unranked = whole.rules.map(({ lhs, rhs }) => ({ lhs, rhs: rhs.map(narrowed) }));
  // A reduction that is made before the split cannot be outranked by a cycle that follows it.
  const isRanked = random.chance(0.3) && !isCyclic({ ...whole, rules: unranked });
  const rules = unranked.map(({ lhs, rhs }): RankedRule => {
    const rank = isRanked ? random.between(1, 2) : 1;
    const isEvenOnly = tokens.includes(rhs[0]) && random.chance(0.15);
    const position = random.between(1, rhs.length);
    if (rhs.length > 0 && (isEvenOnly || random.chance(0.1))) {
      rhs = rhs.toSpliced(position, 0, MID_RULE_ACTION);
    }
    const predicates = isEvenOnly ? { [position]: "Number($1[0]) % 2 === 0" } : {};
    return { lhs, rhs, rank, isEvenOnly, predicates, choice: `%dprec ${rank} %merge <both>` };
  });
  const grammar = { ...whole, tokens, rules, precedence: [] };
  const text = printGrammar(grammar, {
    declarations: `%{ import { both, product } from "trees"; %} %glr-parser
      %define lr.type ${random.pick(["lalr", "ielr", "canonical-lr"])}`,
    // A mid-rule action hands on the values before it, which must be those of its own tree.
    action: ({ rhs, predicates }: RankedRule, index, position) => {
      const last = rhs.findLastIndex(
        (symbol, at) => at < position && symbol === MID_RULE_ACTION && !predicates[at],
      );
      const parts = rhs.slice(0, position).flatMap((symbol, at) => {
        if (at === last) return `...$${at + 1}`;
        return at < last || symbol === MID_RULE_ACTION ? [] : `$${at + 1}`;
      });
      return position < rhs.length ? `$$ = [${parts}];` : `$$ = product(${index}, [${parts}]);`;
    },
  });
  const inputs = random
    .times(20, 20, () => [...randomInput(grammar, random).replace(/[\s?!]/g, "")].slice(0, 7))
    .map((letters) =>
      letters.map((each) => tokens.find((name) => (LETTERS[name] ?? name[1]) === each)),
    );
  return { grammar, text, inputs };
}

const both = (first: string[], second: string[]) => [...first, ...second];

test.each(differentialSeeds({ quick: 15, long: 400 }))(
  "%%merge is given each tree once, in random grammar %i",
  (seed) => {
    const { grammar, text, inputs } = randomCase(seed);
    const imports = { trees: { both, product: treeProduct } };
    const { createParser, Token } = load({ grammar: text, imports, warnings: ["none"] });
    const parse = (tokens: string[]) => {
      const parser = createParser();
      tokens.forEach((name, at) => parser.push(Token[name] ?? name[1], [String(at)]));
      parser.push(0);
      if (/derives itself/.test(parser.errors[0]?.message)) return "endless";
      return parser.ok ? parser.value.sort() : [];
    };
    for (const tokens of inputs) {
      const [wanted, found] = [() => allTrees(grammar, tokens).sort(), () => parse(tokens)].map(
        outcomeOf,
      );
      if (wanted === "too many" || found === "too many") continue;
      // The stack that is brought back after a syntax error may have a cycle on it.
      const isRefusedByBoth = wanted.length === 0 && found === "endless";
      expect({ text, tokens, trees: isRefusedByBoth ? [] : found }).toEqual({
        text,
        tokens,
        trees: wanted,
      });
    }
  },
);

function outcomeOf(find: () => string | string[]) {
  try {
    return find();
  } catch (error) {
    if (error instanceof Endless) return "endless";
    if (error instanceof TooMany) return "too many";
    throw error;
  }
}
