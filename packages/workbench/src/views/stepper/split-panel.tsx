import type { ComponentChildren, VNode } from "preact";
import type { ParserModel } from "../../page/parser-model.ts";
import { actionsOf } from "../../stepping/simulated-split.ts";
import { rowsOf, type Row, type Split } from "../../stepping/split-stacks.ts";
import type { Frame } from "../../stepping/timeline.ts";
import { link } from "../../ui/route.ts";
import { RuleText, StateLink, SymbolName, type WithParser } from "../../ui/symbols.tsx";
import { classes } from "../../ui/text.ts";
import type { StateId } from "@tsbison/lalr";

const MOST_CELLS = 14;
const FATES: Record<NonNullable<Row["fate"]>, string> = {
  split: "splits",
  grow: "",
  merge: "merges",
  die: "dies",
  join: "goes on",
};

/** The stacks of a GLR parser that has split, one to a row. What they share is drawn faintly. */
export function SplitStacks({
  parser,
  base,
  split,
}: WithParser & { base: readonly StateId[]; split: Split }): VNode {
  const { rows, hasMore } = rowsOf(parser, base, split);
  const longest = Math.max(...rows.map(({ cells }) => cells.length));
  return (
    <div class="stacks" role="group" aria-label="Stacks">
      {rows.map(({ cells, fate }) => {
        const hidden = Math.max(Math.min(longest - MOST_CELLS, cells.length - 2), 0);
        return (
          <div class={classes("stack split-stack", fate)}>
            {hidden > 0 && <span class="faint">{hidden} more</span>}
            {cells.slice(hidden).map(({ state, symbol, isShared, readings }) => (
              <a
                class={classes("stack-entry", isShared && "shared", readings > 1 && "merged")}
                href={link.state(state)}
                title={`State ${state}${readings > 1 ? `, read in ${readings} ways` : ""}`}
              >
                {symbol !== undefined && (
                  <code class={parser.isToken(symbol) ? "token" : "nonterminal"}>
                    {parser.name(symbol)}
                    {readings > 1 && ` ×${readings}`}
                  </code>
                )}
                <b>{state}</b>
              </a>
            ))}
            {fate && FATES[fate] && <span class="fate">{FATES[fate]}</span>}
          </div>
        );
      })}
      {hasMore && <span class="faint">and more stacks</span>}
    </div>
  );
}

export function splitSentence(parser: ParserModel, { step, lookahead }: Frame): ComponentChildren {
  const name = (symbol = lookahead?.symbol): ComponentChildren =>
    symbol === undefined ? (
      "any token"
    ) : (
      <code>
        <SymbolName parser={parser} symbol={symbol} />
      </code>
    );
  switch (step.kind) {
    case "split":
      return (
        <>
          State <StateLink state={step.state} /> has{" "}
          <a class="recovery" href={link.conflict(step.state, step.symbol)}>
            <u>{actionsOf(parser, step.state, step.symbol).length} moves</u>
          </a>{" "}
          on {name(step.symbol)}, so the stack splits, and each copy makes one.
        </>
      );
    case "grow":
    case "merge":
      if (step.rule === undefined)
        return (
          <>
            A stack shifts {name(step.symbol)} and goes to state <StateLink state={step.state} />.
          </>
        );
      return (
        <>
          A stack reduces by <RuleText parser={parser} rule={step.rule} />
          {step.kind === "grow" ? (
            ", and the action is deferred."
          ) : (
            <>. Another has read the same text as {name(step.symbol)}, so the two merge.</>
          )}
        </>
      );
    case "die":
      if (step.rule !== undefined) return "A predicate is false, so its stack dies.";
      return <>A stack cannot take {name()}, so it dies.</>;
    case "join":
      return lookahead
        ? "Every stack has died. The last is brought back, and its deferred moves are made."
        : "One stack is left, so its deferred moves are now made, with their actions.";
    default:
      return undefined;
  }
}
