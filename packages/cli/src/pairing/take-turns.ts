// Under `make -j` the two commands start together, and each must see what the other wrote.
import { lstatSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { errorCodeOf } from "../failure.ts";
import { isAnotherProcess } from "../files/replace-files.ts";

const LOCK = ".tsbison-lock";
const POLL_MILLISECONDS = 20;
/** The number of a dead process may have gone to another. */
const LONGEST_TURN_MILLISECONDS = 60_000;

export async function inTurn<T>(step: () => Promise<T>): Promise<T> {
  const isLocked = await lock();
  try {
    return await step();
  } finally {
    if (isLocked) rmSync(LOCK, { force: true });
  }
}

/** False in a folder that cannot be written to. */
async function lock(): Promise<boolean> {
  for (;;) {
    try {
      writeFileSync(LOCK, String(process.pid), { flag: "wx" });
      return true;
    } catch (error) {
      if (errorCodeOf(error) !== "EEXIST") return false;
    }
    try {
      const holder = readFileSync(LOCK, "utf8");
      if (!/^\d*$/.test(holder)) return false;
      const isOld = Math.abs(Date.now() - statSync(LOCK).mtimeMs) > LONGEST_TURN_MILLISECONDS;
      if (isOld || (holder !== "" && !isAnotherProcess(Number(holder)))) rmSync(LOCK);
      else await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS));
    } catch (error) {
      if (errorCodeOf(error) !== "ENOENT" || isLink()) return false;
    }
  }
}

function isLink(): boolean {
  return lstatSync(LOCK, { throwIfNoEntry: false })?.isSymbolicLink() === true;
}
