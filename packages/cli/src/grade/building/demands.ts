// What a lab may demand of the files themselves.
import { MemoryChecker, type Compilation, type Diagnostic } from "@tsbison/compiler";
import { positionAt, type Span } from "@tsbison/core";
import { posix } from "node:path";
import { typeLibrariesOf, typeScriptFolder } from "../../check/installed-typescript.ts";
import { isAboutConflicts } from "../../commands/generate.ts";
import type { DemandName, Recipe } from "../lab/model.ts";
import type { SubmittedFile } from "../submission.ts";
import { drawn, folderOfModules, modulesAmong } from "./build.ts";

interface Subject {
  readonly recipe: Recipe;
  readonly compilation: Compilation;
  readonly files: readonly SubmittedFile[];
  readonly demanded: readonly DemandName[];
}

interface Demand {
  readonly title: string;
  /** What breaks the demand; empty if nothing does. */
  readonly check: (subject: Subject) => string;
}

const SILENCER = /(?:\/\/|\/\*)[/*\s]{0,20}(@ts-(?:ignore|nocheck|expect-error))/;

let checker: MemoryChecker | undefined;

function at(span: Span, message: string): Diagnostic {
  const [start, end] = [span.start, span.end].map((offset) => positionAt(span.file, offset));
  const place = { file: span.file.name, ...start, endLine: end.line, endColumn: end.column };
  return { ...place, severity: "error", message, notes: [] };
}

export const DEMANDS: Record<DemandName, Demand> = {
  noConflicts: {
    title: "no conflicts",
    check({ compilation: { automaton, diagnostics }, files }) {
      const count = automaton!.conflicts.length;
      if (count === 0) return "";
      const summary = `The grammar has ${count} conflict${count === 1 ? "" : "s"}.`;
      return `${summary}\n${drawn(diagnostics.filter(isAboutConflicts), files)}`;
    },
  },
  noWarnings: {
    title: "no warnings",
    check({ compilation: { spec, diagnostics }, files, demanded }) {
      if (spec && !spec.settings.warn)
        return `${spec.file.name} turns the warnings off with %option nowarn.`;
      // One mistake costs one mark.
      const counts = (each: Diagnostic): boolean =>
        !demanded.includes("noConflicts") || !isAboutConflicts(each);
      return drawn(diagnostics.filter(counts), files);
    },
  },
  noTypeErrors: {
    title: "no type errors",
    check({ recipe, compilation, files }) {
      for (const file of files.filter(({ origin }) => origin === "student")) {
        const found = SILENCER.exec(file.text);
        if (!found) continue;
        const span = { file, start: found.index, end: found.index + found[0].length };
        return drawn([at(span, `${found[1]} turns the check of types off`)], files);
      }
      const folder = folderOfModules(recipe);
      const others = modulesAmong(files).map(({ name, text }) => ({
        name: posix.relative(folder, name),
        text,
      }));
      checker ??= new MemoryChecker(typeLibrariesOf(typeScriptFolder()));
      return drawn(checker.check(compilation, others), [...files, ...others]);
    },
  },
  noExpect: {
    title: "no %expect",
    check({ compilation: { grammar }, files }) {
      const { settings, rules } = grammar!;
      const inRules = rules.filter(
        (rule) => (rule.expectedShiftReduce ?? rule.expectedReduceReduce) !== undefined,
      );
      const uses = [
        settings.expectedShiftReduce ?? [],
        settings.expectedReduceReduce ?? [],
        inRules,
      ].flat();
      return drawn(
        uses.map(({ span }) => at(span, "this lab does not allow %expect")),
        files,
      );
    },
  },
  noPrecedence: {
    title: "no precedence declarations",
    check({ compilation: { grammar }, files }) {
      const ranked = grammar!.symbols.flatMap(({ precedence }) => precedence ?? []);
      return drawn(
        ranked
          .slice(0, 1)
          .map(({ span }) => at(span, "in this lab the rules alone must say what binds tighter")),
        files,
      );
    },
  },
};
