import type { SymbolId } from "@tsbison/grammar";
import type { StateId } from "@tsbison/lalr";
import type { VNode } from "preact";
import { link } from "../../ui/route.ts";
import { CellText, type WithParser } from "../../ui/symbols.tsx";
import { classes } from "../../ui/text.ts";

/** A cell's content, with the actions that lost a conflict, or a mark where precedence chose. */
export function Entry({
  parser,
  state,
  symbol,
}: WithParser & { state: StateId; symbol: SymbolId }): VNode {
  const cell = parser.cell(state, symbol);
  const conflict = parser.conflictsIn(state).find(({ token }) => token === symbol);
  if (conflict) {
    const actions = [
      ...(cell.kind === "shift" ? [`s${cell.state}`] : []),
      ...conflict.rules.map((rule) => `r${rule}`),
    ];
    return (
      <a
        class="entry conflict"
        href={link.conflict(state, symbol)}
        title={`Conflict: ${actions.join(", ")}. The first is taken.`}
      >
        {actions.join("/")}
      </a>
    );
  }
  const isSettled = parser.resolutionsIn(state).some(({ token }) => token === symbol);
  return (
    <span class={classes(isSettled && "settled")}>
      <CellText parser={parser} cell={cell} />
    </span>
  );
}
