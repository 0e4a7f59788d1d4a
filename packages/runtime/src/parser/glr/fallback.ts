// `%fallback` while the parser is split: each top reads a keyword as itself if it can shift that.
import { yyfallbacks } from "../fallback.ts";
import { yyuses } from "../../features.ts";
import type { YYParser } from "../parser.ts";
import type { YYLink } from "./graph.ts";
import type { YYSplitStacks } from "./stacks.ts";
import { yyanyShifts } from "./trial.ts";

export function yysetAsideNames({ cursor, stack }: YYParser, stacks: YYSplitStacks): void {
  const { symbol } = cursor;
  const name = yyfallbacks[symbol]!;
  if (name === symbol) return;
  const takesName = ({ node }: YYLink): boolean =>
    !yyanyShifts(stack, [node], symbol) && yyanyShifts(stack, [node], name);
  const waiting = new Set(stacks.tops.filter(takesName));
  stacks.waiting = [...waiting];
  stacks.dueLinks.length = stacks.dueActions.length = 0;
  stacks.visitAll(stacks.tops.filter((top) => !waiting.has(top)));
}

export function yyvisitAsNames(parser: YYParser, stacks: YYSplitStacks): void {
  const { cursor } = parser;
  stacks.closeNodes();
  stacks.keywordValue = cursor.value();
  cursor.keyword = cursor.symbol;
  cursor.symbol = yyfallbacks[cursor.symbol]!;
  if (yyuses.parserTrace) parser.tracer.fellBack(cursor.keyword, cursor.symbol);
  stacks.visitAll(stacks.waiting.splice(0));
}
