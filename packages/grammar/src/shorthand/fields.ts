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

/** The `[name]`s of an alternative in their order, with those in its unnamed groups and options. */
export function fieldsOf<Symbol, Rule extends NamingRule<Symbol>>(
  rule: Rule & NamingRule<Symbol>,
  rulesOf: (symbol: Symbol) => readonly Rule[],
): Field<Rule>[] {
  return rule.rhs.flatMap((symbol, index) => {
    const name = rule.names?.[index];
    if (name !== undefined) return { name, places: [{ rule, index }], mayBeAbsent: false };
    const choices = rulesOf(symbol).map((each) =>
      each.sharesNames ? fieldsOf(each, rulesOf) : [],
    );
    const merged: Field<Rule>[] = [];
    for (const fields of choices) {
      const earlier = [...merged];
      for (const field of fields) {
        // A name that one alternative has twice stays twice, for the check to find.
        const twin = earlier.findIndex((each) => each?.name === field.name);
        const mayBeAbsent =
          field.mayBeAbsent || choices.some((each) => each.every((f) => f.name !== field.name));
        if (twin < 0) merged.push({ ...field, mayBeAbsent });
        else {
          const { places, mayBeAbsent: wasAbsent } = merged[twin];
          merged[twin] = {
            name: field.name,
            places: [...places, ...field.places],
            mayBeAbsent: mayBeAbsent || wasAbsent,
          };
          delete earlier[twin];
        }
      }
    }
    return merged;
  });
}
