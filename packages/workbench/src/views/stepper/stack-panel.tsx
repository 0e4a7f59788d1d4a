import { ERROR_TOKEN } from "@tsbison/grammar";
import type { VNode } from "preact";
import { entriesOf, type Frame, type Step } from "../../stepping/timeline.ts";
import { link } from "../../ui/route.ts";
import type { WithParser } from "../../ui/symbols.tsx";
import { classes } from "../../ui/text.ts";
import { useScrolledToEnd } from "../../ui/use-scroll-box.ts";
import { SplitStacks } from "./split-panel.tsx";
import { TokenChip, tokenName } from "./step-lists.tsx";

const MOST_ENTRIES = 80;

/** From the bottom at the left. The entries that the next step takes off are marked. */
export function StackPanel({
  parser,
  frame,
  next,
}: WithParser & { frame: Frame; next?: Step }): VNode {
  const all = entriesOf(frame.stack);
  const entries = all.slice(-MOST_ENTRIES);
  const leaving =
    next?.kind === "reduce"
      ? parser.data.rules[next.rule].rhs.length
      : Number(next?.kind === "pop");
  const { lookahead, split } = frame;
  return (
    <section class="panel stack-panel">
      <h2>{split ? "Stacks" : "Stack"}</h2>
      {split && <SplitStacks parser={parser} base={all.map(({ state }) => state)} split={split} />}
      <div
        class={classes("stack", split && "replaced")}
        role="group"
        aria-label="Stack"
        ref={useScrolledToEnd(frame, "row")}
      >
        {entries.length < all.length && (
          <span class="faint">{all.length - entries.length} more</span>
        )}
        {entries.map(({ state, node }, at) => {
          const kind =
            node &&
            (node.symbol === ERROR_TOKEN
              ? "recovery"
              : parser.isToken(node.symbol)
                ? "token"
                : "nonterminal");
          const fate =
            at >= entries.length - leaving && (next?.kind === "pop" ? "doomed" : "handle");
          return (
            <a
              class={classes("stack-entry", fate)}
              href={link.state(state)}
              title={`State ${state}`}
            >
              {node && <code class={kind}>{parser.name(node.symbol)}</code>}
              <b>{state}</b>
            </a>
          );
        })}
      </div>
      <h2>Lookahead</h2>
      <div class="lookahead">
        {lookahead ? (
          <TokenChip name={tokenName({ parser }, lookahead)} token={lookahead} class="current" />
        ) : (
          <span class="faint">not read</span>
        )}
      </div>
    </section>
  );
}
