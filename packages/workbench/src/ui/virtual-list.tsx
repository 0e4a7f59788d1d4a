import { indexRange } from "@tsbison/core";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import { classes } from "./text.ts";
import { reveal, useScrollBox } from "./use-scroll-box.ts";

interface Props {
  readonly label: string;
  readonly count: number;
  /** One for all rows, or by row and the list's width. A function must keep its identity. */
  readonly height: number | ((index: number, width: number) => number);
  readonly row: (index: number, width: number) => ComponentChildren;
  /** Marked, and kept in view. */
  readonly selected?: number;
  /** Given, the arrow keys move the selection. */
  readonly onSelect?: (index: number) => void;
  readonly class?: string;
}

export const ROW_HEIGHT = 28;
const OVERSCAN = 200;

/** Draws only the rows that are in view. */
export function VirtualList(props: Props): VNode {
  const { count, height, selected = -1, onSelect } = props;
  const [ref, box] = useScrollBox();
  const tops = useMemo(() => {
    const sums = [0];
    for (let at = 0; at < count; at++) {
      sums.push(sums[at] + (typeof height === "number" ? height : height(at, box.width)));
    }
    return sums;
  }, [count, height, box.width]);

  useLayoutEffect(() => {
    if (selected < 0 || selected >= count) return;
    const top = tops[selected];
    reveal(ref.current!, { left: 0, top, width: 0, height: tops[selected + 1] - top });
  }, [selected, tops]);

  const onKeyDown = (event: KeyboardEvent): void => {
    const target = { ArrowUp: selected - 1, ArrowDown: selected + 1 }[event.key];
    if (target === undefined || !onSelect) return;
    event.preventDefault();
    ref.current?.focus();
    if (target >= 0 && target < count) onSelect(target);
  };

  const first = Math.max(
    0,
    tops.findLastIndex((top) => top <= box.top - OVERSCAN),
  );
  const end = tops.findLastIndex((top) => top <= box.top + box.height + OVERSCAN) + 1;
  return (
    <div
      ref={ref}
      class={classes("list", props.class)}
      tabIndex={0}
      role="list"
      aria-label={props.label}
      onKeyDown={onKeyDown}
    >
      <div class="list-content" style={{ height: `${tops[count]}px` }}>
        {indexRange(first, Math.min(end, count)).map((at) => (
          <div
            key={at}
            role="listitem"
            class="list-row"
            aria-current={at === selected}
            style={{ top: `${tops[at]}px`, height: `${tops[at + 1] - tops[at]}px` }}
          >
            {props.row(at, box.width)}
          </div>
        ))}
      </div>
    </div>
  );
}
