// Holds a child process to limits of time and memory.
import type { ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";

const POLL_MILLISECONDS = 50;
/** A process that waits uses no CPU time, so the wall clock counts too, but this much slower. */
const WAITING_DISCOUNT = 5;
/** Linux reports time in these, whatever the kernel's own. */
const TICKS_A_SECOND = 100;

export interface Allowance {
  readonly seconds: number;
  readonly megabytes: number;
}

const running = new Set<ChildProcess>();

/** The child ends with this process, even if it is in a loop. */
export function adopt(child: ChildProcess): void {
  running.add(child);
  // A message to a child that has died fails; its end is seen by other means.
  child.on("error", () => {});
  child.on("exit", () => running.delete(child));
}

export function killChildren(): void {
  for (const child of running) child.kill("SIGKILL");
}

/** Nothing where there is no /proc. */
function usageOf({ pid }: ChildProcess): Allowance | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, "latin1")
      .replace(/^.*\) /s, "")
      .split(" ");
    const kilobytes = /^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, "latin1"))?.[1];
    return {
      seconds: (Number(fields[11]) + Number(fields[12])) / TICKS_A_SECOND,
      megabytes: Number(kilobytes ?? 0) / 1024,
    };
  } catch {
    return undefined;
  }
}

/**
 * Time is CPU time where the system tells it, so that a busy machine changes no marks. Gives the
 * function that ends the watch, and says how many seconds were used.
 */
export function watch(
  child: ChildProcess,
  allowed: Allowance,
  onBreach: (what: "time" | "memory") => void,
): () => number {
  const [first, start] = [usageOf(child), performance.now()];
  let seconds = 0;
  const measure = (): number => {
    const [usage, wall] = [usageOf(child), (performance.now() - start) / 1000];
    seconds = first
      ? Math.max(seconds, (usage ?? first).seconds - first.seconds, wall / WAITING_DISCOUNT)
      : wall;
    return usage?.megabytes ?? 0;
  };
  const timer = setInterval(() => {
    if (measure() > allowed.megabytes) onBreach("memory");
    else if (seconds > allowed.seconds) onBreach("time");
  }, POLL_MILLISECONDS);
  return () => {
    clearInterval(timer);
    measure();
    return seconds;
  };
}
