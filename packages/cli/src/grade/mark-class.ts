import { show, STDERR } from "../terminal.ts";
import { BuilderProcess } from "./building/builder-process.ts";
import type { Lab, Test } from "./lab/model.ts";
import { mark } from "./mark.ts";
import type { Marked } from "./reports/class-sheet.ts";
import { onOneLine } from "./reports/student-report.ts";

export interface Entry {
  readonly name: string;
  readonly path: string;
}

/** Marks so many submissions at a time, and gives the marks in the order of the entries. */
export async function markClass(
  lab: Lab,
  tests: readonly Test[],
  entries: readonly Entry[],
  jobs: number,
): Promise<Marked[]> {
  const all: Marked[] = [];
  const waiting = entries.entries();
  let done = 0;
  const work = async (): Promise<void> => {
    const builder = new BuilderProcess(lab.limits);
    try {
      for (const [at, entry] of waiting) {
        const { score, total } = (all[at] = {
          ...entry,
          ...(await mark(lab, tests, entry.path, builder)),
        });
        if (entries.length > 1)
          show(
            STDERR,
            `[${++done}/${entries.length}] ${onOneLine(entry.name)}: ${score} of ${total}\n`,
          );
      }
    } finally {
      builder.close();
    }
  };
  await Promise.all(Array.from({ length: Math.min(jobs, entries.length) }, work));
  return all;
}
