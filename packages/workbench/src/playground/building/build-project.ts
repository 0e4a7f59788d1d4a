import { compile, type Compilation, type Diagnostic, type TextFile } from "@tsbison/compiler";
import type { PageData } from "@tsbison/report";
import type { Program } from "../../running/protocol.ts";
import { pageDataOf } from "../../writing/page-data.ts";
import { programOf, withSteps } from "../../writing/program.ts";
import type { Project } from "../project.ts";

export interface Build {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent when an error kept an automaton from being built. */
  readonly data?: PageData;
  readonly modules: readonly TextFile[];
  /** The modules as they are when they tell their steps, and as they are shown. */
  readonly traced?: Program;
  readonly plain?: Program;
}

/** Nothing while both editors are empty. */
export function compileProject(project: Project): Compilation | undefined {
  const written = (file?: TextFile): TextFile | undefined => (file?.text.trim() ? file : undefined);
  const [grammar, scanner] = [written(project.grammar), written(project.scanner)];
  return (grammar ?? scanner) && compile({ ...project.options, grammar, scanner });
}

/** All that the playground shows of the files, in parts, the most urgent first. None of their code runs here. */
export function buildProject(project: Project, tell: (part: Partial<Build>) => void): void {
  const compilation = compileProject(project);
  if (!compilation) return;
  const { options, diagnostics, automaton, dfa, ok } = compilation;
  const isBuilt = (!options.grammar || automaton) && (!options.scanner || dfa);
  tell({
    diagnostics,
    data: isBuilt ? pageDataOf(compilation) : undefined,
    modules: compilation.modules.map(({ name, text }) => ({ name, text })),
  });
  if (!ok || options.actions === false) return;
  const { imported = [] } = project;
  tell({ traced: programOf(compile(withSteps(options)), imported) });
  tell({ plain: programOf(compilation, imported) });
}
