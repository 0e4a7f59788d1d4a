/** A left side and its right side. A symbol with no rule is a token. */
export type PlainRule = readonly [lhs: string, rhs: readonly string[]];

/** Earley's recogniser, which shares nothing with LR. Every rule must derive some text. */
export function earley(rules: readonly PlainRule[]) {
  const isToken = (symbol: string) => !rules.some(([lhs]) => lhs === symbol);
  const all: PlainRule[] = [["$accept", [rules[0][0], "$end"]], ...rules];
  const ahead = ({ rule, dot }) => all[rule][1][dot];
  const chart = [];
  const moved = (items, symbol) =>
    items.filter((item) => ahead(item) === symbol).map((item) => ({ ...item, dot: item.dot + 1 }));

  const addSet = (seeds) => {
    const [from, items, seen] = [chart.length, [], new Set()];
    chart.push(items);
    const add = (item) => {
      const key = `${item.rule} ${item.dot} ${item.from}`;
      if (!seen.has(key)) items.push(item);
      seen.add(key);
    };
    seeds.forEach(add);
    // Repeated until nothing is new, which sees to empty rules.
    for (let size = 0; size < items.length;) {
      size = items.length;
      for (const item of items) {
        if (ahead(item) === undefined) moved(chart[item.from], all[item.rule][0]).forEach(add);
        all.forEach(([lhs], rule) => lhs === ahead(item) && add({ rule, dot: 0, from }));
      }
    }
  };
  addSet([{ rule: 0, dot: 0, from: 0 }]);
  const predicted = () => [...new Set<string>(chart.at(-1).flatMap((item) => ahead(item) ?? []))];
  return {
    /** The tokens and nonterminals that can come next. */
    predicted,
    tokens: () => predicted().filter(isToken),
    take: (token: string) => addSet(moved(chart.at(-1), token)),
  };
}
