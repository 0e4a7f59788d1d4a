// Usage: tsx scripts/compare-flex.ts FILE.l...
// Builds each scanner's DFA, and compares the rules that can never match with those that flex names.
import { Diagnostics, defaultLimits, normalizeSource, positionAt } from "@tsbison/core";
import { buildDfa, checkMatching, readScanner } from "@tsbison/lexer-spec";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

/** flex names the line on which a rule's action ends, or the next, so a rule owns several lines. */
function linesFlexNames(path: string): number[] {
  // A scanner may ask for further files, such as a header.
  const cwd = mkdtempSync(join(tmpdir(), "compare-flex-"));
  const { error, status, stderr } = spawnSync("flex", ["-o", "scanner.c", resolve(path)], {
    cwd,
    encoding: "latin1",
    env: { ...process.env, LC_ALL: "C" },
  });
  rmSync(cwd, { recursive: true });
  if (error) throw error;
  if (status !== 0) throw new Error(`flex refuses ${path}: ${stderr}`);
  const warnings = stderr.matchAll(/:(\d+): warning, rule cannot be matched/g);
  return Array.from(warnings, (match) => Number(match[1]));
}

function compare(path: string): boolean {
  const file = normalizeSource({ name: path, text: readFileSync(path, "utf8") });
  const diagnostics = new Diagnostics();
  const spec = readScanner(file, { actions: false, limits: defaultLimits }, diagnostics);
  const dfa = spec && buildDfa(spec, defaultLimits, diagnostics);
  if (!spec || !dfa || diagnostics.errorCount > 0) {
    const error = diagnostics.list.find(({ severity }) => severity === "error");
    console.log(`FAILED ${path}: ${error?.message}`);
    return false;
  }
  const found = new Diagnostics((category) => category === "unmatchable-rule");
  checkMatching(spec, dfa, { unmatchedIsError: false }, found);
  const ours = found.list.map(({ span }) => positionAt(file, span.start).line);
  const ruleLines = spec.rules.map(({ span }) => positionAt(file, span.start).line);
  const theirs = linesFlexNames(path).map((line) => ruleLines.findLast((start) => start <= line));

  const missed = theirs.filter((line) => !ours.includes(line ?? 0));
  const further = ours.filter((line) => !theirs.includes(line));
  const facts = [`${dfa.stateCount} states`, `${ours.length} rules can never match`];
  if (missed.length > 0) facts.push(`only flex names lines ${missed.join(", ")}`);
  // flex does not look when a scanner has REJECT or variable trailing context.
  if (further.length > 0) facts.push(`only tsbison names lines ${further.join(", ")}`);
  console.log(`${missed.length > 0 ? "FAILED" : "ok"} ${path}: ${facts.join("; ")}`);
  return missed.length === 0;
}

const paths = process.argv.slice(2);
if (paths.length === 0) console.error("usage: tsx scripts/compare-flex.ts FILE.l...");
process.exitCode = paths.length === 0 ? 2 : paths.map(compare).includes(false) ? 1 : 0;
