import { END_OF_INPUT, ERROR_TOKEN, type RuleId, type SymbolId } from "@tsbison/grammar";
import { ruleReducedBy, type StateId } from "@tsbison/lalr";
import type { ConflictData } from "@tsbison/report";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Frame, Step } from "../../stepping/timeline.ts";
import { Panel } from "../../ui/controls.tsx";
import { link } from "../../ui/route.ts";
import { CellText, SymbolName, type WithParser } from "../../ui/symbols.tsx";
import { classes } from "../../ui/text.ts";
import { revealElement } from "../../ui/use-scroll-box.ts";
import { StateItems } from "../parser/state-items.tsx";
import { Entry } from "../parser/table-entry.tsx";

const MOST_CELLS = 24;

/** The state on top of the stack, with the cell and the items that decide the next step. */
export function ParserPanel({
  parser,
  frame,
  next,
  conflict,
}: WithParser & { frame: Frame; next?: Step; conflict?: ConflictData }): VNode {
  // Of a GLR parser's stacks, it is the one that has just moved.
  const moved = frame.split?.step;
  const { state } = moved && "state" in moved ? moved : frame.stack;
  const isRecovering =
    frame.isRecovering === true &&
    next?.kind !== "discard" &&
    (!parser.data.repairs || next?.kind === "pop" || next?.kind === "shift");
  const token = isRecovering ? ERROR_TOKEN : (frame.lookahead?.symbol ?? conflict?.token);
  // Partway through giving up a rule, and once the parse is over, no cell decides anything.
  const isIdle =
    next?.kind === "lookahead" ||
    (frame.step.kind === "pop" && !isRecovering) ||
    frame.step.kind === "abort";
  const isMarked = (rule: RuleId, dot: number): boolean => {
    const { rhs } = parser.data.rules[rule];
    if (next?.kind === "reduce") return rule === next.rule && dot === rhs.length;
    return next?.kind === "shift" && rhs[dot] === next.symbol;
  };
  const body = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => {
    for (const part of body.current!.querySelectorAll(
      ".row-cell.current, .item.marked:not(.marked ~ *)",
    )) {
      revealElement(part);
    }
  }, [frame]);
  const tools = (
    <>
      {conflict && (
        <a class="badge bad" href={link.conflict(state, conflict.token)}>
          conflict
        </a>
      )}
      <a class="quiet-link" href={link.state(state)}>
        Automaton
      </a>
      <a class="quiet-link" href={token === undefined ? link.row(state) : link.cell(state, token)}>
        Table
      </a>
    </>
  );
  return (
    <Panel area="state" title="Parser" note={`in state ${state}`} tools={tools}>
      <div class="panel-body" ref={body}>
        <Row
          parser={parser}
          state={state}
          token={token}
          use={isIdle ? "none" : isRecovering ? "recovery" : conflict ? "conflict" : "action"}
        />
        <div class="scroll">
          <StateItems key={state} parser={parser} state={state} isMarked={isMarked} />
        </div>
      </div>
    </Panel>
  );
}

interface RowProps extends WithParser {
  readonly state: StateId;
  readonly token?: SymbolId;
  /** What the next step asks of the token's cell. Recovery takes only a shift. */
  readonly use: "action" | "conflict" | "recovery" | "none";
}

/** The state's row of the table, less its empty cells. */
function Row({ parser, state, token, use }: RowProps): VNode {
  const { states } = parser.data;
  const { defaultAction } = states[state];
  const needsToken = parser.needsToken(state);
  const usesCell = use === "action" ? needsToken : use !== "none";
  const isOwn = (symbol: SymbolId): boolean => {
    const cell = parser.cell(state, symbol);
    if (cell.kind !== "reduce") return cell.kind !== "empty";
    return needsToken && !cell.isDefault;
  };
  const own = parser.symbolIds.filter((symbol) => isOwn(symbol) || (usesCell && symbol === token));
  const first = Math.max(0, own.findIndex((symbol) => symbol === token) - MOST_CELLS / 2);
  const shown = own.slice(first, first + MOST_CELLS);
  const current = parser.isFinal(state) ? END_OF_INPUT : usesCell ? token : undefined;
  return (
    <div class="table-row" aria-label="The state's row of the table">
      {first > 0 && <span class="faint">…</span>}
      {!needsToken && !parser.isFinal(state) && defaultAction < 0 && (
        <div class={classes("row-cell", use === "action" && "current")}>
          <span class="words faint">any token</span>
          <CellText
            parser={parser}
            cell={{ kind: "reduce", rule: ruleReducedBy(defaultAction), isDefault: false }}
          />
        </div>
      )}
      {shown.map((symbol) => (
        <div class={classes("row-cell", symbol === current && "current")}>
          <span>
            <SymbolName parser={parser} symbol={symbol} />
          </span>
          {use === "recovery" && symbol === token && parser.action(state, symbol) <= 0 ? (
            <span class="entry error">no shift</span>
          ) : parser.cell(state, symbol).kind === "empty" ? (
            <span class="entry error">none</span>
          ) : (
            <Entry parser={parser} state={state} symbol={symbol} />
          )}
        </div>
      ))}
      {first + shown.length < own.length && <span class="faint">…</span>}
    </div>
  );
}
