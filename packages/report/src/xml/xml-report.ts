import type { Grammar, GrammarSymbol, Rule } from "@tsbison/grammar";
import type { Automaton, State } from "@tsbison/lalr";
import {
  isAcceptRule,
  listedItems,
  listedReductions,
  listedTokens,
  reasonFor,
  symbolNames,
} from "../listing.ts";
import { enclose, leaf, parent } from "./elements.ts";

/** The bison whose format this is. */
const FORMAT_VERSION = "3.8.2";

/** The grammar and the automaton, as `bison -x` writes them. */
export function writeXml(automaton: Automaton): string {
  const { grammar, states } = automaton;
  const names = symbolNames(grammar);
  const report = parent("bison-xml-report", { version: FORMAT_VERSION, generator: "tsbison" }, [
    "",
    leaf("filename", {}, grammar.file.name),
    "",
    parent("grammar", {}, [rulesElement(automaton, names), ...symbolElements(grammar)]),
    "",
    parent(
      "automaton",
      {},
      states.flatMap((state) => ["", stateElement(grammar, names, state)]),
    ),
  ]);
  return `<?xml version="1.0"?>\n\n${report}\n`;
}

function rulesElement({ grammar, neverReduced }: Automaton, names: readonly string[]): string {
  const unreduced = new Set(neverReduced);
  const element = (rule: Rule, usefulness: string): string => {
    const prec = rule.precSpan ? rule.precedenceSymbol : undefined;
    const rhs = rule.rhs.map((symbol) => leaf("symbol", {}, names[symbol]));
    return parent(
      "rule",
      { number: rule.id, usefulness, percent_prec: prec === undefined ? undefined : names[prec] },
      [leaf("lhs", {}, names[rule.lhs]), parent("rhs", {}, rhs.length > 0 ? rhs : ["<empty/>"])],
    );
  };
  return parent("rules", {}, [
    ...grammar.rules.map((rule) =>
      element(rule, unreduced.has(rule.id) ? "useless-in-parser" : "useful"),
    ),
    ...grammar.useless.rules.map((rule) => element(rule, "useless-in-grammar")),
  ]);
}

function symbolElements(grammar: Grammar): string[] {
  const unused = new Set(grammar.useless.unusedTokens);
  const element = (kind: string, symbol: GrammarSymbol, usefulness: string): string =>
    leaf(kind, {
      "symbol-number": symbol.id,
      "token-number": symbol.reportedCode,
      name: symbol.name,
      type: symbol.valueType?.tag ?? "",
      usefulness,
      prec: symbol.precedence?.level,
      assoc: symbol.precedence?.associativity,
    });
  const terminals = listedTokens(grammar).map((token) =>
    element("terminal", token, unused.has(token.id) ? "unused-in-grammar" : "useful"),
  );
  const nonterminals = [
    ...grammar.symbols
      .slice(grammar.tokenCount)
      .map((each) => element("nonterminal", each, "useful")),
    ...grammar.useless.nonterminals.map((each) =>
      element("nonterminal", each, "useless-in-grammar"),
    ),
  ];
  return [parent("terminals", {}, terminals), parent("nonterminals", {}, nonterminals)];
}

function stateElement(grammar: Grammar, names: readonly string[], state: State): string {
  const items = listedItems(grammar, state, true).map(({ rule, dot, lookaheads }) => {
    const symbols = lookaheads?.map((token) => leaf("symbol", {}, names[token]));
    const children = symbols ? [enclose("lookaheads", {}, symbols)] : [];
    return parent("item", { "rule-number": rule, dot }, children);
  });
  const transitions = state.transitions.map(({ symbol, target }) =>
    leaf("transition", {
      type: symbol < grammar.tokenCount ? "shift" : "goto",
      symbol: names[symbol],
      state: target,
    }),
  );
  const errors = state.errors.map((token) =>
    leaf("error", { symbol: names[token] }, "nonassociative"),
  );
  const reductions = listedReductions(state).map(({ token, rule, isEnabled }) =>
    leaf("reduction", {
      symbol: token === undefined ? "$default" : names[token],
      rule: isAcceptRule(grammar, rule) ? "accept" : rule,
      enabled: isEnabled,
    }),
  );
  const resolutions = state.resolutions.map((resolution) =>
    leaf(
      "resolution",
      { rule: resolution.rule, symbol: names[resolution.token], type: resolution.outcome },
      reasonFor(grammar, resolution),
    ),
  );
  return parent("state", { number: state.id }, [
    parent("itemset", {}, items),
    parent("actions", {}, [
      parent("transitions", {}, transitions),
      parent("errors", {}, errors),
      parent("reductions", {}, reductions),
    ]),
    parent("solved-conflicts", {}, resolutions),
  ]);
}
