// From one file to the program that it is part of.
import type { Diagnostic, TextFile } from "@tsbison/compiler";
import { existsSync } from "node:fs";
import { dirname, extname, resolve } from "node:path";
import { CONFIG_NAME, readConfig } from "../config/read-config.ts";
import { realPathOf } from "../files/real-path.ts";
import { findUpward } from "../packages.ts";
import { SPEC_ENDINGS, specKindOf, specsOf, type Target } from "../target.ts";

export interface FoundTarget {
  readonly target: Target;
  /** The nearest config, whether or not it lists the file. */
  readonly config?: string;
  /** What is wrong with the config, which then pairs nothing. */
  readonly faults?: {
    readonly diagnostics: readonly Diagnostic[];
    readonly sources: readonly TextFile[];
  };
}

/** The first target of the nearest config that lists the file, or else the files of its stem. */
export async function findTarget(
  path: string,
  exists: (path: string) => boolean = existsSync,
  kind: "grammar" | "scanner" = specKindOf(path) ?? "grammar",
): Promise<FoundTarget> {
  const spec = resolve(path);
  const config = findUpward(dirname(spec), CONFIG_NAME);
  let faults: FoundTarget["faults"];
  const report = (diagnostics: readonly Diagnostic[], sources: readonly TextFile[]): void => {
    if (diagnostics.some(({ severity }) => severity === "error")) faults = { diagnostics, sources };
  };
  const targets = config === undefined ? [] : await readConfig(config, { report });
  const isThis = (other: string): boolean => realPathOf(other) === realPathOf(spec);
  const listed = targets?.find((target) => specsOf(target).some(isThis));
  return { target: listed ? { ...listed, config } : byStem(spec, kind, exists), config, faults };
}

function byStem(
  spec: string,
  kind: "grammar" | "scanner",
  exists: (path: string) => boolean,
): Target {
  const other = kind === "grammar" ? "scanner" : "grammar";
  const stem = spec.slice(0, spec.length - extname(spec).length);
  return { [kind]: spec, [other]: SPEC_ENDINGS[other].map((ending) => stem + ending).find(exists) };
}
