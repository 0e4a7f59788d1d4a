import { yyuses } from "../../features.ts";
import { yyswitchSymbols } from "../../parser/tables.ts";
import type { Options } from "../types.ts";
import { YYMachine } from "./machine.ts";

/** The number of the start symbol, which is also that of its rule of `$accept`. */
export function yystartRuleOf(options: Options): number {
  if (!yyuses.severalStarts) return 0;
  const names = [...yyswitchSymbols.keys()];
  const rule = names.indexOf(options.start ?? names[0]!);
  if (rule >= 0) return rule;
  throw new TypeError(`${options.start} is not one of the start symbols: ${names.join(", ")}`);
}

/** A parser before the first token of the text. */
export function yystartMachine(options: Options): YYMachine {
  const machine = new YYMachine();
  if (yyuses.severalStarts) machine.shift([...yyswitchSymbols.values()][yystartRuleOf(options)]!);
  return machine;
}
