// Usage: tsx scripts/compare-dtc.ts FILE.dts...
// Compiles each file with grammars/dts and with dtc, and compares the two blobs.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const fromRoot = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const RUN = [
  fromRoot("bin/tsbison.cjs"),
  "run",
  fromRoot("grammars/dts/dts.y"),
  fromRoot("grammars/dts/dts.l"),
];

/** dtc's checks of bindings loop on some inputs. */
const DTC_TIMEOUT = 5000;

function decompile(blob: Buffer): string {
  return spawnSync("dtc", ["-qqq", "-f", "-I", "dtb", "-O", "dts"], {
    input: blob,
  }).stdout.toString();
}

function compare(path: string): string {
  const theirs = spawnSync("dtc", ["-q", "-I", "dts", "-O", "dtb", path], { timeout: DTC_TIMEOUT });
  if (theirs.signal) return "skipped: dtc crashes or hangs";
  if (theirs.error) throw theirs.error;
  const ours = spawnSync(process.execPath, [...RUN, path]);
  if (theirs.status !== 0) return ours.status === 0 ? "only dtc refuses it" : "both refuse it";
  if (ours.status !== 0) {
    return ours.stderr.includes("needs a fix-up")
      ? "refused: an overlay with fix-ups"
      : "FAILED: refused";
  }
  if (ours.stdout.equals(theirs.stdout)) return "identical blobs";
  const source = decompile(ours.stdout);
  return source && source === decompile(theirs.stdout)
    ? "equal once decompiled"
    : "FAILED: the trees differ";
}

const paths = process.argv.slice(2);
const counts = new Map<string, number>();
for (const path of paths) {
  const verdict = compare(path);
  counts.set(verdict, (counts.get(verdict) ?? 0) + 1);
  console.log(`${path}: ${verdict}`);
}
for (const [verdict, count] of counts) console.log(`${count} ${verdict}`);
if (paths.length === 0) console.error("usage: tsx scripts/compare-dtc.ts FILE.dts...");
const hasFailed = [...counts.keys()].some((verdict) => verdict.startsWith("FAILED"));
process.exitCode = paths.length === 0 ? 2 : hasFailed ? 1 : 0;
