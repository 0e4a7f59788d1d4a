// The `.d.ts` files of `--target js`, as TypeScript itself writes them.
import { baseNameOf } from "@tsbison/core";
import type * as TypeScript from "typescript";
import type { TextFile } from "../api.ts";
import { headerOf } from "./layout.ts";
import { loadTypeScript, readStandardLibrary } from "./load-typescript.cjs";

/** The files around the modules, from which the types of what they import are known. */
export interface Surroundings {
  /** Where the modules are to be, as an absolute path with `/`. */
  readonly folder: string;
  readonly files: TypeScript.ModuleResolutionHost;
  readonly compilerOptions: TypeScript.CompilerOptions;
}

interface Emitted {
  readonly file: TypeScript.SourceFile;
  readonly text: string;
  readonly isComplete: boolean;
}

const LIBRARY_FOLDER = "/typescript/lib";
/** All that isolated declarations take from a library: the keys of members, and the values of enums. */
const LEAST_LIBRARY = `declare var Symbol: SymbolConstructor, Infinity: number, NaN: number;
interface SymbolConstructor {
  readonly asyncDispose: unique symbol;
  readonly asyncIterator: unique symbol;
  readonly dispose: unique symbol;
  readonly hasInstance: unique symbol;
  readonly isConcatSpreadable: unique symbol;
  readonly iterator: unique symbol;
  readonly match: unique symbol;
  readonly matchAll: unique symbol;
  readonly metadata: unique symbol;
  readonly replace: unique symbol;
  readonly search: unique symbol;
  readonly species: unique symbol;
  readonly split: unique symbol;
  readonly toPrimitive: unique symbol;
  readonly toStringTag: unique symbol;
  readonly unscopables: unique symbol;
}`;
const NOWHERE: Surroundings = {
  folder: "/modules",
  files: { fileExists: () => false, readFile: () => undefined },
  compilerOptions: {},
};

/** One file for each of the modules, which share a folder and may import each other. */
export function declarationsOf(
  modules: readonly TextFile[],
  surroundings: () => Surroundings = () => NOWHERE,
): TextFile[] {
  // Most exports have their types written, and so need no inference and no libraries.
  const plain = emitAll(modules, NOWHERE, { isolatedDeclarations: true, noLib: true });
  const isPlain = plain.every(({ file, isComplete }) => isComplete && !hasInnerDefault(file));
  const emitted = isPlain ? plain : emitAll(modules, surroundings(), {});
  return modules.map((module, at) => ({
    name: module.name.replace(/\.(m?ts)$/, ".d.$1"),
    text: withHeader(emitted[at].text, module),
  }));
}

function emitAll(
  modules: readonly TextFile[],
  { folder, files, compilerOptions }: Surroundings,
  more: TypeScript.CompilerOptions,
): Emitted[] {
  const ts = loadTypeScript();
  const pathOf = ({ name }: TextFile): string => `${folder.replace(/\/$/, "")}/${baseNameOf(name)}`;
  const texts = new Map(modules.map((module) => [pathOf(module), module.text]));
  if (more.noLib) texts.set(`${folder}/lib/least.d.ts`, LEAST_LIBRARY);
  const options = {
    ...compilerOptions,
    strict: true,
    target: ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    resolveJsonModule: true,
    newLine: ts.NewLineKind.LineFeed,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    ...more,
  };
  const program = ts.createProgram([...texts.keys()], options, hostOf(texts, folder, files));
  return modules.map((module) => emit(program, program.getSourceFile(pathOf(module))!));
}

/** `(a: T = b, c: U)` lets `a` be undefined, which tsc leaves out silently if it cannot find `T`. */
function hasInnerDefault(node: TypeScript.Node): boolean {
  const ts = loadTypeScript();
  if (ts.isBlock(node)) return false;
  if (ts.isParameter(node) && node.initializer) {
    const later = node.parent.parameters.filter(({ pos }) => pos > node.pos);
    if (later.some((each) => !each.initializer && !each.questionToken && !each.dotDotDotToken))
      return true;
  }
  return ts.forEachChild(node, hasInnerDefault) ?? false;
}

function hostOf(
  texts: ReadonlyMap<string, string>,
  folder: string,
  files: Surroundings["files"],
): TypeScript.CompilerHost {
  const ts = loadTypeScript();
  const readFile = (path: string): string | undefined =>
    path.startsWith(`${LIBRARY_FOLDER}/`)
      ? readStandardLibrary(baseNameOf(path))
      : (texts.get(path) ?? files.readFile(path));
  return {
    readFile,
    fileExists: (path) => texts.has(path) || files.fileExists(path),
    directoryExists: (path) => `${folder}/`.startsWith(path) || !!files.directoryExists?.(path),
    realpath: files.realpath,
    getDirectories: files.getDirectories,
    getSourceFile: (path, version) => {
      const text = readFile(path);
      return text === undefined ? undefined : ts.createSourceFile(path, text, version);
    },
    getDefaultLibFileName: (options) => `${LIBRARY_FOLDER}/${ts.getDefaultLibFileName(options)}`,
    getCurrentDirectory: () => folder,
    getCanonicalFileName: (path) => path,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile: () => {},
    jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeInfo,
  };
}

/**
 * tsc writes no file at all when one export's type cannot be named. The argument that it keeps for
 * its own incremental builds writes the file, with `any` for that type.
 */
function emit(program: TypeScript.Program, file: TypeScript.SourceFile): Emitted {
  let text = "";
  const write = (_name: string, written: string): string => (text = written);
  const given = [file, write, undefined, true, undefined, true];
  const { diagnostics }: TypeScript.EmitResult = Reflect.apply(program.emit, program, given);
  return { file, text, isComplete: diagnostics.length === 0 };
}

/** The header marks the file as generated, and names the libraries that its types need. */
function withHeader(declarations: string, module: TextFile): string {
  const header = headerOf(module.text);
  const lines = new Set(header.split("\n"));
  const kept = headerOf(declarations);
  const others = kept.split("\n").filter((line) => !lines.has(line));
  const comments = header.replace(/^#!.*\n/, "") + others.map((line) => `${line}\n`).join("");
  return comments + declarations.slice(kept.length);
}
