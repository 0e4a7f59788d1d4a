import { indexRange } from "@tsbison/core";
import { groupBy } from "@tsbison/lalr";
import { plain, type Table, type Text } from "@tsbison/report/figures";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { IconButton } from "../../ui/controls.tsx";
import { classes } from "../../ui/text.ts";
import { reveal } from "../../ui/use-scroll-box.ts";
import { ExportMenu } from "./export-menu.tsx";
import { FigurePanel } from "./figure-panel.tsx";
import type { Linker } from "./places.ts";
import { Words } from "./words.tsx";

/** A larger table is shown a page at a time, and a wider one without its empty columns. */
const PAGE = { cells: 3000, fewestRows: 12, mostRows: 150, columns: 40 };
/** In characters: a longer cell may be broken into lines. */
const WIDEST = 40;

interface Props {
  readonly area: string;
  readonly what: string;
  readonly table: Table;
  /** In place of the table's own. */
  readonly title?: string;
  readonly note?: ComponentChildren;
  /** What to export, where `table` is only a part of it. */
  readonly whole?: () => Table;
  readonly linker?: Linker;
  /** Marked, and kept in view. In a grouped table, the first row of the group to mark. */
  readonly row?: number;
  readonly column?: number;
  /** The rows from this one on are still to come. */
  readonly reached?: number;
  readonly rowClass?: (row: number) => string | undefined;
  readonly onSelect?: (row: number, column: number) => void;
}

export function TablePanel(props: Props): VNode {
  const { table, row = -1, column, reached = Infinity, linker, onSelect } = props;
  const { columns, rowCount, isGrouped } = table;
  const size = Math.min(
    PAGE.mostRows,
    Math.max(PAGE.fewestRows, Math.floor(PAGE.cells / columns.length)),
  );
  const [turned, setTurned] = useState<{ table: Table; row: number; page: number } | undefined>(
    undefined,
  );
  const page =
    turned?.table === table && turned.row === row
      ? turned.page
      : Math.floor(Math.max(0, row) / size);
  const [first, end] = [page * size, Math.min(rowCount, (page + 1) * size)];
  const rows = useMemo(() => indexRange(first, end).map(table.row), [table, first, end]);
  const shown = [...columns.keys()].filter(
    (at) =>
      columns.length <= PAGE.columns || at === column || rows.some((cells) => cells[at].length > 0),
  );
  const box = useRef<HTMLDivElement | null>(null);
  useLayoutEffect(() => revealMarked(box.current!), [table, row, column]);

  const turn = (by: number) => (): void => {
    const wanted = page + by;
    if (wanted >= 0 && wanted * size < rowCount) setTurned({ table, row, page: wanted });
  };
  const pager = rowCount > size && (
    <span class="pager">
      <IconButton icon="back" label="Earlier rows" class="quiet" onClick={turn(-1)} />
      {first + 1}–{end} of {rowCount}
      <IconButton icon="forward" label="Later rows" class="quiet" onClick={turn(1)} />
    </span>
  );
  const groups = [...groupBy(shown, (at) => columns[at].group)];
  const dividers = new Set(groups.slice(1).map(([, [at]]) => at));
  const groupOf = (at: number): string | undefined => rows[at] && plain(rows[at][0]);
  const isContinued = (at: number): boolean =>
    isGrouped === true && groupOf(at) === groupOf(at - 1);
  const isMarked = (at: number): boolean =>
    isGrouped ? groupOf(at) === groupOf(row - first) : first + at === row;
  const cellClass = (at: number, text: Text): string =>
    classes(
      columns[at].align,
      dividers.has(at) && "divides",
      plain(text).length > WIDEST && "long",
    );
  const select =
    (at: number, each: number) =>
    (event: MouseEvent): void => {
      if (!(event.target as Element).closest("a[href]")) onSelect?.(first + at, each);
    };
  const menu = <ExportMenu what={props.what} kind="table" figure={props.whole ?? (() => table)} />;
  return (
    <FigurePanel
      area={props.area}
      title={props.title ?? table.title}
      note={props.note}
      tools={[pager, menu]}
    >
      <div class="scroll figure-scroll" ref={box} tabIndex={0}>
        <table
          class={classes(
            "figure",
            onSelect && "selects",
            isGrouped && "grouped",
            dividers.size > 0 && "ruled",
          )}
        >
          <thead>
            {dividers.size > 0 && (
              <tr class="groups">
                {groups.map(([title, members]) => (
                  <th colSpan={members.length} class={classes(title && "divides")}>
                    {title}
                  </th>
                ))}
              </tr>
            )}
            <tr>
              {shown.map((at) => (
                <th class={cellClass(at, [])}>
                  <Words text={columns[at].heading} linker={linker} />
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((cells, at) => (
              <tr
                key={first + at}
                class={classes(
                  isMarked(at) && "marked",
                  isContinued(at) && "continued",
                  first + at >= reached && "to-come",
                  props.rowClass?.(first + at),
                )}
              >
                {shown.map((each) => (
                  <td
                    class={classes(
                      cellClass(each, cells[each]),
                      first + at === row && each === column && "current",
                    )}
                    onClick={select(at, each)}
                  >
                    {(each > 0 || !isContinued(at)) && <Words text={cells[each]} linker={linker} />}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </FigurePanel>
  );
}

/** Clear of the headings, which stay in place. */
function revealMarked(box: HTMLElement): void {
  const rows = [...box.querySelectorAll<HTMLElement>("tr.marked")];
  if (rows.length === 0) return;
  const cell = box.querySelector<HTMLElement>("td.current");
  const [top, last] = [rows[0].offsetTop, rows[rows.length - 1]];
  const height = last.offsetTop + last.offsetHeight - top;
  const headings = {
    left: (cell && box.querySelector<HTMLElement>(".ruled td")?.offsetWidth) ?? 0,
    top: box.querySelector("thead")!.offsetHeight,
  };
  const [left, width] = [cell?.offsetLeft ?? box.scrollLeft, cell?.offsetWidth ?? 0];
  reveal(box, { left, top, width, height }, headings);
}
