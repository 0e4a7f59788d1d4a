import type { Action, Grammar, SymbolId } from "@tsbison/grammar";
import type { Context } from "../context.ts";

/** The symbols whose values something may read. A token that is not among them makes no string. */
export function symbolsRead(grammar: Grammar, context: Context): (symbol: SymbolId) => boolean {
  const references = grammar.rules.flatMap((rule) => rule.action?.references ?? []);
  const values = references.filter(
    ({ kind, position }) => kind === "value" && position !== "result",
  );
  if (grammar.settings.trace || values.some(({ symbol }) => symbol === undefined))
    return () => true;

  const read = new Set<SymbolId>([
    ...values.map(({ symbol }) => symbol!),
    ...grammar.starts.map(({ symbol }) => symbol),
    ...grammar.symbols.flatMap(({ id, destructor }) => (destructor ? [id] : [])),
  ]);
  // By default `$$` is `$1`.
  const passedOn = new Map<SymbolId, SymbolId[]>();
  for (const rule of grammar.rules) {
    if (rule.rhs.length === 0 || setsResultFirst(rule.action, context)) continue;
    if (rule.action) read.add(rule.rhs[0]);
    else passedOn.set(rule.lhs, (passedOn.get(rule.lhs) ?? []).concat(rule.rhs[0]));
  }
  for (const symbol of read) for (const first of passedOn.get(symbol) ?? []) read.add(first);
  return (symbol) => read.has(symbol);
}

/** The action's first use of `$$` is to assign it, at its top level. */
export function setsResultFirst(action: Action | undefined, { user }: Context): boolean {
  const results = action?.references.filter(
    (each) => each.position === "result" && each.kind === "value",
  );
  const facts = action && user.factsOf(action.code);
  if (results?.length !== 1 || !facts || facts.returns.length > 0) return false;
  const { file, start } = results[0].span;
  const use = facts.names.find(({ span }) => span.start === start);
  const before = file.text.slice(action!.code.start + 1, start);
  return (
    use?.role === "write" &&
    use.startsStatement &&
    !/[{}]|YY|\b(?:break|continue|if|else|while|for|do)\b/.test(before)
  );
}
