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
  /** The modules as they are shown, and as they are when they tell their steps. */
  readonly programs?: { readonly plain?: Program; readonly traced?: Program };
}

/** Nothing while both editors are empty. */
export function compileProject(project: Project): Compilation | undefined {
  const written = (file?: TextFile): TextFile | undefined => (file?.text.trim() ? file : undefined);
  const [grammar, scanner] = [written(project.grammar), written(project.scanner)];
  return (grammar ?? scanner) && compile({ ...project.options, grammar, scanner });
}

/** All that the playground shows of the files. None of their code runs here. */
export function buildProject(project: Project): Build {
  const compilation = compileProject(project);
  if (!compilation) return { diagnostics: [], modules: [] };
  const { options } = compilation;
  const { grammar, scanner } = options;
  const { diagnostics, automaton, dfa, ok } = compilation;
  const isBuilt = (!grammar || automaton) && (!scanner || dfa);
  const { imported = [] } = project;
  const runs = ok && options.actions !== false;
  return {
    diagnostics,
    data: isBuilt ? pageDataOf(compilation) : undefined,
    modules: compilation.modules.map(({ name, text }) => ({ name, text })),
    programs: runs
      ? {
          plain: programOf(compilation, imported),
          traced: programOf(compile(withSteps(options)), imported),
        }
      : undefined,
  };
}
