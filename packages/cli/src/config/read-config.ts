import { analyze, publishDiagnostic, usageProblems } from "@tsbison/compiler";
import { Diagnostics, normalizeSource } from "@tsbison/core";
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { readText } from "../files/read-text.ts";
import type { Reporter } from "../reporter.ts";
import { grammarReportsOf, specKindOf, type Target } from "../target.ts";
import { pointerTo, readJson, type LocatedJson } from "./read-json.ts";
import { validateConfig } from "./validate.ts";

export const CONFIG_NAME = "tsbison.config.json";

/** The config's targets, or nothing once its errors are reported. */
export async function readConfig(
  path: string,
  reporter: Pick<Reporter, "report">,
): Promise<Target[] | undefined> {
  const file = normalizeSource(readText(path));
  const diagnostics = new Diagnostics();
  const json = readJson(file, diagnostics);
  if (diagnostics.errorCount === 0) await validateConfig(json, diagnostics);
  const entries = diagnostics.errorCount ? [] : (json.value as { targets: Target[] }).targets;
  const targets = entries.map((entry) => withPathsFrom(dirname(path), entry));
  targets.forEach((target, index) => checkTarget(target, `/targets/${index}`, json, diagnostics));
  const inOrder = diagnostics.list.toSorted((a, b) => a.span.start - b.span.start);
  reporter.report(inOrder.map(publishDiagnostic), [file]);
  return diagnostics.errorCount ? undefined : targets;
}

/** What the schema cannot tell: that the files exist, and that the names are known. */
function checkTarget(
  target: Target,
  pointer: string,
  json: LocatedJson,
  diagnostics: Diagnostics,
): void {
  for (const key of ["grammar", "scanner"] as const) {
    const path = target[key];
    if (path === undefined) continue;
    const span = json.valueSpans.get(pointerTo(pointer, key))!;
    const kind = specKindOf(path) ?? key;
    if (kind !== key)
      diagnostics.error("invalid-config", span, `${path} is a ${kind}; name it under "${kind}"`);
    else if (!existsSync(path)) diagnostics.error("missing-file", span, `there is no file ${path}`);
  }
  for (const { key } of target.grammar === undefined ? grammarReportsOf(target) : []) {
    const span = json.valueSpans.get(pointerTo(pointer, key))!;
    diagnostics.warn(
      "report-needs-grammar",
      span,
      `"${key}" needs a grammar, and this target has none`,
    );
  }
  for (const key of ["warnings", "report", "scannerOptions"] as const) {
    target[key]?.forEach((item, index) => {
      const span = json.valueSpans.get(`${pointer}/${key}/${index}`)!;
      const problems =
        key === "scannerOptions" ? scannerOptionProblems(item) : usageProblems({ [key]: [item] });
      for (const problem of problems) diagnostics.error("invalid-config", span, problem);
    });
  }
}

/** Tries the option on a scanner that has no faults of its own. */
function scannerOptionProblems(option: string): string[] {
  const scanner = { name: "empty.l", text: "%%\n" };
  const { diagnostics } = analyze({ scanner, scannerOptions: [option] });
  return diagnostics
    .filter(({ severity }) => severity === "error")
    .map(({ message, fix }) => (fix ? `${message}; ${fix.message}` : message));
}

function withPathsFrom(folder: string, entry: Target): Target {
  const target = { ...entry };
  const paths = ["grammar", "scanner", "outDir", "reportFile", "graph", "xml", "html"] as const;
  // Within an output folder, these two name a file of that folder.
  const names = entry.outDir === undefined ? (["output", "filePrefix"] as const) : [];
  for (const key of [...paths, ...names]) {
    const written = entry[key];
    if (typeof written !== "string") continue;
    // A config that was written on Windows is shared with those who are not.
    const path = written.replaceAll("\\", "/");
    if (!isAbsolute(path)) target[key] = join(folder, path);
  }
  return target;
}
