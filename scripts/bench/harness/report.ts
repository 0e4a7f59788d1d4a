import { figureOf, type Figures, type Result } from "./measure.ts";
import type { Settings } from "./workspace.ts";

/** Lower is better for every goal. */
export interface Goal {
  readonly label: string;
  /** NaN when a contestant that it needs did not run. */
  readonly value: number;
  readonly unit?: string;
  readonly limit?: number;
}

export interface Section {
  readonly title: string;
  readonly note: string;
  readonly results: readonly Result[];
  readonly goals: readonly Goal[];
}

export type Row = (settings: Settings) => Section[];

const COLUMNS: readonly { key: keyof Figures; title: string; unit: string; scale: number }[] = [
  { key: "warm", title: "Warm", unit: "ms", scale: 1 },
  { key: "first", title: "First run", unit: "ms", scale: 1 },
  { key: "memory", title: "Peak memory", unit: "MB", scale: 1e6 },
];

/** Three digits: timing is not steadier than that. */
export function rounded(value: number): string {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

function table(rows: string[][]): string {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length), 3));
  const rule = widths.map((width) => "-".repeat(width));
  return [rows[0], rule, ...rows.slice(1)]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}

function resultTable(results: readonly Result[]): string {
  const finished = results.filter(({ failure }) => !failure);
  if (finished.length === 0) return "";
  const [base] = finished;
  const columns = COLUMNS.filter(({ key }) => base[key] !== undefined);
  const cells = (result: Result): string[] =>
    columns.map(({ key, unit, scale }) => {
      const value = result[key] ?? NaN;
      return `${rounded(value / scale)} ${unit} (${rounded(value / (base[key] ?? NaN))}×)`;
    });
  return table([
    ["Contestant", ...columns.map(({ title }) => title)],
    ...finished.map((result) => [result.name, ...cells(result)]),
  ]);
}

function goalTable(goals: readonly Goal[]): string {
  const rows = goals
    .filter(({ value }) => !Number.isNaN(value))
    .map(({ label, value, unit = "×", limit }) => [
      label,
      rounded(value) + unit,
      limit === undefined ? "" : `${rounded(limit)}${unit}: ${value <= limit ? "met" : "MISSED"}`,
    ]);
  return rows.length === 0 ? "" : table([["Figure", "Measured", "At most"], ...rows]);
}

export function formatSection({ title, note, results, goals }: Section): string {
  const failures = results
    .filter(({ failure }) => failure)
    .map(({ name, failure }) => `**${name} failed:**\n\n~~~\n${failure?.trim()}\n~~~`);
  const parts = [`## ${title}`, note, resultTable(results), goalTable(goals), ...failures];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

/** The two goals of one figure: what it must reach, and what it aims for. */
export function mustAndAim(label: string, value: number, must: number, aim: number): Goal[] {
  return [
    { label, value, limit: must },
    { label: `${label} (aim)`, value, limit: aim },
  ];
}

/** The same two for tsbison's time over a peer's, bundled or not. */
export function goalsOver(
  results: readonly Result[],
  peer: string,
  must: number,
  aim: number,
): Goal[] {
  const over = (name: string): number => figureOf(results, name) / figureOf(results, peer);
  const label = `Time over that of ${peer}`;
  return [
    ...mustAndAim(label, over("tsbison"), must, aim),
    { label: `${label}, unbundled`, value: over("tsbison, unbundled"), limit: must },
  ];
}
