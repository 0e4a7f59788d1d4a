// What a grammar in shorthand means, straight from the manual: every way to match each part of the
// input is tried, and no rule is rewritten. An input is a string with one letter for each token.
import type { Random } from "../support/random.ts";
import type { Alternative, Item, Rule } from "./random-shorthand.ts";

interface Match {
  end: number;
  value: unknown;
  /** The names inside a group or an option. */
  fields?: Record<string, unknown>;
}

/** A parameter stands for an item, with the parameters that were in scope where it was written. */
type Scope = Record<string, { item: Item; scope: Scope }>;

/** A list of what can be empty has no end of readings, and two are enough to show an ambiguity. */
const MOST_FOR_ONE_END = 2;

/** The values of the whole input: none if it is no sentence, and several if it is ambiguous. */
export function valuesOf(rules: Rule[], input: string): unknown[] {
  const matches = new Reader(rules, input).item({ kind: "symbol", symbol: rules[0].name }, {}, 0);
  return matches.filter(({ end }) => end === input.length).map(({ value }) => value);
}

class Reader {
  rules: Rule[];
  input: string;

  constructor(rules: Rule[], input: string) {
    this.rules = rules;
    this.input = input;
  }

  item(item: Item, scope: Scope, at: number): Match[] {
    switch (item.kind) {
      case "token":
        return this.input[at] === item.letter ? [{ end: at + 1, value: item.letter }] : [];
      case "group":
        return item.alternatives.flatMap((each) => this.alternative(each, scope, at, true, true));
      case "suffix": {
        const rule = { "?": "option", "*": "list", "+": "nonempty_list" }[item.mark];
        return this.library(rule, [item.item], scope, at);
      }
      case "symbol":
        if (scope[item.symbol])
          return this.item(scope[item.symbol].item, scope[item.symbol].scope, at);
        return this.rule(item.symbol, [], scope, at);
      case "use":
        return this.rule(item.rule, item.items, scope, at);
    }
  }

  rule(name: string, items: Item[], scope: Scope, at: number): Match[] {
    const rule = this.rules.find((each) => each.name === name);
    if (!rule) return this.library(name, items, scope, at);
    const { parameters, alternatives } = rule;
    const inner = Object.fromEntries(
      (parameters ?? []).map((each, n) => [each, { item: items[n], scope }]),
    );
    const takesDefaults = !!parameters || alternatives.some(({ label }) => label);
    return few(
      alternatives.flatMap((each) => this.alternative(each, inner, at, takesDefaults, false)),
    );
  }

  library(name: string, items: Item[], scope: Scope, at: number): Match[] {
    const [first] = items;
    const item = items.at(-1);
    const row = (parts: Item[], kept: number, from = at): Match[] =>
      this.row(parts, scope, from).map((matches) => ({
        end: matches.at(-1).end,
        value: matches[kept].value,
      }));
    const repeated = (between: Item[]): Match[] => {
      let all = row([item], 0).map(({ end, value }) => ({ end, value: [value] }));
      for (let last = all; last.length > 0;) {
        const longer = last.flatMap((list) =>
          row([...between, item], between.length, list.end).map(({ end, value }) => ({
            end,
            value: [...list.value, value],
          })),
        );
        const kept = few([...all, ...longer]);
        [last, all] = [kept.slice(all.length), kept];
      }
      return all;
    };
    const none = { end: at, value: [] };
    switch (name) {
      case "option":
        return [{ end: at, value: undefined, fields: absent(item) }, ...this.item(item, scope, at)];
      case "list":
        return [none, ...repeated([])];
      case "nonempty_list":
        return repeated([]);
      case "separated_list":
        return [none, ...repeated([first])];
      case "separated_nonempty_list":
        return repeated([first]);
      case "trailing_list": {
        const lists = repeated([first]);
        const ended = lists.flatMap(({ end, value }) =>
          this.item(first, scope, end).map(({ end }) => ({ end, value })),
        );
        return [none, ...lists, ...ended];
      }
      default:
        return row(items, name === "terminated" ? 0 : 1);
    }
  }

