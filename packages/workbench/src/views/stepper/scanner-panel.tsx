import { INITIAL } from "@tsbison/lexer-spec";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { ScannerModel } from "../../page/scanner-model.ts";
import type { Frame, Walk } from "../../stepping/timeline.ts";
import { Panel } from "../../ui/controls.tsx";
import { link } from "../../ui/route.ts";
import { classes, withBlanks } from "../../ui/text.ts";
import { useScrolledToEnd } from "../../ui/use-scroll-box.ts";
import { DfaGraph, layOutPath, layOutWholeDfa, transitionCount } from "../scanner/dfa-graph.tsx";

const MOST_MOVES = 40;
const FAN_OUT = 4;
/** Of a DFA with more transitions, the panel has room only for the path taken. */
const WHOLE_UP_TO = { shared: 6, alone: 30 };

export function ScannerPanel({
  scanner,
  frame,
  isAlone,
}: {
  scanner: ScannerModel;
  frame: Frame;
  isAlone: boolean;
}): VNode {
  const { walk, moved, isWalking } = frame;
  const condition = walk?.match.condition ?? INITIAL;
  const from = walk?.from ?? scanner.startOf(INITIAL, true);
  const states = [from, ...(walk?.moves ?? []).map(({ state }) => state)];
  const whole = useMemo(
    () =>
      transitionCount(scanner, condition) <= (isAlone ? WHOLE_UP_TO.alone : WHOLE_UP_TO.shared)
        ? layOutWholeDfa(scanner, condition)
        : undefined,
    [scanner, condition, isAlone],
  );
  const layout = useMemo(
    () => whole ?? layOutPath(scanner, states, FAN_OUT),
    [scanner, whole, walk],
  );
  const path = states.slice(0, 1 + (isWalking ? moved : (walk?.kept ?? 0)));
  return (
    <Panel
      area="scanner"
      title="Scanner"
      note={`in ${scanner.data.conditions[condition].name}`}
      tools={
        <a class="quiet-link" href={link.dfaState(condition, path[path.length - 1])}>
          Whole DFA
        </a>
      }
    >
      <div class="tape" ref={useScrolledToEnd(frame, "row")}>
        <span class="tape-state">{from}</span>
        {walk && <Tape scanner={scanner} walk={walk} moved={moved} isWalking={isWalking} />}
      </div>
      <DfaGraph
        scanner={scanner}
        condition={condition}
        layout={layout}
        selected={path[path.length - 1]}
        path={path}
      />
    </Panel>
  );
}

/** The characters read for this match, each before the state that it led to. */
function Tape({
  scanner,
  walk,
  moved,
  isWalking,
}: {
  scanner: ScannerModel;
  walk: Walk;
  moved: number;
  isWalking: boolean;
}): VNode {
  const first = Math.max(0, moved - MOST_MOVES);
  return (
    <>
      {first > 0 && <span class="faint">…</span>}
      {walk.moves.slice(first, moved).map(({ character, state }, at) => {
        const isGivenBack = !isWalking && first + at >= walk.kept;
        const isCurrent = first + at + 1 === (isWalking ? moved : walk.kept);
        return (
          <span class={classes("tape-move", isGivenBack && "given-back")}>
            <code>{withBlanks(character)}</code>
            <span
              class={classes(
                "tape-state",
                scanner.accepts(state) > 0 && "accepting",
                isCurrent && "current",
              )}
            >
              {state}
            </span>
          </span>
        );
      })}
      {!isWalking && (
        <span class="tape-move blocked" title="The DFA has no move on this">
          <code>{walk.blocker === undefined ? "end" : withBlanks(walk.blocker)}</code>
          <span class="tape-state">×</span>
        </span>
      )}
    </>
  );
}
