// node grade.mjs STEP [FOLDER] [--all]: grades a student's files. The exit status is 0 for full marks.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { casesOf } from "./grader/cases.mjs";
import { assemble, STEPS } from "./grader/steps.mjs";
import { checkFiles, runCase } from "./grader/trials.mjs";

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const words = process.argv.slice(2);
const showsAll = words.includes("--all");
const [number, folder = ".", ...extra] = words.filter((word) => word !== "--all");
const step = STEPS.find((step) => String(step.number) === number);
if (!step || extra.length > 0) refuse(`usage: node grade.mjs 1|2|3|4 [FOLDER] [--all]`);
for (const file of step.graded.map((name) => join(folder, name))) {
  if (!existsSync(file)) refuse(`There is no ${file}. Start from ${join(step.home, "starter")}.`);
}

/** More would scroll the first out of sight, and mending it often mends the rest. */
const FAULTS_SHOWN = 3;

const results = [];

/** `fault` is undefined for a pass. */
function record(name, fault) {
  results.push(fault === undefined);
  console.log(`${fault === undefined ? "pass" : "FAIL"}  ${name}`);
  const isShown = showsAll || results.filter((passed) => !passed).length <= FAULTS_SHOWN;
  if (fault !== undefined && isShown) console.log(fault.trimEnd().replace(/^(?=.)/gm, "      "));
}

const scratch = mkdtempSync(join(tmpdir(), "pebble-"));
try {
  for (const note of assemble(step, folder, scratch)) console.log(note);
  const cases = casesOf(step);
  const { fault, canRun } = checkFiles(scratch);
  record("no errors, warnings or conflicts", fault);
  if (canRun) for (const each of cases) record(each.name, runCase(scratch, each));
  else console.log(`The ${cases.length} other tests cannot run until the errors are mended.`);

  const passed = results.filter(Boolean).length;
  console.log(`Step ${step.number}: ${passed} of ${cases.length + 1}`);
  process.exitCode = passed === cases.length + 1 ? 0 : 1;
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
