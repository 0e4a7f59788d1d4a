import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import type { Row } from "../harness/report.ts";
import { folderFor, inRepository, writeIn } from "../harness/workspace.ts";

const STEP = "examples/labs/3-tree";
const JOBS = Math.min(2, availableParallelism());

/** A class in which every fourth student has handed in the starter. */
export const grade: Row = (settings) => {
  const count = Math.ceil(16 * Math.min(settings.megabytes, 5));
  const owed = readdirSync(inRepository(STEP, "solution"));
  const isRight = (student: number): boolean => student % 4 !== 3;
  const folders = Array.from({ length: count }, (_, student) => {
    const folder = folderFor(settings, `student${student}`);
    for (const name of owed) {
      const text = readFileSync(
        join(inRepository(STEP, isRight(student) ? "solution" : "starter"), name),
        "utf8",
      );
      // No two are the same text, so nothing that is kept from one serves another.
      writeIn(folder, name, `/* Student ${student} */\n${text}`);
    }
    return folder;
  });
  const words = ["grade", `--jobs=${JOBS}`, "--format=json", inRepository(STEP), ...folders];
  const start = performance.now();
  const { stdout, stderr } = spawnSync(
    process.execPath,
    [inRepository("bin/tsbison.cjs"), ...words],
    { encoding: "utf8", maxBuffer: Infinity },
  );
  const value = (performance.now() - start) / 1000;
  if (stdout === "") throw new Error(stderr);
  const marks: { score: number; total: number }[] = JSON.parse(stdout).submissions;
  const wrong = marks.findIndex(
    ({ score, total }, at) => score === 0 || (score === total) !== isRight(at),
  );
  if (wrong >= 0) throw new Error(`submission ${wrong} has got ${marks[wrong].score} marks`);
  const note = `${count} submissions of Pebble's step 3, ${JOBS} at a time, each with its types checked.`;
  return [
    {
      title: "Marking a class",
      note,
      results: [],
      goals: [{ label: "Time", value, unit: " s", limit: (180 * count) / 80 }],
    },
  ];
};
