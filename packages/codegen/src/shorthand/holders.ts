// Which values go on the stack with the symbols that they hold: see the runtime's parser/holders.ts.
import { asWritten, positionsPassedOn } from "@tsbison/grammar";
import type { Grammar, Rule, SymbolId } from "@tsbison/grammar";

const found = new WeakMap<Grammar, ReadonlySet<SymbolId>>();

/** The forms with no `%destructor` of their own whose values are made of symbols that have one. */
export function holdersOf(grammar: Grammar): ReadonlySet<SymbolId> {
  if (!found.has(grammar)) found.set(grammar, findHolders(grammar));
  return found.get(grammar)!;
}

/** An action answers for the values that it is given, as it does in any rule. */
export function positionsHeld(rule: Rule): readonly number[] {
  if (rule.action && !rule.action.isPredicate) return [];
  return rule.label ? rule.rhs.map((_, at) => at + 1) : positionsPassedOn(rule);
}

function findHolders(grammar: Grammar): Set<SymbolId> {
  const { symbols, rules } = asWritten(grammar);
  const holders = new Set<SymbolId>();
  if (!grammar.shorthand) return holders;
  const firstInlined = symbols.length - grammar.shorthand.inlined.length;
  const merged = new Set(rules.flatMap(({ lhs, merger }) => (merger ? lhs : [])));
  const users = symbols.map((): SymbolId[] => []);
  for (const rule of rules) {
    const { id, form, destructor } = symbols[rule.lhs];
    if (destructor || merged.has(id) || (!form && id < firstInlined)) continue;
    for (const position of positionsHeld(rule)) users[rule.rhs[position - 1]].push(id);
  }
  const reached = new Set(symbols.flatMap(({ id, destructor }) => (destructor ? id : [])));
  for (const symbol of reached) {
    for (const user of users[symbol]) {
      reached.add(user);
      holders.add(user);
    }
  }
  return holders;
}
