import { yyprintError, yyswitches } from "../shared/host.ts";
import type { YYMatch } from "./match.ts";
import { yydefaultRule, yyruleLines } from "./tables.ts";
import type { MatchStep, Options } from "./types.ts";

/** Writes flex's trace of a match, and reports the same as data. */
export function yytraceMatch(
  match: YYMatch,
  step: Omit<MatchStep, "kind" | "start" | "text">,
  { trace = yyprintError, onStep }: Options,
): void {
  const { rule, condition, atLineStart, kept } = step;
  const text = match.text();
  const isEnd = rule > yydefaultRule;
  if (!isEnd) {
    const { start } = match.locate();
    onStep?.({ kind: "match", rule, condition, atLineStart, start, text, kept });
  }
  if (!yyswitches.yy_flex_debug) return;
  if (isEnd) {
    trace("--(end of buffer or a NUL)");
    trace(`--EOF (start condition ${condition})`);
  } else if (rule === yydefaultRule) trace(`--accepting default rule ("${text}")`);
  else trace(`--accepting rule at line ${yyruleLines[rule]} ("${text}")`);
}
