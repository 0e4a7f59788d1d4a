// Runs the student's files, each time in a new process, so that a loop or a crash fails one test.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

const SECONDS = 60;
const MOST_LINES_SHOWN = 25;
const FILES = ["pebble.y", "pebble.l"];

const home = dirname(createRequire(import.meta.url).resolve("tsbison/package.json"));

function tsbison(cwd, words) {
  return spawnSync(process.execPath, [join(home, "bin/tsbison.cjs"), ...words], {
    cwd,
    input: "",
    encoding: "utf8",
    env: { ...process.env, LIST: "", NO_COLOR: "1", FORCE_COLOR: undefined },
    timeout: SECONDS * 1000,
    killSignal: "SIGKILL",
  });
}

function shortened(text) {
  const lines = text.trimEnd().split("\n");
  const left = lines.length - MOST_LINES_SHOWN;
  return [...lines.slice(0, MOST_LINES_SHOWN), ...(left > 0 ? [`(${left} more lines)`] : [])].join(
    "\n",
  );
}

/** Files with a warning or a type error lose this mark, but can still earn the others. */
export function checkFiles(folder) {
  const { status, stdout, stderr, error } = tsbison(folder, ["check", "-Werror", ...FILES]);
  if (status === 0) return { canRun: true };
  return {
    fault: shortened(error?.message ?? stdout + stderr),
    canRun: tsbison(folder, ["--out-dir", "out", ...FILES]).status === 0,
  };
}

const ERROR = /^(?:input\.peb:(\d+:\d+)|machine): error: (.*)/gm;

/** What a syntax error expects depends on how the grammar is written, so only its place counts. */
function errorsIn(stderr) {
  return [...stderr.matchAll(ERROR)].map(([, place, message]) =>
    ["error", place, message.replace(/^(syntax error).*/, "$1")].filter(Boolean).join(" "),
  );
}

/** Gives what is wrong, or undefined. */
export function runCase(folder, { input, expected }) {
  writeFileSync(join(folder, "input.peb"), input);
  const { status, stdout, stderr, error } = tsbison(folder, [
    "run",
    "-Wnone",
    ...FILES,
    "input.peb",
  ]);
  if (error?.code === "ETIMEDOUT") return `It was still running after ${SECONDS} seconds.`;
  if (error) return error.code === "ENOBUFS" ? "It printed without end." : error.message;

  const errors = errorsIn(stderr);
  const actual = (stdout + errors.join("\n")).trimEnd();
  const hasCrashed = status !== 0 && errors.length === 0;
  if (actual === expected && !hasCrashed) return undefined;
  const parts = { input, expected, got: hasCrashed ? stdout + stderr : actual };
  return Object.entries(parts)
    .map(([label, text]) => `${label}:\n${shortened(text).replace(/^/gm, "  ")}`)
    .join("\n");
}
