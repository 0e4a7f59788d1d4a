import { watchFile } from "node:fs";
import { STDERR, write } from "../terminal.ts";

/** Polling sees every way of saving, on every file system, and a few files cost nothing to poll. */
const POLL_MILLISECONDS = 100;

/** Runs `build` now and after each change to the files that it names, until interrupted. */
export async function watch(
  program: string,
  build: (dependOn: (paths: readonly string[]) => void) => Promise<boolean>,
): Promise<never> {
  const watched = new Set<string>();
  let wake = (): void => {};
  const dependOn = (paths: readonly string[]): void => {
    for (const path of paths.filter((each) => !watched.has(each))) {
      watched.add(path);
      watchFile(path, { interval: POLL_MILLISECONDS }, () => wake());
    }
  };
  for (;;) {
    const changed = new Promise<void>((resolve) => (wake = resolve));
    const outcome = (await build(dependOn)) ? "done" : "failed";
    write(STDERR, `${program}: ${outcome}; watching for changes\n`);
    await changed;
    // An editor may save in several steps.
    await new Promise((resolve) => setTimeout(resolve, POLL_MILLISECONDS / 2));
  }
}
