import {
  CLASS_KEYS,
  classTable,
  precedenceNotes,
  rulesTable,
  setsTable,
} from "@tsbison/report/figures";
import { TooLarge, TYPE_OF_CLASS, verdictOn, type Verdict } from "@tsbison/report/figures";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { attempt } from "../../theory/attempt.ts";
import { Panel } from "../../ui/controls.tsx";
import type { Context } from "./context.ts";
import { ExportMenu } from "./export-menu.tsx";
import { hrefOf, type Place } from "./places.ts";
import { TablePanel } from "./table-panel.tsx";
import { Witnesses } from "./witnesses.tsx";
import { Refusal, Words } from "./words.tsx";

export function ClassesPart(context: Context): VNode {
  const { study } = context;
  const verdicts = useMemo(
    () => attempt(() => CLASS_KEYS.map((key) => verdictOn(study, key))),
    [study],
  );
  if (verdicts instanceof TooLarge)
    return <Refusal error={verdicts} advice="tsbison show has higher limits." />;
  const menu = <ExportMenu what="class" kind="table" figure={() => classTable(study)} />;
  return (
    <div class="view theory-pair">
      <Panel area="main" title="Classes" tools={menu}>
        <div class="scroll">
          {precedenceNotes(study).map((note) => (
            <p class="notice">
              <Words text={note} />
            </p>
          ))}
          {verdicts.map((verdict) => (
            <VerdictCard context={context} verdict={verdict} />
          ))}
        </div>
      </Panel>
      <RulesPanel {...context} />
    </div>
  );
}

function VerdictCard({ context, verdict }: { context: Context; verdict: Verdict }): VNode {
  const { study, linker } = context;
  const { key, name, why, witnesses, obstacle } = verdict;
  const table: Place =
    key === "ll1"
      ? { part: "ll1", type: context.place.type }
      : { part: "table", type: TYPE_OF_CLASS[key] };
  // The table is built only when the reader goes to it, since that of LR(1) can be vast.
  const showConflict = (event: MouseEvent): void => {
    const conflict = key === "ll1" ? study.ll1Conflicts.at(0) : undefined;
    const choice = obstacle?.wholeChoices[1];
    const machine = choice && attempt(() => study.machine(table.type));
    const state =
      machine instanceof TooLarge
        ? undefined
        : machine?.walk(choice!.symbols.slice(0, choice!.dot));
    const row = conflict?.nonterminal ?? state;
    if (row === undefined) return;
    event.preventDefault();
    location.assign(
      hrefOf({ ...table, row, column: conflict?.tokens[0] ?? obstacle?.conflict.token }),
    );
  };
  return (
    <article class="verdict">
      <h3>
        {name}
        <span class={`badge ${why ? "bad" : "good"}`}>{why ? "no" : "yes"}</span>
        <a class="quiet-link" href={hrefOf(table)} onClick={showConflict}>
          {why ? "Show the conflict" : "Show the table"}
        </a>
      </h3>
      {why && (
        <p>
          <Words text={why} linker={linker} />
        </p>
      )}
      <Witnesses context={context} witnesses={witnesses} place={table} />
    </article>
  );
}

export function SetsPart(context: Context): VNode {
  const { study, place, linker } = context;
  const table = useMemo(() => setsTable(study.notation), [study]);
  const row = study.notation.nonterminals.findIndex((id) => id === place.row);
  return (
    <div class="view theory-pair">
      <TablePanel area="main" what="sets" table={table} row={row} linker={linker} />
      <RulesPanel {...context} />
    </div>
  );
}

function RulesPanel({ study, linker }: Context): VNode {
  const table = useMemo(() => rulesTable(study.notation), [study]);
  return <TablePanel area="rules" what="rules" table={table} linker={linker} />;
}
