import { asWritten, positionsPassedOn } from "@tsbison/grammar";
import type { Action, Grammar, SymbolId, SymbolReference } from "@tsbison/grammar";
import type { Context } from "../context.ts";

/** The symbols whose values something may read. A token that is not among them makes no string. */
export function symbolsRead(
  plain: Grammar,
  context: Context,
  ignored?: ReadonlySet<SymbolReference>,
): (symbol: SymbolId) => boolean {
  const grammar = asWritten(plain);
  const references = grammar.rules.flatMap((rule) => rule.action?.references ?? []);
  const values = references.filter(
    (each) => each.kind === "value" && each.position !== "result" && !ignored?.has(each),
  );
  if (grammar.settings.trace || values.some(({ symbol }) => symbol === undefined))
    return () => true;

  const read = new Set<SymbolId>([
    ...values.map(({ symbol }) => symbol!),
    ...grammar.rules.flatMap(({ lhs, merger }) => (merger ? [lhs] : [])),
    ...grammar.starts.map(({ symbol }) => symbol),
    ...grammar.symbols.flatMap(({ id, destructor }) => (destructor ? [id] : [])),
  ]);
  // By default `$$` is `$1`.
  const passedOn = new Map<SymbolId, SymbolId[]>();
  for (const rule of grammar.rules) {
    if (rule.rhs.length === 0 || setsResultFirst(rule.action, context)) continue;
    const given = positionsPassedOn(rule).map((position) => rule.rhs[position - 1]);
    if (rule.action) read.add(rule.rhs[0]);
    else passedOn.set(rule.lhs, (passedOn.get(rule.lhs) ?? []).concat(given));
    // A name inside a group may be a field of the node around it.
    if (rule.sharesNames) rule.names?.forEach((name, at) => name && read.add(rule.rhs[at]));
  }
  for (const symbol of read) for (const first of passedOn.get(symbol) ?? []) read.add(first);
  return (symbol) => read.has(symbol);
}

/** The action assigns `$$` on every path before anything can read it, so `$1` is not its default. */
export function setsResultFirst(action: Action | undefined, { user }: Context): boolean {
  if (!action || !user.factsOf(action.code)?.result?.isAssignedFirst) return false;
  // `$<tag>$` under a second tag is written as a cast, which TypeScript takes for a read.
  const tags = action.references
    .filter(({ kind, position }) => kind === "value" && position === "result")
    .map(({ explicitType }) => explicitType?.tag);
  return tags.every((tag) => tag === undefined || tag === tags[0]);
}
