// The theory view's part of the route: `#theory/PART/TABLE TYPE/SELECTION/COLUMN`.
import type { RuleId } from "@tsbison/grammar";
import { LR_TYPES, type GrammarStudy, type Link, type LrType } from "@tsbison/report/figures";
import { link, type Route } from "../../ui/route.ts";

export const PARTS = ["classes", "sets", "states", "table", "ll1", "patterns"] as const;

export type Part = (typeof PARTS)[number];

export interface Place {
  readonly part: Part;
  readonly type: LrType;
  /** A state of the table type, or under `ll1` a nonterminal. */
  readonly row?: number;
  /** A symbol. */
  readonly column?: number;
}

export function placeOf({ numbers: [part, type, row, column] }: Route, first: Place): Place {
  return {
    part: PARTS[part ?? -1] ?? first.part,
    type: LR_TYPES[type ?? -1] ?? first.type,
    row,
    column,
  };
}

export function hrefOf({ part, type, row, column }: Place): string {
  const numbers = [PARTS.indexOf(part), LR_TYPES.indexOf(type), row, column];
  return ["#theory", ...numbers.filter((number) => number !== undefined)].join("/");
}

export type Linker = (link: Link) => string | undefined;

/** Where a span leads from a figure of this table type. */
export function linkerOf({ grammar }: GrammarStudy, type: LrType): Linker {
  return ({ to, id }) => {
    switch (to) {
      case "symbol":
        return id > grammar.tokenCount ? hrefOf({ part: "sets", type, row: id }) : undefined;
      case "rule":
        return link.rule(grammar.rules[id].lhs, id as RuleId);
      case "state":
        return hrefOf({ part: "states", type, row: id });
      case "lalr-state":
        return hrefOf({ part: "states", type: "lalr", row: id });
      case "lr1-state":
        return hrefOf({ part: "states", type: "canonical-lr", row: id });
      case "subset":
        return undefined;
    }
  };
}
