import { WorkerSlot } from "../../running/worker-slot.ts";
import type { Build } from "./build-project.ts";
import type { BuildRequest } from "./build-worker.ts";

/** The text of build-worker.ts as a bundle, put here by the build. */
declare const BUILD_WORKER: string;

export function buildSlot<Result>(
  seconds: number,
): WorkerSlot<BuildRequest, Result, Partial<Build>> {
  return new WorkerSlot(BUILD_WORKER, seconds);
}

let packed: Promise<Blob> | undefined;

/** It stands at the end of the page, which may still be arriving. */
export function packedTypeScript(): Promise<Blob> {
  const arrived = new Promise((resolve) => {
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", resolve);
    else resolve(undefined);
  });
  return (packed ??= arrived.then(
    () => new Blob([document.getElementById("typescript")!.textContent]),
  ));
}
