import type { RuleId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { RuleNumber, RuleText, TokenSet, type WithParser } from "../../ui/symbols.tsx";
import { classes } from "../../ui/text.ts";

const MOST_ITEMS = 40;
const MOST_LOOKAHEADS = 8;

interface Props extends WithParser {
  readonly state: StateId;
  /** Picks out the items that the next step acts on. */
  readonly isMarked?: (rule: RuleId, dot: number) => boolean;
}

/** A state's kernel and closure, each item with its lookaheads. */
export function StateItems({ parser, state, isMarked }: Props): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const items = parser.itemsOf(state);
  const kernelSize = parser.data.states[state].kernel.length;
  const shown = items.filter(
    ({ rule, dot }, at) => showsAll || at < MOST_ITEMS || isMarked?.(rule, dot),
  );
  return (
    <div class="items">
      {shown.map(({ rule, dot, lookaheads }, at) => (
        <div
          class={classes("item", at >= kernelSize && "closure", isMarked?.(rule, dot) && "marked")}
        >
          <RuleNumber parser={parser} rule={rule} />
          <div class="item-text">
            <RuleText parser={parser} rule={rule} dot={dot} />
            {lookaheads.length > 0 && (
              <code class="lookaheads" title="Lookaheads">
                {lookaheads === shown[at - 1]?.lookaheads ? (
                  <i class="words faint">same</i>
                ) : (
                  <TokenSet parser={parser} tokens={lookaheads} limit={MOST_LOOKAHEADS} />
                )}
              </code>
            )}
          </div>
        </div>
      ))}
      {shown.length < items.length && (
        <button class="button show-more" onClick={() => setShowsAll(true)}>
          Show all {items.length} items
        </button>
      )}
    </div>
  );
}
