// The files of `--out-dir`: a report for each student, and the sheet.
import type { TextFile } from "@tsbison/compiler";
import { existsSync, mkdirSync } from "node:fs";
import { join, resolve, sep } from "node:path";
import { FileError } from "../../failure.ts";
import { readText } from "../../files/read-text.ts";
import { guard } from "../../files/replace-files.ts";
import { CSV_HEAD, sheetAsCsv, type Marked } from "./class-sheet.ts";
import { onOneLine, studentReport } from "./student-report.ts";

const REPORT_HEAD = "tsbison grade: ";
const SHEET_NAME = "marks.csv";

/** What tells each submission from the others: `alice` and `bob`, of `in/alice/lab1` and `in/bob/lab1`. */
export function namesOf(paths: readonly string[]): string[] {
  let parts = paths.map((path) => resolve(path).split(sep));
  const lastParts = parts.map((each) => each[each.length - 1]);
  if (new Set(lastParts).size === paths.length) return lastParts;
  for (const end of [0, -1]) {
    while (parts.every((each) => each.length > 1 && each.at(end) === parts[0].at(end))) {
      parts = parts.map((each) => each.toSpliced(end, 1));
    }
  }
  return parts.map((each) => each.join("/"));
}

export class ReportFiles {
  readonly #sheet: string;
  readonly #reports: string[] = [];

  /** Refuses at once what could not be written after the marking. */
  constructor(folder: string, names: readonly string[]) {
    guard(folder, () => mkdirSync(folder, { recursive: true }));
    this.#sheet = join(folder, SHEET_NAME);
    refuseForeign(this.#sheet, CSV_HEAD);
    const taken = new Set<string>();
    for (const name of names) {
      const stem = [...name.replace(/^[-.\s]|[\p{C}\\/:*?"<>|]/gu, "_")].slice(0, 60).join("");
      let free = stem;
      for (let count = 2; taken.has(free.toLowerCase()); count++) free = `${stem}-${count}`;
      taken.add(free.toLowerCase());
      this.#reports.push(join(folder, `${free}.txt`));
      refuseForeign(this.#reports.at(-1)!, REPORT_HEAD);
    }
  }

  filesOf(labName: string, all: readonly Marked[]): TextFile[] {
    return [
      ...all.map((each, at) => ({
        name: this.#reports[at],
        text: `${REPORT_HEAD}${onOneLine(each.name)}\n${studentReport(labName, each, Infinity)}`,
      })),
      // By the mark, Excel knows that the names are UTF-8.
      { name: this.#sheet, text: `\uFEFF${sheetAsCsv(all)}` },
    ];
  }
}

function refuseForeign(path: string, head: string): void {
  if (!existsSync(path) || readText(path).text.startsWith(head)) return;
  throw new FileError(
    path,
    "will not overwrite this file: tsbison grade did not write it",
    "choose another --out-dir",
  );
}
