import { groupBy } from "../analysis.ts";

/** What of a written rule decides its fields, before or after its symbols are numbered. */
export interface NamingRule<Symbol> {
  readonly rhs: readonly Symbol[];
  readonly names?: readonly (string | undefined)[];
  readonly sharesNames?: boolean;
}

export interface Field<Rule> {
  readonly name: string;
  /** Each place that has the name: several only if they are alternatives of a group. */
  readonly places: readonly { readonly rule: Rule; readonly index: number }[];
  readonly mayBeAbsent: boolean;
}

/** Through the arguments of `%rule`s, one group can be reached in very many ways. */
const known = new WeakMap<object, readonly Field<unknown>[]>();

/**
 * The `[name]`s of an alternative in their order, with those in its unnamed groups and options. A name
 * that it has more than once is listed twice.
 */
export function fieldsOf<Symbol, Rule extends NamingRule<Symbol>>(
  rule: Rule & NamingRule<Symbol>,
  rulesOf: (symbol: Symbol) => readonly Rule[],
): readonly Field<Rule>[] {
  if (!known.has(rule)) {
    const all = rule.rhs.flatMap((symbol, index): Field<Rule> | Field<Rule>[] => {
      const name = rule.names?.[index];
      if (name !== undefined) return { name, places: [{ rule, index }], mayBeAbsent: false };
      return eitherOf(
        rulesOf(symbol).map((each) => (each.sharesNames ? fieldsOf(each, rulesOf) : [])),
      );
    });
    const kept = new Set(
      [...groupBy(all, ({ name }) => name).values()].flatMap((same) => same.slice(0, 2)),
    );
    known.set(
      rule,
      all.filter((field) => kept.has(field)),
    );
  }
  return known.get(rule) as readonly Field<Rule>[];
}

/** The fields of a group, from those of its alternatives. */
function eitherOf<Rule>(choices: readonly (readonly Field<Rule>[])[]): Field<Rule>[] {
  const byName = choices.map((fields) => groupBy(fields, ({ name }) => name));
  return [...groupBy(choices.flat(), ({ name }) => name)].flatMap(([name, fields]) => {
    const twice = byName.map((each) => each.get(name) ?? []).find(({ length }) => length > 1);
    if (twice) return twice.map((field) => ({ ...field }));
    const places = [...new Set(fields.flatMap((field) => field.places))];
    return {
      name,
      places,
      mayBeAbsent: fields.length < choices.length || fields.some((each) => each.mayBeAbsent),
    };
  });
}
