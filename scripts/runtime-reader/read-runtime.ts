// Parses and checks the runtime, and gives it in the form that the linker takes.
import type { Group, RuntimeUnit } from "@tsbison/runtime/model";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { unitsOf } from "./declarations.ts";
import { erasedTextOf } from "./erased.ts";
import { Names } from "./names.ts";
import { refuse } from "./refusal.ts";

/** Each may import from those before it, as their modules do. */
const GROUPS: readonly Group[] = ["shared", "scanner", "parser", "ast", "editor"];

/** What generated code may count on. */
const OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2020,
  lib: ["lib.es2020.d.ts"],
  types: [],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  noEmit: true,
  strict: true,
};

export function readRuntime(folder: string): Record<"typed" | "erased", RuntimeUnit[]> {
  const paths = GROUPS.flatMap((group) =>
    filesIn(join(folder, group)).map((path) => ({ group, path })),
  );
  const host = ts.createCompilerHost(OPTIONS, true);
  // A checkout with CRLF line ends must generate the same modules as any other.
  host.readFile = (path) => ts.sys.readFile(path)?.replaceAll("\r\n", "\n");
  const program = ts.createProgram(
    [join(folder, "features.ts"), ...paths.map(({ path }) => path)],
    OPTIONS,
    host,
  );
  const groups = new Map(paths.map(({ group, path }) => [program.getSourceFile(path)!, group]));
  const errors = [...groups.keys()].flatMap((file) => [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors, host));

  const names = new Names(program.getTypeChecker(), groups);
  const features = featuresIn(program.getSourceFile(join(folder, "features.ts"))!);
  const files = inOrderOfImports(groups, names.checker);
  const read = (erase?: (file: ts.SourceFile) => string): RuntimeUnit[] =>
    files
      .flatMap((file) => unitsOf(file, groups.get(file)!, names, features, erase?.(file)))
      .map((unit, order) => ({ ...unit, order }));
  const typed = read();
  const repeated = typed.find(({ id }, at) => typed.findIndex((other) => other.id === id) < at);
  if (repeated) throw new Error(`two files of the runtime declare ${repeated.id}`);
  return { typed, erased: read(erasedTextOf) };
}

/** The tables come first in a module, and its public functions as early as they can. */
function filesIn(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
  const first = ["tables.ts", "types.ts", "tokens.ts"].filter((name) => names.includes(name));
  const sources = [...new Set([...first, ...names])].filter((name) => name.endsWith(".ts"));
  return sources.map((name) => join(folder, name));
}

function featuresIn(file: ts.SourceFile): Set<string> {
  const members = file.statements
    .filter(ts.isInterfaceDeclaration)
    .flatMap((each) => [...each.members]);
  return new Set(members.map(({ name }) => name!.getText()));
}

/** Each file after those that it imports, as the engine would evaluate them. */
function inOrderOfImports(
  groups: ReadonlyMap<ts.SourceFile, Group>,
  checker: ts.TypeChecker,
): ts.SourceFile[] {
  const ordered = new Set<ts.SourceFile>();
  const rankOf = (file: ts.SourceFile): number => GROUPS.indexOf(groups.get(file)!);
  const visit = (file: ts.SourceFile, importers: readonly ts.SourceFile[]): void => {
    if (ordered.has(file)) return;
    for (const statement of file.statements.filter(ts.isImportDeclaration)) {
      const module = checker.getSymbolAtLocation(statement.moduleSpecifier);
      const imported = module?.valueDeclaration as ts.SourceFile;
      if (!groups.has(imported)) continue;
      if ([...importers, file].includes(imported))
        refuse(statement, "this closes a circle of imports");
      if (rankOf(imported) > rankOf(file)) refuse(statement, "this imports from a later module");
      visit(imported, [...importers, file]);
    }
    ordered.add(file);
  };
  for (const file of groups.keys()) visit(file, []);
  return [...ordered];
}
