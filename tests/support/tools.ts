import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** bison draws its reports with `•` and `ε` only in a UTF-8 locale. */
export const oracleEnvironment = { ...process.env, LC_ALL: "C.UTF-8", LANGUAGE: "" };

export function isInstalled(tool: string) {
  return spawnSync(tool, ["--version"], { stdio: "ignore" }).error === undefined;
}

/** Calls a synchronous function with an empty folder, which is removed afterwards. */
export function inScratchFolder<T>(use: (folder: string) => T) {
  const folder = mkdtempSync(join(tmpdir(), "tsbison-"));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs a program to its end. Throws if it cannot start or takes too long, whatever its status. */
export function runTool(
  tool: string,
  args: readonly string[],
  options: { cwd?: string; input?: string | Uint8Array; timeout?: number } = {},
) {
  const { error, status, stdout, stderr } = spawnSync(tool, args, {
    encoding: "utf8",
    env: oracleEnvironment,
    maxBuffer: 1 << 28,
    timeout: 60_000,
    ...options,
  });
  // A program may well exit before it has read all its input.
  if (error && (error as NodeJS.ErrnoException).code !== "EPIPE") throw error;
  return { status, stdout, stderr };
}
