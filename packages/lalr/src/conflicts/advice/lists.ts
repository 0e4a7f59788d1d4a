// Advice for the conflicts that come from the way a list is written.

import type { Grammar, Rule, SymbolId } from "@tsbison/grammar";
import type { Clash, Derivation } from "../model.ts";
import type { GrammarFacts } from "../search/grammar-facts.ts";
import { type Advice, quoteRule } from "./wording.ts";

/** The `item` of `list: list item` or `list: item list`. */
function itemOf({ lhs, rhs }: Rule): SymbolId | undefined {
  if (rhs.length !== 2 || !rhs.includes(lhs)) return undefined;
  return rhs.find((symbol) => symbol !== lhs);
}

interface List {
  readonly rule: Rule;
  readonly item: SymbolId;
}

/** Tells a list from an expression, whose `e: e '!'` has the same shape. */
function isList(facts: GrammarFacts, symbol: SymbolId): boolean {
  return facts
    .rulesOf(symbol)
    .every(({ rhs }) => rhs.length <= 1 || (rhs[0] === symbol) !== (rhs.at(-1) === symbol));
}

function listsAmong(facts: GrammarFacts, rules: readonly Rule[]): List[] {
  return rules.flatMap((rule) => {
    const item = itemOf(rule);
    return item !== undefined && isList(facts, rule.lhs) ? [{ rule, item }] : [];
  });
}

function rulesIn(grammar: Grammar, { rule, children = [] }: Derivation): Rule[] {
  const below = children.flatMap((child) => rulesIn(grammar, child));
  return rule === undefined ? below : [grammar.rules[rule], ...below];
}

/** For a sentence with two derivations, the second of which is the reduction's. */
export function adviseAmbiguousList(
  facts: GrammarFacts,
  clash: Clash,
  derivations: readonly [Derivation, Derivation],
): Advice | undefined {
  const { grammar } = facts;
  const [first, second] = derivations.map((tree) => listsAmong(facts, rulesIn(grammar, tree)));
  const longerIn = (lists: List[], others: List[]): List[] => {
    const count = (among: List[], { rule }: List) => among.filter((l) => l.rule === rule).length;
    return lists.filter((list) => count(lists, list) > count(others, list));
  };
  const [inFirst, inSecond] = [longerIn(first, second), longerIn(second, first)];
  const differing = [...inSecond, ...inFirst];

  const ofEmptyItems = differing.find(({ item }) => facts.isNullable(item));
  if (ofEmptyItems) return adviseEmptyItem(grammar, ofEmptyItems);
  for (const list of differing) {
    const advice = adviseTwoBeginnings(facts, clash, list);
    if (advice) return advice;
  }
  if (clash.earlier !== undefined || inSecond.length === 0) return undefined;
  const [outer] = inSecond;
  const inner = inFirst.find(({ rule }) => facts.canBegin([outer.item], rule.lhs));
  if (inner) return adviseNestedLists(grammar, outer, inner);
  return inFirst.length === 0 && !facts.isToken(outer.item)
    ? adviseUnseparated(grammar, clash, outer)
    : undefined;
}

function namesOf({ symbols }: Grammar, { rule, item }: List): [list: string, item: string] {
  return [symbols[rule.lhs].name, symbols[item].name];
}

function adviseEmptyItem(grammar: Grammar, list: List): Advice {
  const [name, item] = namesOf(grammar, list);
  return {
    cause: `${item} can be empty, so ${name} can hold any number of them that no input shows`,
    fix: { message: `make each ${item} read at least one token, and let ${name} be empty instead` },
  };
}

function adviseTwoBeginnings(facts: GrammarFacts, clash: Clash, list: List): Advice | undefined {
  const { grammar } = facts;
  const rules = facts.rulesOf(list.rule.lhs);
  const empty = rules.find(({ rhs }) => rhs.length === 0);
  const single = rules.find(({ rhs }) => rhs.length === 1 && rhs[0] === list.item);
  if (!empty || !single || grammar.rules[clash.reduce].lhs !== list.rule.lhs) return undefined;
  const [name, item] = namesOf(grammar, list);
  return {
    cause: `a list of one ${item} has two derivations: by its own rule, and as an empty list with one more`,
    fix: {
      message: `remove ${quoteRule(grammar, single.id)}; or, if ${name} must not be empty, remove ${quoteRule(grammar, empty.id)}`,
    },
  };
}

function adviseNestedLists(grammar: Grammar, outer: List, inner: List): Advice {
  const [outerName] = namesOf(grammar, outer);
  const [name, item] = namesOf(grammar, inner);
  return {
    cause: `${name} is a list within the list ${outerName}, so two ${item} in a row are one ${name} or two. The parser shifts, which makes each ${name} as long as it can be`,
    fix: {
      message: `if that is meant, accept the conflict with %expect; otherwise let ${outerName} hold each ${item} directly, without ${name}`,
    },
  };
}

function adviseUnseparated(grammar: Grammar, { conflict }: Clash, list: List): Advice {
  const [name, item] = namesOf(grammar, list);
  const token = grammar.symbols[conflict.token].name;
  return {
    cause: `nothing marks where one ${item} of ${name} ends, so ${token} can go on with it or start the next. The parser shifts, which goes on with it`,
    fix: {
      message: `end each ${item} with a token, such as ';' or a newline; or accept the conflict with %expect`,
    },
  };
}

/** For `program: variables functions`, where an item of either list can start with the token. */
export function adviseAdjacentLists(facts: GrammarFacts, clash: Clash): Advice | undefined {
  const { grammar } = facts;
  const { token } = clash.conflict;
  const listOf = (symbol: SymbolId): List | undefined =>
    listsAmong(facts, facts.rulesOf(symbol)).find(({ item }) => facts.canBegin([item], token));
  const { lhs } = grammar.rules[clash.reduce];
  if (!listOf(lhs)) return undefined;
  for (const { rhs } of grammar.rules) {
    for (let index = 1; index < rhs.length; index++) {
      const pair = rhs.slice(index - 1, index + 1);
      const [before, after] = pair.includes(lhs) ? pair.map(listOf) : [];
      if (!before || !after) continue;
      const [[first, firstItem], [second, secondItem]] = [before, after].map((list) =>
        namesOf(grammar, list),
      );
      return {
        cause: `the parser must decide here whether ${first} has ended and ${second} begun, but both ${firstItem} and ${secondItem} can start with ${grammar.symbols[token].name}`,
        fix: {
          message: `make them one list, as in \`items: %empty | items ${firstItem} | items ${secondItem}\`, and check their order in an action`,
        },
      };
    }
  }
  return undefined;
}
