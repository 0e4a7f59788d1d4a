// An action declares nothing that another module can see. So while only actions change, a module
// whose text is the same has the errors that it had.
import type * as TypeScript from "typescript";
import type { Program } from "../program.ts";
import type { TypeService } from "./service.ts";

interface Checked {
  /** The two files without their actions, and each other file that TypeScript has read. */
  readonly surroundings: readonly unknown[];
  readonly modules: Map<string, { text: string; errors: TypeScript.Diagnostic[] }>;
}

const lastChecks = new WeakMap<TypeService, Checked>();

/** Gives a function from the path of a module to its errors. */
export function semanticErrorsOf(
  service: TypeService,
  program: Program,
): (path: string) => TypeScript.Diagnostic[] {
  const { ts, language, modules } = service;
  const others = language
    .getProgram()!
    .getSourceFiles()
    .filter(({ fileName }) => !modules.has(fileName));
  const surroundings = [...outsideActions(program), ...others.map(({ text }) => text)];
  const last = lastChecks.get(service);
  const isSame =
    last?.surroundings.length === surroundings.length &&
    surroundings.every((each, at) => each === last.surroundings[at]);
  const checked: Checked = isSame ? last : { surroundings, modules: new Map() };
  lastChecks.set(service, checked);
  return (path) => {
    const { text } = modules.get(path)!;
    if (checked.modules.get(path)?.text !== text) {
      const errors = language
        .getSemanticDiagnostics(path)
        .filter(({ category }) => category === ts.DiagnosticCategory.Error);
      checked.modules.set(path, { text, errors });
    }
    return checked.modules.get(path)!.errors;
  };
}

function outsideActions({ sketch: { files, code } }: Program): string[] {
  return [files.grammar, files.scanner].flatMap((mended) => {
    if (!mended) return [];
    const { file } = mended;
    const actions = code.pieces.flatMap(({ role, span }) =>
      role === "action" && span.file === file ? span : [],
    );
    const cuts = actions.sort((a, b) => a.start - b.start);
    return [...cuts, undefined].map((next, at) =>
      file.text.slice(cuts[at - 1]?.end ?? 0, next?.start),
    );
  });
}
