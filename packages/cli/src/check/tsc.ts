// Runs the TypeScript compiler as a program, which is the one way that versions 5, 6 and 7 share.
import { spawnSync } from "node:child_process";
import { dirname, join, resolve } from "node:path";
import { FileError } from "../failure.ts";
import { findPackageFile } from "../packages.ts";

export interface TscError {
  /** Absent for an error in no file, such as one in the options. */
  readonly at?: { readonly file: string; readonly line: number; readonly column: number };
  readonly code: number;
  readonly message: string;
  /** The indented lines that say why. */
  readonly details: string[];
}

/** The `tsc` of the project that `file` belongs to, or else ours. */
export function findTsc(file: string): string {
  return join(dirname(findPackageFile("typescript/package.json", resolve(file))), "bin", "tsc");
}

export function runTsc(tsc: string, words: string[], cwd: string): { text: string; ok: boolean } {
  const { stdout, stderr, status, error } = spawnSync(process.execPath, [tsc, ...words], {
    cwd,
    // From Node 22 on, tsc would leave a compile cache in the temporary folder.
    env: { ...process.env, NODE_DISABLE_COMPILE_CACHE: "1" },
    encoding: "utf8",
    stdio: ["ignore", "pipe", "pipe"],
    maxBuffer: Infinity,
  });
  if (status !== 0 && !/error TS\d+:/.test(stdout ?? "")) {
    const reason = error?.message ?? /^\w*Error.*/m.exec(stderr)?.[0] ?? `exit status ${status}`;
    throw new FileError(tsc, `TypeScript did not run: ${reason}`);
  }
  return { text: stdout, ok: status === 0 };
}

/** Reads what `tsc --pretty false` prints. */
export function readErrors(output: string, cwd: string): TscError[] {
  const errors: TscError[] = [];
  let details: string[] = [];
  for (const text of output.split(/\r?\n/)) {
    const match = /^(?:(\S.*?)\((\d+),(\d+)\): )?error TS(\d+): (.*)$/.exec(text);
    if (match) {
      const [, file, line, column, code, message] = match;
      const at = file ? { file: resolve(cwd, file), line: +line, column: +column } : undefined;
      errors.push({ at, code: Number(code), message, details: (details = []) });
    } else if (/^\s+\S/.test(text)) details.push(text.trim());
    else details = [];
  }
  return errors;
}
