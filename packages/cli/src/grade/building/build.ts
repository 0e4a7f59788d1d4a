// From a submission's files to a program. None of its code runs here.
import {
  CodeSyntaxError,
  compile,
  formatDiagnostic,
  sourceLinesOf,
  toJavaScript,
} from "@tsbison/compiler";
import type { Compilation, Diagnostic, TextFile } from "@tsbison/compiler";
import { positionAt } from "@tsbison/core";
import { posix } from "node:path";
import { moduleCandidates } from "../../run/find-module.ts";
import { hasOwnYylex, startsItself } from "../../run/own-code.ts";
import { tokenNameScanner } from "../../run/token-names.ts";
import type { Recipe } from "../lab/model.ts";
import type { Program, ProgramModule } from "../running/protocol.ts";

export function compileFiles(
  { grammar, scanner, print }: Recipe,
  files: readonly TextFile[],
): Compilation {
  const fileNamed = (wanted?: string): TextFile | undefined => {
    const file = files.find(({ name }) => name === wanted);
    return file && { name: file.name, text: file.text };
  };
  return compile({
    grammar: fileNamed(grammar),
    scanner: fileNamed(scanner),
    ...(print && { debug: true }),
  });
}

/** As in `tsbison run`, a grammar alone reads the names of its tokens. */
export function withScanner(compilation: Compilation): Compilation {
  const { grammar, spec, options, ok } = compilation;
  if (!ok || !grammar || spec || hasOwnYylex(compilation)) return compilation;
  return compile({ ...options, scanner: tokenNameScanner(grammar), warnings: ["none"] });
}

export function drawn(diagnostics: readonly Diagnostic[], files: readonly TextFile[]): string {
  return diagnostics
    .slice(0, 20)
    .map((each) => formatDiagnostic(each, files))
    .join("\n");
}

export function modulesAmong(files: readonly TextFile[]): TextFile[] {
  return files.filter(({ name }) => /\.(?:[cm]?[jt]s|json)$/.test(name));
}

export function folderOfModules({ grammar, scanner }: Recipe): string {
  return posix.dirname(grammar ?? scanner!);
}

/** The program, or the errors that keep it from being built. */
export function programOf(
  recipe: Recipe,
  own: Compilation,
  files: readonly TextFile[],
): Program | string {
  const compilation = withScanner(own);
  const errors = compilation.diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) return drawn(errors, files);
  const generated = compilation.modules.map(({ kind, name, text, origins }) => ({
    ...{ kind, text, origins },
    name: posix.join(folderOfModules(recipe), posix.basename(name)),
  }));
  const sources: (TextFile & { kind?: string })[] = [...generated, ...modulesAmong(files)];
  const readImport = (specifier: string, importer: TextFile): TextFile | undefined =>
    moduleCandidates(posix.join(posix.dirname(importer.name), specifier))
      .flatMap((path) => sources.find(({ name }) => name === path) ?? [])
      .at(0);
  const modules: ProgramModule[] = [];
  for (const source of sources) {
    const { name, text, kind } = source;
    if (name.endsWith(".json")) {
      modules.push({
        name,
        text: `export default JSON.parse(${JSON.stringify(text)});`,
        lines: {},
      });
      continue;
    }
    try {
      const javaScript = toJavaScript(source, { keepsPlaces: true, readImport });
      modules.push({ name, kind, text: javaScript.text, lines: sourceLinesOf(source, javaScript) });
    } catch (error) {
      if (!(error instanceof CodeSyntaxError)) throw error;
      const { line, column } = positionAt(source, error.offset);
      const place = { file: name, line, column, endLine: line, endColumn: column + 1 };
      return drawn([{ ...place, severity: "error", message: error.message, notes: [] }], sources);
    }
  }
  const { print } = recipe;
  return {
    modules,
    startsItself: startsItself(compilation),
    views: {
      print: print === "value",
      tokens: print === "tokens",
      tree: print === "tree",
      trace: false,
    },
    grammar: print && compilation.grammar,
  };
}