  /** Each way to match the items one after another. */
  row(items: Item[], scope: Scope, start: number): Match[][] {
    let rows: Match[][] = [[]];
    for (const item of items) {
      const longer = rows.flatMap((row) => {
        const end = row.at(-1)?.end ?? start;
        if (item.kind !== "action")
          return this.item(item, scope, end).map((match) => [...row, match]);
        const read = item.reads.flatMap((n) => [
          row[n].value,
          ...(item.isLocated ? [row[n - 1]?.end ?? start, row[n].end] : []),
        ]);
        return [[...row, { end, value: [item.tag, ...read] }]];
      });
      rows = few(longer.map((row) => ({ end: row.at(-1).end, row }))).map(({ row }) => row);
    }
    return rows;
  }

  alternative(
    { items, label }: Alternative,
    scope: Scope,
    start: number,
    takesDefaults: boolean,
    isGroup: boolean,
  ): Match[] {
    return this.row(items, scope, start).map((row) => {
      const end = row.at(-1)?.end ?? start;
      if (items.at(-1)?.kind === "action") return { end, value: row.at(-1).value };
      const fields = Object.assign(
        {},
        ...items.map(({ name }, n) => (name ? { [name]: row[n].value } : row[n].fields)),
      );
      if (label) return { end, value: { kind: label, start, end, ...fields } };
      if (!takesDefaults) return { end, value: row[0]?.value };
      const symbols = items.flatMap((item, n) =>
        item.kind === "action" ? [] : [{ item, value: row[n].value }],
      );
      const unquoted = symbols
        .filter(({ item }) => !(item.kind === "token" && item.isQuoted))
        .map(({ value }) => value);
      const value =
        unquoted.length > 1 ? unquoted : unquoted.length === 1 ? unquoted[0] : symbols[0]?.value;
      return { end, value, fields: isGroup ? fields : undefined };
    });
  }
}

function absent(item: Item): Record<string, undefined> {
  const [{ items = [], label } = {} as Alternative] =
    item.kind === "group" ? item.alternatives : [];
  if (label || items.at(-1)?.kind === "action") return {};
  return Object.fromEntries(items.flatMap(({ name }) => (name ? [[name, undefined]] : [])));
}

function few<T extends { end: number }>(matches: T[]): T[] {
  const counts: number[] = [];
  return matches.filter(({ end }) => (counts[end] = (counts[end] ?? 0) + 1) <= MOST_FOR_ONE_END);
}

/** A text that is likely to be a sentence. */
export function randomSentence(rules: Rule[], random: Random): string {
  let fuel = 60;
  const write = (item: Item, scope: Scope): string => {
    const all = (items: Item[], inner = scope): string =>
      items.map((each) => write(each, inner)).join("");
    const choose = (alternatives: Alternative[]): Item[] =>
      (fuel > 0 ? random.pick(alternatives) : alternatives[0]).items;
    fuel--;
    if (item.kind === "action") return "";
    if (item.kind === "token") return item.letter;
    if (item.kind === "group") return all(choose(item.alternatives));
    if (item.kind === "symbol" && scope[item.symbol])
      return write(scope[item.symbol].item, scope[item.symbol].scope);
    const name = item.kind === "symbol" ? item.symbol : item.kind === "use" ? item.rule : item.mark;
    const items = item.kind === "symbol" ? [] : item.kind === "use" ? item.items : [item.item];
    const rule = rules.find((each) => each.name === name);
    if (rule) {
      const inner = Object.fromEntries(
        (rule.parameters ?? []).map((each, n) => [each, { item: items[n], scope }]),
      );
      return all(choose(rule.alternatives), inner);
    }
    if (/^(?:preceded|terminated|delimited)$/.test(name)) return all(items);
    const least = /\+|nonempty/.test(name) ? 1 : 0;
    const most = fuel <= 0 ? least : /\?|option/.test(name) ? 1 : 3;
    const list = random.times(least, most, (n) => all(n > 0 ? items : items.slice(-1))).join("");
    return name === "trailing_list" && random.chance(0.4) ? list + write(items[0], scope) : list;
  };
  return write({ kind: "symbol", symbol: rules[0].name }, {});
}
