import { INVALID_TOKEN, type SymbolId } from "@tsbison/grammar";
import { START_STATE, type StateId } from "@tsbison/lalr";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo } from "preact/hooks";
import type { ParserModel } from "../../page/parser-model.ts";
import { Panel } from "../../ui/controls.tsx";
import { below, link, replaceRoute, type Route } from "../../ui/route.ts";
import { SymbolName, type WithParser } from "../../ui/symbols.tsx";
import { classes, textWidth } from "../../ui/text.ts";
import { reveal, useScrollBox } from "../../ui/use-scroll-box.ts";
import { ROW_HEIGHT } from "../../ui/virtual-list.tsx";
import { ParserExport } from "../theory/exports.tsx";
import { StateDetail } from "./state-detail.tsx";
import { Entry } from "./table-entry.tsx";

const HEADERS = { left: 60, top: 2 * ROW_HEIGHT };
const MOVES = new Map(
  Object.entries({ ArrowUp: [-1, 0], ArrowDown: [1, 0], ArrowLeft: [0, -1], ArrowRight: [0, 1] }),
);

interface Column {
  readonly symbol: SymbolId;
  readonly left: number;
  readonly width: number;
}

function columnsOf(parser: ParserModel): Column[] {
  const { tokenCount } = parser.data;
  const conflicted = new Set(parser.data.conflicts.map(({ token }) => token));
  const widestConflict = `s${parser.data.states.length}/r${parser.data.rules.length}`;
  let right = HEADERS.left;
  return parser.symbolIds
    .filter((symbol) => symbol !== INVALID_TOKEN && symbol !== tokenCount)
    .map((symbol) => {
      const width = Math.ceil(
        Math.min(
          170,
          Math.max(
            conflicted.has(symbol) ? textWidth(widestConflict) + 14 : 52,
            textWidth(parser.name(symbol)) * 1.05 + 18,
          ),
        ),
      );
      return { symbol, width, left: (right += width) - width };
    });
}

function placed({ left, width }: Omit<Column, "symbol">): Record<string, string> {
  return { left: `${left}px`, width: `${width}px` };
}

/** The ACTION and GOTO table, of which only the cells in view are drawn. */
export function TableView({ parser, route }: WithParser & { route: Route }): VNode {
  const stateCount = parser.data.states.length;
  const columns = useMemo(() => columnsOf(parser), [parser]);
  const [ref, box] = useScrollBox();
  const row = below<StateId>(stateCount, route.numbers[0]) ?? START_STATE;
  const column = columns.findIndex(({ symbol }) => symbol === route.numbers[1]);
  useLayoutEffect(() => {
    const top = HEADERS.top + row * ROW_HEIGHT;
    reveal(ref.current!, { ...columns[Math.max(0, column)], top, height: ROW_HEIGHT }, HEADERS);
  }, [row, column]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Enter") ref.current?.querySelector<HTMLElement>(".cell.current a")?.click();
    const [down, right] = MOVES.get(event.key) ?? [];
    if (down === undefined) return;
    event.preventDefault();
    const state = Math.max(0, Math.min(stateCount - 1, row + down));
    replaceRoute(
      link.cell(state, (columns[column + right] ?? columns[Math.max(0, column)]).symbol),
    );
  };

  const inView = columns.filter(
    ({ left, width }) => left + width > box.left && left < box.left + box.width,
  );
  const firstRow = Math.floor(box.top / ROW_HEIGHT);
  const rows = parser.stateIds.slice(firstRow, firstRow + Math.ceil(box.height / ROW_HEIGHT));
  const firstGoto = columns.find(({ symbol }) => !parser.isToken(symbol))!;
  const width = columns[columns.length - 1].left + columns[columns.length - 1].width;
  const cellClass = (each: Column): string => classes("cell", each === firstGoto && "divides");
  return (
    <div class="view table-view">
      <Panel
        area="table"
        title="Parse table"
        tools={[<Legend />, <ParserExport parser={parser} what="table" />]}
      >
        <div
          ref={ref}
          class="grid"
          tabIndex={0}
          role="grid"
          aria-label="ACTION and GOTO"
          onKeyDown={onKeyDown}
        >
          <div
            class="grid-content"
            style={{ width: `${width}px`, height: `${HEADERS.top + stateCount * ROW_HEIGHT}px` }}
          >
            <div class="grid-header" role="row">
              <div class="grid-corner">State</div>
              <div
                class="grid-group"
                style={placed({ left: HEADERS.left, width: firstGoto.left - HEADERS.left })}
              >
                <span>ACTION</span>
              </div>
              <div
                class="grid-group divides"
                style={placed({ left: firstGoto.left, width: width - firstGoto.left })}
              >
                <span>GOTO</span>
              </div>
              {inView.map((each) => (
                <div
                  key={each.symbol}
                  role="columnheader"
                  class={cellClass(each)}
                  title={parser.name(each.symbol)}
                  style={placed(each)}
                >
                  <SymbolName parser={parser} symbol={each.symbol} />
                </div>
              ))}
            </div>
            {rows.map((state) => (
              <div
                key={state}
                role="row"
                class={classes("grid-row", state === row && "current")}
                style={{ top: `${HEADERS.top + state * ROW_HEIGHT}px` }}
              >
                <a class="grid-state" href={link.state(state)}>
                  {state}
                </a>
                {inView.map((each) => (
                  <div
                    key={each.symbol}
                    role="gridcell"
                    class={classes(
                      cellClass(each),
                      state === row && each === columns[column] && "current",
                    )}
                    style={placed(each)}
                    onClick={({ target, currentTarget }) =>
                      target === currentTarget && replaceRoute(link.cell(state, each.symbol))
                    }
                  >
                    <Entry parser={parser} state={state} symbol={each.symbol} />
                  </div>
                ))}
              </div>
            ))}
          </div>
        </div>
      </Panel>
      <StateDetail
        key={row}
        parser={parser}
        state={row}
        tools={
          <a class="quiet-link" href={link.state(row)}>
            Show in the automaton
          </a>
        }
      />
    </div>
  );
}

function Legend(): VNode {
  return (
    <div class="legend">
      <span>
        <span class="entry shift">s4</span> shift
      </span>
      <span>
        <span class="entry reduce">r2</span> reduce
      </span>
      <span>
        <span class="entry default">r2</span> by default
      </span>
      <span>
        <span class="settled">
          <span class="entry shift">s4</span>
        </span>{" "}
        by precedence
      </span>
      <span>
        <span class="entry conflict">s4/r2</span> conflict
      </span>
    </div>
  );
}
