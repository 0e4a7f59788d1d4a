import { displayWidth } from "@tsbison/core";
import { harmlessJson } from "../../terminal.ts";
import type { Marks } from "../mark.ts";
import { onOneLine } from "./student-report.ts";

export interface Marked extends Marks {
  readonly name: string;
  readonly path: string;
}

export const CSV_HEAD = "submission,score,total,";

function remarkOf({ obstacle }: Marks): string {
  if (!obstacle) return "";
  return obstacle.kind === "missing" ? obstacle.text : "The files have errors.";
}

export function sheetAsText(labName: string, all: readonly Marked[]): string {
  const names = all.map(({ name }) => onOneLine(name));
  const width = Math.max(...names.map((name) => displayWidth(name)));
  const scoreWidth = Math.max(...all.map(({ score }) => String(score).length));
  const rows = all.map((each, at) => {
    const name = names[at] + " ".repeat(width - displayWidth(names[at]));
    return `${name}  ${String(each.score).padStart(scoreWidth)} of ${each.total}  ${onOneLine(remarkOf(each))}`.trimEnd();
  });
  const full = all.filter(hasFullMarks).length;
  const mean = Number((all.reduce((sum, { score }) => sum + score, 0) / all.length).toFixed(1));
  const summary = `${onOneLine(labName)}: ${full} of ${all.length} submissions have full marks, and the mean is ${mean}.`;
  return `${[...rows, summary].join("\n")}\n`;
}

export function hasFullMarks({ score, total, obstacle }: Marks): boolean {
  return score === total && !obstacle;
}

/** A row for each submission, and a column for each test. */
export function sheetAsCsv(all: readonly Marked[]): string {
  const tests = all[0].results.map(({ name }) => field(name));
  const rows = all.map((each) => {
    const earned = each.results.map(({ passed, weight }) => (passed ? weight : 0));
    return [field(each.name), each.score, each.total, ...earned, field(remarkOf(each))].join();
  });
  return `${[CSV_HEAD + [...tests, "remark"].join(), ...rows].join("\n")}\n`;
}

/** A spreadsheet would take a cell that starts with a sign for a formula, even in quotes. */
function field(text: string): string {
  // Some split a line at semicolons, whatever the quotes.
  const inert = onOneLine(text).replace(/(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g, "$1'");
  return /[",;]|^\s|\s$/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** All that is known, the hidden tests included. */
export function sheetAsJson(labName: string, all: readonly Marked[]): string {
  const submissions = all.map(({ name, path, score, total, obstacle, notes, results }) => ({
    ...{ name, path, score, total, notes },
    problem: obstacle?.text,
    tests: results.map(({ fault, ...result }) => ({ ...result, ...fault })),
  }));
  return `${harmlessJson(JSON.stringify({ lab: labName, submissions }, undefined, 2))}\n`;
}
